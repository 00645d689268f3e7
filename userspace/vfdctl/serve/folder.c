// SPDX-License-Identifier: GPL-2.0
/*
 * The folder of vfdctl serve. It stays when the server ends, since a container that has it
 * mounted would not see a new one.
 */

#include <dirent.h>
#include <err.h>
#include <fcntl.h>
#include <grp.h>
#include <sys/file.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include "folder.h"

#define GROUP		"video"

/* How long the cleaner of a killed server may take to give up the lock. */
#define LOCK_TRIES	500
#define LOCK_PAUSE_US	20000

static bool is_listening(const struct server *server)
{
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	int fd = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
	bool listening;

	sprintf(address.sun_path, "%s/" VFD_REMOTE_SOCKET, server->folder);
	listening = !connect(fd, (struct sockaddr *)&address, sizeof(address));
	close(fd);
	return listening;
}

/* The descriptor stays open for its lock. */
static void lock_folder(const struct server *server)
{
	const char *folder = server->folder;
	unsigned int tries = 0;
	struct stat st;
	int fd;

	if (mkdir(folder, 0700) && errno != EEXIST)
		fail(errno == EACCES ? STATUS_DENIED : STATUS_FAILED, "cannot make %s: %m%s",
		     folder, errno == EACCES ? "; use sudo, or name another folder" : "");

	fd = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (fd < 0 || fstat(fd, &st))
		fail(errno == EACCES ? STATUS_DENIED : STATUS_USAGE, "cannot use %s: %m", folder);

	while (flock(fd, LOCK_EX | LOCK_NB)) {
		if (is_listening(server) || ++tries == LOCK_TRIES)
			fail(STATUS_FAILED,
			     "another server has %s; stop it, or name another folder", folder);
		usleep(LOCK_PAUSE_US);
	}

	if (st.st_uid != geteuid() || st.st_mode & 0002)
		fail(STATUS_DENIED, "another user can write in %s; remove it, or name a new folder",
		     folder);
}

/* "echo > text" leaves a plain file while no server runs, but the file may be the user's own. */
static void move_aside(const struct server *server, const char *name)
{
	char path[PATH_MAX], aside[PATH_MAX + 8];
	struct stat st;

	if (lstat(in_folder(server, name, path), &st) ||
	    S_ISFIFO(st.st_mode) || S_ISSOCK(st.st_mode))
		return;

	sprintf(aside, "%s.old", path);
	if (rename(path, aside))
		fail(STATUS_FAILED, "%s is in the way, and cannot be moved: %m", path);
	warnx("%s was in the way, and is now %s", path, aside);
}

static bool is_empty(const char *folder)
{
	DIR *dir = must_have(opendir(folder));
	unsigned int entries = 0;

	while (readdir(dir))
		entries++;
	closedir(dir);
	return entries <= 2;
}

static gid_t find_group(void)
{
	const struct group *group = getgrnam(GROUP);

	if (group && (!geteuid() || getegid() == group->gr_gid || group_member(group->gr_gid)))
		return group->gr_gid;

	warnx("%s, so only your own programs can use this display",
	      group ? "you are not in the group " GROUP : "there is no group " GROUP);
	return -1;
}

/* Make @folder the server's, with nothing in it that an earlier server left. */
void folder_claim(struct server *server, const char *folder)
{
	if (snprintf(server->folder, FOLDER_SIZE, "%s", folder) >= FOLDER_SIZE)
		fail(STATUS_USAGE, "a socket's folder can have a name of at most %d bytes",
		     FOLDER_SIZE - 1);

	lock_folder(server);
	move_aside(server, VFD_REMOTE_SOCKET);
	move_aside(server, VFD_REMOTE_FIFO);
	move_aside(server, APPEND_NAME);
	move_aside(server, NEXT_FIFO_NAME);
	folder_empty(server);

	/* A folder with other files in it keeps its mode. Our files have modes of their own. */
	server->group = find_group();
	if (is_empty(folder) && folder_share(server, folder, 0750))
		fail(STATUS_FAILED, "cannot give %s to the group " GROUP ": %m", folder);
}
