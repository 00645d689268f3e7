// SPDX-License-Identifier: GPL-2.0
/*
 * Finding the kernel's displays, and reading their files.
 */

#include <fcntl.h>
#include <fnmatch.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "internal.h"

/* Read a file without its last newline. A failure leaves @value empty, and sets no message. */
int vfd_sysfs_read(const char *folder, const char *name, char *value, size_t size)
{
	char path[PATH_MAX];
	ssize_t len;
	int fd;

	*value = '\0';
	if (snprintf(path, sizeof(path), "%s/%s", folder, name) >= PATH_MAX)
		return -ENAMETOOLONG;
	fd = vfd_open_file(path, O_RDONLY);
	if (fd < 0)
		return -errno;

	len = read(fd, value, size - 1);
	if (len < 0)
		len = -errno;
	close(fd);
	if (len < 0)
		return len;

	value[len - (len && value[len - 1] == '\n')] = '\0';
	return 0;
}

static int by_number(const void *a, const void *b)
{
	return strverscmp(*(char * const *)a, *(char * const *)b);
}

/* As glob(), but with 2 before 10. Free @paths with globfree(). */
void vfd_glob_numbered(const char *pattern, glob_t *paths)
{
	*paths = (glob_t){};
	if (!glob(pattern, GLOB_NOSORT, NULL, paths))
		qsort(paths->gl_pathv, paths->gl_pathc, sizeof(char *), by_number);
}

/* List the displays' sysfs folders below @root, in the order of their numbers. */
void vfd_sysfs_list(const char *root, glob_t *folders)
{
	char pattern[PATH_MAX];

	snprintf(pattern, sizeof(pattern), "%s" VFD_CLASS "/vfd[0-9]*", root);
	vfd_glob_numbered(pattern, folders);
}

/**
 * vfd_sysfs_folder() - find out whether a file is a display's node, without opening it
 * @path: The file.
 * @folder: Gets the name of its folder in sysfs, which a container may lack.
 *
 * Return: 0 for a display's node; -EEXIST for a plain file, and -ENOTTY for any other
 * file; -ENODATA if neither /sys nor /proc is there to tell; or the error of stat().
 */
int vfd_sysfs_folder(const char *path, char folder[VFD_ESCAPE_SIZE])
{
	char link[PATH_MAX], devices[4096] = "";
	struct stat st = {};
	int err = stat(path, &st) ? -errno : 0;

	sprintf(folder, "/sys/dev/char/%u:%u", major(st.st_rdev), minor(st.st_rdev));
	if (err || !S_ISCHR(st.st_mode))
		return err ?: S_ISREG(st.st_mode) ? -EEXIST : -ENOTTY;

	sprintf(link, "%s/subsystem", folder);
	if (readlink(link, devices, sizeof(devices) - 1) > 0)
		return fnmatch("*/class/vfd", devices, 0) ? -ENOTTY : 0;

	if (vfd_sysfs_read("/proc", "devices", devices, sizeof(devices)))
		return -ENODATA;
	sprintf(link, "\n%3u vfd\n", major(st.st_rdev));
	return strstr(devices, link) ? 0 : -ENOTTY;
}
