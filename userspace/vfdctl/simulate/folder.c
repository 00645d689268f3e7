// SPDX-License-Identifier: GPL-2.0
/*
 * The simulator's private folder: vfd-sim0 in $TMPDIR or /tmp, or the next that
 * is free. A lock shows that it is in use, so one that was left behind is free.
 */

#include <err.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "simulator.h"

const char *in_folder(const struct simulator *sim, const char *name, char path[PATH_MAX])
{
	snprintf(path, PATH_MAX, "%s/%s", sim->folder, name);
	return path;
}

/* A writer that waits in open() would wait for ever, unless a reader comes once more. */
static void remove_fifo(const char *path)
{
	int fd = chmod(path, 0600) ?: open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);

	unlink(path);
	if (fd >= 0)
		close(fd);
}

static void empty(const struct simulator *sim)
{
	char path[PATH_MAX];

	remove_fifo(in_folder(sim, VFD_REMOTE_FIFO, path));
	remove_fifo(in_folder(sim, APPEND_NAME, path));
	unlink(in_folder(sim, NEXT_FIFO_NAME, path));
	unlink(in_folder(sim, VFD_REMOTE_SOCKET, path));
}

/* The descriptor stays open, for its lock. */
static bool claim(const char *folder)
{
	struct stat st;
	int fd;

	if (mkdir(folder, 0700) && errno != EEXIST)
		fail(STATUS_FAILED, "cannot make %s: %m; set TMPDIR to another folder", folder);

	fd = open(folder, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
	if (fd < 0 || fstat(fd, &st) || st.st_uid != geteuid() || st.st_mode & 077)
		warnx("%s is not a folder of yours alone, so write nothing there", folder);
	else if (!flock(fd, LOCK_EX | LOCK_NB) && !fstat(fd, &st) && st.st_nlink)
		return true;

	if (fd >= 0)
		close(fd);
	return false;
}

void folder_make(struct simulator *sim)
{
	const char *parent = getenv("TMPDIR");
	unsigned int number = 0;

	if (!parent || !*parent)
		parent = P_tmpdir;
	do {
		if (snprintf(sim->folder, FOLDER_SIZE, "%s/vfd-sim%u", parent, number++) >=
		    FOLDER_SIZE)
			fail(STATUS_USAGE, "TMPDIR is too long for a socket's name");
	} while (!claim(sim->folder));

	empty(sim);
}

void folder_remove(const struct simulator *sim)
{
	empty(sim);
	rmdir(sim->folder);
}
