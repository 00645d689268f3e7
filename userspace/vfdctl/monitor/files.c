// SPDX-License-Identifier: GPL-2.0
/*
 * Reading /proc and /sys. A folder is given as the machine itself would name it, and --root
 * is put before it here. A missing file is no error, since each caller can do without it.
 */

#include <dirent.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <limits.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../vfdctl.h"
#include "files.h"

static const char *root = "";

void files_set_root(const char *folder)
{
	struct stat status;

	if (stat(folder, &status))
		fail(STATUS_USAGE, "--root cannot be '%s': %m", folder);
	if (!S_ISDIR(status.st_mode))
		fail(STATUS_USAGE, "--root cannot be '%s', which is not a folder", folder);
	root = folder;
}

bool files_are_a_copy(void)
{
	return *root;
}

static const char *path_of(const char *folder, const char *name)
{
	static char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s%s/%s", root, folder, name);
	return path;
}

bool file_exists(const char *folder, const char *name)
{
	return !access(path_of(folder, name), F_OK);
}

FILE *file_open(const char *folder, const char *name)
{
	return fopen(path_of(folder, name), "re");
}

/* The beginning of a file, without a line end at its end, until the next call; or "". */
const char *file_text(const char *folder, const char *name)
{
	int fd = open(path_of(folder, name), O_RDONLY | O_CLOEXEC);
	static char text[512];
	ssize_t len;

	if (fd < 0)
		return "";
	len = read(fd, text, sizeof(text) - 1);
	close(fd);

	while (len > 0 && strchr("\r\n", text[len - 1]))
		len--;
	text[max(len, 0)] = '\0';
	return text;
}

/* Returns false, and leaves @number alone, if the file does not begin with one. */
bool file_number(const char *folder, const char *name, long *number)
{
	return sscanf(file_text(folder, name), "%ld", number) == 1;
}

/* Call @visit for each entry of @folder whose name matches @pattern, in the order of names. */
void files_each(const char *folder, const char *pattern,
		void (*visit)(const char *path, void *data), void *data)
{
	struct dirent **entries;
	char path[PATH_MAX];
	int i, count = scandir(path_of(folder, ""), &entries, NULL, versionsort);

	if (count < 0)
		return;

	for (i = 0; i < count; i++) {
		if (!fnmatch(pattern, entries[i]->d_name, FNM_PERIOD)) {
			snprintf(path, sizeof(path), "%s/%s", folder, entries[i]->d_name);
			visit(path, data);
		}
		free(entries[i]);
	}
	free(entries);
}
