// SPDX-License-Identifier: GPL-2.0
/*
 * Asking how full a file system is, in a child process if the question may hang.
 *
 * A thread would not do. One that hangs in the kernel keeps the whole process from ending,
 * and with it the descriptor to which our pages are tied.
 */

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/statvfs.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../vfdctl.h"
#include "machine.h"

/* Rounded up, as by df, so that 100% is shown before the last block goes. */
static unsigned int percent_of(uint64_t used, uint64_t available)
{
	return used ? (100 * used - 1) / (used + available) + 1 : 0;
}

void usage_read(const char *path, struct usage *usage)
{
	struct statvfs fs;
	uint64_t blocks, inodes;

	if (statvfs(path, &fs)) {
		*usage = (struct usage){ .error = errno };
		return;
	}

	blocks = fs.f_blocks - min(fs.f_bfree, fs.f_blocks);
	inodes = fs.f_files - min(fs.f_ffree, fs.f_files);
	*usage = (struct usage){
		.id = fs.f_fsid,
		.used = blocks * fs.f_frsize,
		.size = (uint64_t)fs.f_blocks * fs.f_frsize,
		.percent = percent_of(blocks, fs.f_bavail),
		.inode_percent = percent_of(inodes, fs.f_ffree),
	};
}

/* The child keeps no descriptor but its pipe, so that nobody waits for it if it hangs. */
static _Noreturn void answer(const char *path, int fd)
{
	struct usage usage;

	prctl(PR_SET_PDEATHSIG, SIGKILL);
	dup2(fd, STDIN_FILENO);
	closefrom(STDIN_FILENO + 1);
	usage_read(path, &usage);
	_exit(write(STDIN_FILENO, &usage, sizeof(usage)) < 0);
}

/* If no child can be started, @query stays idle, and the next check tries again. */
void query_start(struct query *query, const char *path)
{
	int fds[2];
	pid_t pid;

	if (pipe2(fds, O_CLOEXEC))
		return;

	pid = fork();
	if (!pid)
		answer(path, fds[1]);
	close(fds[1]);
	if (pid < 0)
		close(fds[0]);
	else
		*query = (struct query){ pid, fds[0] };
}

/* Returns whether the child has answered within @wait_ms. If not, it goes on trying. */
bool query_finish(struct query *query, struct usage *usage, int wait_ms)
{
	struct pollfd pipe = { .fd = query->fd, .events = POLLIN };

	if (!query->pid || poll(&pipe, 1, wait_ms) <= 0)
		return false;

	if (read(query->fd, usage, sizeof(*usage)) != sizeof(*usage))
		*usage = (struct usage){ .error = EIO };
	close(query->fd);
	waitpid(query->pid, NULL, 0);
	query->pid = 0;
	return true;
}
