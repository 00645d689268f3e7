// SPDX-License-Identifier: GPL-2.0
/*
 * The files in a server's folder.
 */

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "server.h"

const char *in_folder(const struct server *server, const char *name, char path[PATH_MAX])
{
	snprintf(path, PATH_MAX, "%s/%s", server->folder, name);
	return path;
}

/* Give @path the @mode, whose bits for the group only count if the server has a group. */
int folder_share(const struct server *server, const char *path, mode_t mode)
{
	if (server->group == (gid_t)-1)
		return chmod(path, mode & 0700);
	return chown(path, -1, server->group) ?: chmod(path, mode);
}

/* A writer that waits in open() would wait for ever, unless a reader comes once more. */
static void remove_fifo(const char *path)
{
	int fd = chmod(path, 0600) ?: open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);

	unlink(path);
	if (fd >= 0)
		close(fd);
}

void folder_empty(const struct server *server)
{
	char path[PATH_MAX];

	unlink(in_folder(server, VFD_REMOTE_SOCKET, path));
	remove_fifo(in_folder(server, VFD_REMOTE_FIFO, path));
	remove_fifo(in_folder(server, APPEND_NAME, path));
	unlink(in_folder(server, NEXT_FIFO_NAME, path));
}
