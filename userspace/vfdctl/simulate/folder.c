// SPDX-License-Identifier: GPL-2.0
/*
 * The simulator's private folder: /tmp/vfd-sim0, or the next that is free. A
 * lock shows that it is in use, so one that a killed simulator left is free.
 */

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

static void empty(const struct simulator *sim)
{
	char path[PATH_MAX];

	unlink(in_folder(sim, SOCKET_NAME, path));
	unlink(in_folder(sim, FIFO_NAME, path));
	unlink(in_folder(sim, FIFO_NAME ".next", path));
}

/* The descriptor stays open, for its lock. */
static bool claim(const char *folder)
{
	struct stat st;
	int fd;

	if (mkdir(folder, 0700) && errno != EEXIST)
		fail(STATUS_FAILED, "cannot make %s: %m; set TMPDIR to another folder", folder);

	fd = open(folder, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
	if (fd < 0)
		return false;
	if (!fstat(fd, &st) && st.st_uid == geteuid() && !(st.st_mode & 077) &&
	    !flock(fd, LOCK_EX | LOCK_NB))
		return true;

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
