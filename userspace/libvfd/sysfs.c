// SPDX-License-Identifier: GPL-2.0
/*
 * Finding the kernel's displays, and reading their files.
 */

#include <fcntl.h>
#include <limits.h>
#include <unistd.h>

#include "internal.h"

/* A file's text without its last newline. Empty after a failure, which has no message. */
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

/* Each display's folder below @root, lowest number first. Free them with globfree(). */
void vfd_sysfs_list(const char *root, glob_t *folders)
{
	char pattern[PATH_MAX];

	*folders = (glob_t){};
	snprintf(pattern, sizeof(pattern), "%s" VFD_CLASS "/vfd[0-9]*", root);
	if (!glob(pattern, GLOB_NOSORT, NULL, folders))
		qsort(folders->gl_pathv, folders->gl_pathc, sizeof(char *), by_number);
}
