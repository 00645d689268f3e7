// SPDX-License-Identifier: GPL-2.0
/*
 * The back end for the kernel's drivers. Each text has a descriptor, as a shell's
 * redirection does. Only a change of a setting needs /sys.
 */

#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/ioctl.h"
#include "internal.h"

/* &vfd.fd stays with its display, while the path may lead to another that took the number. */
static int check_present(const struct vfd *vfd)
{
	struct winsize size;

	return ioctl(vfd->fd, TIOCGWINSZ, &size) ? vfd_fail_bus(-errno, vfd->path) : 0;
}

static int device_open(struct vfd *vfd, struct vfd_stream *stream)
{
	int mode = stream->lasting ? 0 : stream->append ? O_APPEND : O_TRUNC;
	int err = check_present(vfd);

	if (err)
		return err;
	stream->fd = vfd_open_file(vfd->path, O_WRONLY | mode);
	return stream->fd < 0 ? vfd_fail_access(-errno, vfd->path) : 0;
}

static int device_write(struct vfd *vfd, struct vfd_stream *stream, const char *bytes, size_t len)
{
	while (len) {
		ssize_t done = TEMP_FAILURE_RETRY(write(stream->fd, bytes, len));

		if (done < 0)
			return vfd_fail_bus(-errno, vfd->path);
		bytes += done;
		len -= done;
	}
	return 0;
}

static int device_close(struct vfd *vfd, struct vfd_stream *stream)
{
	close(stream->fd);
	return 0;
}

static int device_sync(struct vfd *vfd)
{
	return TEMP_FAILURE_RETRY(fsync(vfd->fd)) ? vfd_fail_bus(-errno, vfd->path) : 0;
}

static int device_read(struct vfd *vfd)
{
	ssize_t len = TEMP_FAILURE_RETRY(pread(vfd->fd, vfd->answer, VFD_MAX_READ, 0));

	if (len < 0)
		return vfd_fail_bus(-errno, vfd->path);
	vfd->answer[len] = '\0';
	return 0;
}

static int device_get(struct vfd *vfd, const char *name)
{
	struct vfd_query query = { .value = "kernel" };
	int fd = vfd->own.open ? vfd->own.fd : vfd->fd;

	if (strlen(name) >= sizeof(query.name))
		return -ENOENT;
	strcpy(query.name, strcmp(name, "node") ? name : "name");

	if (strcmp(name, "backend") && ioctl(fd, VFD_GET, &query))
		return errno == ENOENT ? -ENOENT : vfd_fail_bus(-errno, vfd->path);
	strcpy(vfd->answer, query.value);
	return 0;
}

static int device_set(struct vfd *vfd, const char *name, const char *value)
{
	char folder[VFD_ESCAPE_SIZE], path[PATH_MAX], line[VFD_ATTR_SIZE * 2];
	int fd, len, err = device_get(vfd, name);
	struct stat st = {};

	/* The driver only knows its own attributes, so a name such as uevent or ../x ends here. */
	if (err)
		return err;

	/* Without the newline, an empty value would not reach the driver. */
	len = snprintf(line, sizeof(line), "%s\n", value);
	if (len >= (int)sizeof(line))
		return -EINVAL;

	vfd_sysfs_folder(vfd->path, folder);
	snprintf(path, sizeof(path), "%s/%s", folder, name);
	if (!access(folder, F_OK) && (stat(path, &st) || !(st.st_mode & 0200)))
		return -EROFS;

	fd = vfd_open_file(path, O_WRONLY);
	if (fd < 0 && (errno == EROFS || errno == ENOENT))
		return vfd_fail(-EACCES, "cannot set %s, as /sys is %s; %s", name,
				errno == EROFS ? "mounted read-only" : "not mounted",
				"in a container, mount it writable, or set this from the host");
	if (fd < 0)
		return vfd_fail_access(-errno, path);
	if (write(fd, line, len) < 0)
		err = vfd_fail(-errno, "cannot set %s: %m", name);
	close(fd);

	return err;
}

/* The node is checked before it is opened, since an open can make a modem hang up. */
static int device_connect(struct vfd *vfd)
{
	const char *path = vfd->path;
	char folder[VFD_ESCAPE_SIZE];
	int kind = vfd_sysfs_folder(path, folder), err;

	if (kind == -ENOENT)
		return vfd_fail(-ENODEV, "there is no %s; 'vfdctl doctor' finds out why", path);
	if (kind == -EEXIST && !strncmp(path, "/dev/vfd", strlen("/dev/vfd")))
		return vfd_fail(-ENODEV, "%s is a plain file; remove it, and run 'vfdctl doctor'",
				path);
	if (kind == -EACCES)
		return vfd_fail_access(kind, path);

	if (!kind || kind == -ENODATA) {
		vfd->fd = vfd_open_file(path, O_RDWR | O_NOCTTY | O_NONBLOCK);
		if (vfd->fd < 0)
			return vfd_fail_access(-errno, path);
		err = device_get(vfd, "model");
		if (!err || err == -ENODEV)
			return err;
	}

	if (!kind)
		return vfd_fail(-EPROTO, "the driver of %s is older than this libvfd; %s", path,
				"reboot, or reload its modules, to start the one that is installed");
	return vfd_fail(-EINVAL, "%s is no /dev/vfdN; if a module is on it, say MODEL:%s", path,
			path);
}

static void device_disconnect(struct vfd *vfd)
{
	if (vfd->text.open)
		close(vfd->text.fd);
	if (vfd->own.open)
		close(vfd->own.fd);
	if (vfd->fd >= 0)
		close(vfd->fd);
}

const struct vfd_backend vfd_device_backend = {
	.connect = device_connect,
	.open = device_open,
	.write = device_write,
	.close = device_close,
	.sync = device_sync,
	.read = device_read,
	.get = device_get,
	.set = device_set,
	.disconnect = device_disconnect,
};
