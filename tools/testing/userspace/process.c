// SPDX-License-Identifier: GPL-2.0
/*
 * test-process stdio|fork DISPLAY: what libvfd does to the process round it.
 */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#include <vfd.h>

static void leaves_stdio_closed(const char *name)
{
	int failed, taken = 0, messages = dup(STDERR_FILENO);
	struct vfd *vfd;

	for (int fd = 0; fd <= STDERR_FILENO; fd++)
		close(fd);
	vfd = vfd_open(name);
	failed = !vfd || vfd_write(vfd, "unfinished", 10, VFD_MORE) || vfd_sync(vfd);
	for (int fd = 0; fd <= STDERR_FILENO; fd++)
		taken += fcntl(fd, F_GETFD) >= 0;

	dup2(messages, STDERR_FILENO);
	if (taken)
		errx(1, "%s has %d of the standard descriptors", name, taken);
	if (failed || vfd_close(vfd))
		errx(1, "%s", vfd_error());
}

/* The child says that it runs, and then lives until the pipe is closed. */
static void reopens_beside_a_child(const char *name)
{
	struct vfd *vfd = vfd_open(name);
	int started[2], finish[2];
	char byte = 0;

	if (!vfd || vfd_sync(vfd) || pipe(started) || pipe(finish))
		errx(1, "%s", vfd_error());
	if (!fork()) {
		close(finish[1]);
		_exit(write(started[1], &byte, 1) < 0 || read(finish[0], &byte, 1));
	}
	if (read(started[0], &byte, 1) != 1 || vfd_close(vfd))
		errx(1, "%s", vfd_error());

	vfd = vfd_open(name);
	if (!vfd || vfd_close(vfd))
		errx(1, "%s", vfd_error());
	close(finish[1]);
	wait(NULL);
}

int main(int argc, char **argv)
{
	if (argc != 3)
		errx(2, "usage: test-process stdio|fork DISPLAY");
	if (!strcmp(argv[1], "stdio"))
		leaves_stdio_closed(argv[2]);
	else
		reopens_beside_a_child(argv[2]);
	return 0;
}
