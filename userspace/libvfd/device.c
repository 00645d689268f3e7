// SPDX-License-Identifier: GPL-2.0
/*
 * The back end for the kernel's drivers: /dev/vfdN and its folder in sysfs.
 */

#include <fcntl.h>
#include <limits.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "internal.h"

/**
 * struct device - a handle on one of the kernel's displays
 * @vfd: What users see.
 * @fd: Open all along, so it stays with this display if another gets its number.
 * @text_fds: Open for the length of one text, as a shell's redirection is; or -1.
 *	The second is for %VFD_HELD.
 * @changed: There is something to wait for at the end. A sync publishes what
 *	others have half written, so a mere look must not make one.
 * @path: The device.
 * @folder: Its place in sysfs.
 */
struct device {
	struct vfd vfd;
	int fd;
	int text_fds[2];
	bool changed;
	char path[PATH_MAX];
	char folder[48];
};

static struct device *to_device(struct vfd *vfd)
{
	return container_of(vfd, struct device, vfd);
}

static int check_present(const struct device *device)
{
	struct winsize size;

	return ioctl(device->fd, TIOCGWINSZ, &size) ? vfd_fail_bus(-errno, device->path) : 0;
}

static void end_text(int *fd)
{
	if (*fd >= 0)
		close(*fd);
	*fd = -1;
}

static int device_write(struct vfd *vfd, const void *text, size_t size, unsigned int flags)
{
	struct device *device = to_device(vfd);
	int *fd = &device->text_fds[!!(flags & VFD_HELD)];
	const char *at = text;
	int err = 0;

	if (*fd < 0) {
		err = check_present(device);
		if (err)
			return err;
		*fd = vfd_open_file(device->path,
				    O_WRONLY | (flags & VFD_APPEND ? O_APPEND : O_TRUNC));
		if (*fd < 0)
			return vfd_fail_access(-errno, device->path);
	}

	device->changed = true;
	while (size && !err) {
		ssize_t len = write(*fd, at, size);

		if (len >= 0) {
			at += len;
			size -= len;
		} else if (errno != EINTR) {
			err = vfd_fail_bus(-errno, device->path);
		}
	}

	if (err || !(flags & VFD_MORE))
		end_text(fd);
	return err;
}

static int device_sync(struct vfd *vfd)
{
	struct device *device = to_device(vfd);

	return TEMP_FAILURE_RETRY(fsync(device->fd)) ? vfd_fail_bus(-errno, device->path) : 0;
}

static int device_read(struct vfd *vfd)
{
	struct device *device = to_device(vfd);
	ssize_t len = -1;

	if (!lseek(device->fd, 0, SEEK_SET))
		len = TEMP_FAILURE_RETRY(read(device->fd, vfd->answer, VFD_MAX_READ));
	if (len < 0)
		return vfd_fail_bus(-errno, device->path);

	vfd->answer[len] = '\0';
	return 0;
}

/* The folder also has the driver core's own files, and links that lead elsewhere. */
static int find_setting(const struct device *device, const char *name, char path[PATH_MAX],
			struct stat *st)
{
	int err = check_present(device);

	if (err)
		return err;

	snprintf(path, PATH_MAX, "%s/%s", device->folder, name);
	if (strchr(name, '/') || !strcmp(name, "uevent") || !strcmp(name, "dev") ||
	    lstat(path, st) || !S_ISREG(st->st_mode))
		return -ENOENT;
	return 0;
}

static int device_get(struct vfd *vfd, const char *name)
{
	struct device *device = to_device(vfd);
	char path[PATH_MAX];
	struct stat st;
	int err = find_setting(device, name, path, &st);

	if (err)
		return err;

	err = vfd_sysfs_read(device->folder, name, vfd->answer, sizeof(vfd->answer));
	return err ? vfd_fail_access(err, path) : 0;
}

static int device_set(struct vfd *vfd, const char *name, const char *value)
{
	char path[PATH_MAX], line[VFD_ATTR_SIZE * 2];
	struct stat st;
	int fd, len, err = find_setting(to_device(vfd), name, path, &st);

	if (err)
		return err;
	if (!(st.st_mode & 0200))
		return -EROFS;

	/* Without the newline, an empty value would not reach the driver. */
	len = snprintf(line, sizeof(line), "%s\n", value);
	if (len >= (int)sizeof(line))
		return -EINVAL;

	fd = vfd_open_file(path, O_WRONLY);
	if (fd < 0 && errno == EROFS)
		return vfd_fail(-EACCES, "cannot set %s, as /sys is mounted read-only; %s", name,
				"in a container, mount it writable, or set this from the host");
	if (fd < 0)
		return vfd_fail_access(-errno, path);
	if (write(fd, line, len) < 0)
		err = vfd_fail(-errno, "cannot set %s: %m", name);
	else
		to_device(vfd)->changed = true;
	close(fd);

	return err;
}

