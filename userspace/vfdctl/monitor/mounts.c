// SPDX-License-Identifier: GPL-2.0
/*
 * Listing the local disks that are mounted for writing. Asking those never hangs.
 *
 * getmntent() will not do here. In the service's sandbox it calls every mount read-only,
 * and it cannot tell that two mounts are of the same file system.
 */

#include <argz.h>
#include <fnmatch.h>

#include "../vfdctl.h"
#include "files.h"
#include "machine.h"

#define LOCAL_TYPES	"@(ext[234]|xfs|btrfs|f2fs|zfs|bcachefs|jfs|nilfs2|ubifs|vfat|exfat|ntfs3)"

/* A path that leads through a mount of one of these types may hang as well. */
#define REMOTE_TYPES	"@(nfs*|cifs|smb*|ceph|9p|afs|fuse*)"

struct mount {
	char *device, *path, *type, *options;
};

/* A list of strings, for glibc's argz functions */
struct list {
	char *strings;
	size_t size;
};

/* The kernel writes a blank in a path as \040, and likewise a tab, a line end and a backslash. */
static void unescape(char *path)
{
	char *to = path;

	for (; *path; path++, to++) {
		if (*path == '\\' && strspn(path + 1, "01234567") >= 3 &&
		    sscanf(path + 1, "%3hho", (unsigned char *)to) == 1)
			path += 3;
		else
			*to = *path;
	}
	*to = '\0';
}

/* A line is "ID PARENT DEVICE ROOT PATH OPTIONS [TAG]... - TYPE SOURCE SUPER-OPTIONS". */
static bool parse(char *line, struct mount *mount)
{
	char *tail = strstr(line, " - "), *words[5];
	unsigned int i;

	if (!tail)
		return false;
	*tail = '\0';
	tail += strlen(" - ");

	for (i = 0; i < ARRAY_SIZE(words); i++)
		words[i] = strsep(&line, " ");
	mount->device = words[2];
	mount->path = words[4];
	mount->type = strsep(&tail, " ");
	strsep(&tail, " ");
	mount->options = tail;
	if (!mount->path || !mount->options)
		return false;

	unescape(mount->path);
	return true;
}

/* Whether @text is in @list, or is a path below one that is. */
static bool is_within(const struct list *list, const char *text)
{
	const char *entry = NULL;

	while ((entry = argz_next(list->strings, list->size, entry))) {
		size_t len = strlen(entry);

		if (!strncmp(text, entry, len) && (!text[len] || text[len] == '/'))
			return true;
	}
	return false;
}

static void add(struct list *list, const char *text)
{
	if (argz_add(&list->strings, &list->size, text))
		fail(STATUS_FAILED, "out of memory");
}

/* A file system that is mounted in several places is visited once, at the first of them. */
void mounts_each_local(void (*visit)(const char *path, void *data), void *data)
{
	struct list devices = {}, local = {}, remote = {};
	FILE *file = file_open("/proc/self", "mountinfo");
	const char *path = NULL;
	struct mount mount;
	char *line = NULL;
	size_t size;

	if (!file)
		return;

	while (getline(&line, &size, file) > 0) {
		if (!parse(line, &mount))
			continue;
		if (!fnmatch(REMOTE_TYPES, mount.type, FNM_EXTMATCH)) {
			add(&remote, mount.path);
		} else if (!fnmatch(LOCAL_TYPES, mount.type, FNM_EXTMATCH) &&
			   !strncmp(mount.options, "rw", 2) && !is_within(&devices, mount.device)) {
			add(&devices, mount.device);
			add(&local, mount.path);
		}
	}
	fclose(file);
	free(line);

	while ((path = argz_next(local.strings, local.size, path))) {
		if (!is_within(&remote, path))
			visit(path, data);
	}
	free(devices.strings);
	free(local.strings);
	free(remote.strings);
}
