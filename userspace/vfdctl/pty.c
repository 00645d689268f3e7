// SPDX-License-Identifier: GPL-2.0
/*
 * A pty that stands in for a serial port.
 */

#include <fcntl.h>
#include <sys/epoll.h>
#include <termios.h>

#include "pty.h"
#include "vfdctl.h"

void pty_open(struct pty *pty, int epoll)
{
	/* Edge-triggered, as a pty whose other end is closed is ready all the time. */
	struct epoll_event event = { .events = EPOLLIN | EPOLLET };
	struct termios termios;

	pty->fd = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	if (pty->fd < 0 || unlockpt(pty->fd) || ptsname_r(pty->fd, pty->path, sizeof(pty->path)) ||
	    tcgetattr(pty->fd, &termios) || epoll_ctl(epoll, EPOLL_CTL_ADD, pty->fd, &event))
		fail(STATUS_FAILED, "cannot make a pty: %m");

	cfmakeraw(&termios);
	tcsetattr(pty->fd, TCSANOW, &termios);
}