static int device_close(struct vfd *vfd)
{
	struct device *device = to_device(vfd);
	int err;

	end_text(&device->text_fds[0]);
	end_text(&device->text_fds[1]);
	err = device->changed ? device_sync(vfd) : 0;
	close(device->fd);
	free(device);

	return err;
}

static const struct vfd_backend backend = {
	.write = device_write,
	.sync = device_sync,
	.read = device_read,
	.get = device_get,
	.set = device_set,
	.close = device_close,
};

/* By its name or number, else by its label. An empty @name takes the first. */
static int find_path(const char *name, char path[PATH_MAX])
{
	const char *found = NULL;
	char label[256];
	glob_t folders;
	int err = 0;
	size_t i;

	vfd_sysfs_list("", &folders);
	for (i = 0; i < folders.gl_pathc; i++) {
		const char *node = basename(folders.gl_pathv[i]);

		vfd_sysfs_read(folders.gl_pathv[i], "label", label, sizeof(label));
		if (!strcmp(name, node) || !strcmp(name, node + strlen("vfd")) ||
		    (!found && (!*name || !strcmp(name, label))))
			found = node;
	}

	if (found)
		snprintf(path, PATH_MAX, "/dev/%s", found);
	else if (vfd_model_find(name))
		err = vfd_fail(-EINVAL, "%s is a model; add its device, as in %s:/dev/ttyUSB0",
			       name, name);
	else if (folders.gl_pathc)
		err = vfd_fail(-ENODEV, "no display is called '%s'; 'vfdctl list' shows them",
			       name);
	else
		err = vfd_fail(-ENODEV, "the kernel has no display; 'vfdctl doctor' finds out why");
	globfree(&folders);

	return err;
}

/* Nothing is opened before this, as that could truncate a file or stir a modem. */
static int find_folder(struct device *device)
{
	char link[sizeof(device->folder) + 16], class[PATH_MAX];
	const char *path = device->path;
	struct stat st;

	if (stat(path, &st)) {
		if (errno == ENOENT)
			return vfd_fail(-ENODEV, "there is no %s; 'vfdctl doctor' finds out why",
					path);
		return vfd_fail_access(-errno, path);
	}
	if (S_ISREG(st.st_mode) && !strncmp(path, "/dev/vfd", strlen("/dev/vfd")))
		return vfd_fail(-ENODEV, "%s is a plain file; remove it, and run 'vfdctl doctor'",
				path);

	snprintf(device->folder, sizeof(device->folder), "/sys/dev/char/%u:%u",
		 major(st.st_rdev), minor(st.st_rdev));
	snprintf(link, sizeof(link), "%s/subsystem", device->folder);
	if (!S_ISCHR(st.st_mode) || !realpath(link, class) || strcmp(class, VFD_CLASS))
		return vfd_fail(-EINVAL, "%s is no /dev/vfdN; if a module is on it, say MODEL:%s",
				path, path);
	return 0;
}

int vfd_device_open(const char *name, struct vfd **vfd)
{
	struct device *device = calloc(1, sizeof(*device));
	char model[VFD_ATTR_SIZE];
	int err = 0;

	if (!device)
		return vfd_fail(-ENOMEM, "%m");

	if (strchr(name, '/'))
		snprintf(device->path, sizeof(device->path), "%s", name);
	else
		err = find_path(name, device->path);
	if (!err)
		err = find_folder(device);
	if (!err) {
		device->fd = vfd_open_file(device->path, O_RDWR);
		if (device->fd < 0)
			err = vfd_fail_access(-errno, device->path);
	}
	if (err) {
		free(device);
		return err;
	}

	vfd_sysfs_read(device->folder, "model", model, sizeof(model));
	device->vfd.model = vfd_model_find(model);
	device->vfd.backend = &backend;
	device->vfd.hangup_fd = device->fd;
	device->vfd.path = device->path;
	device->text_fds[0] = -1;
	device->text_fds[1] = -1;
	*vfd = &device->vfd;
	return 0;
}
