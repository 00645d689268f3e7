// SPDX-License-Identifier: GPL-2.0
/*
 * An epoll descriptor, with a signalfd in it.
 */

#include <sys/epoll.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "../vfdctl.h"
#include "watch.h"

static sigset_t signals;
static int epoll_fd, signal_fd;

void watch_add(int fd)
{
	struct epoll_event event = { .events = EPOLLIN };

	if (epoll_ctl(epoll_fd, EPOLL_CTL_ADD, fd, &event))
		fail(STATUS_FAILED, "cannot wait for keys: %m");
}

/* A signal that is ignored, as SIGHUP is under nohup, stays ignored. */
void watch_init(void)
{
	static const int numbers[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM, 0 };
	struct sigaction action;
	const int *number;

	sigemptyset(&signals);
	for (number = numbers; *number; number++) {
		if (!sigaction(*number, NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&signals, *number);
	}
	sigprocmask(SIG_BLOCK, &signals, NULL);

	epoll_fd = epoll_create1(EPOLL_CLOEXEC);
	signal_fd = signalfd(-1, &signals, SFD_NONBLOCK | SFD_CLOEXEC);
	if (epoll_fd < 0 || signal_fd < 0)
		fail(STATUS_FAILED, "cannot wait for keys: %m");
	watch_add(signal_fd);
}

int watch_fd(void)
{
	return epoll_fd;
}

bool watch_take_signal(void)
{
	struct signalfd_siginfo info;

	return read(signal_fd, &info, sizeof(info)) > 0;
}

const sigset_t *watch_signals(void)
{
	return &signals;
}
