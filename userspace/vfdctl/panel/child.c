// SPDX-License-Identifier: GPL-2.0
/*
 * Running a command, and passing on to it the signals that stop us.
 */

#include <err.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "child.h"
#include "watch.h"

static int spawn(pid_t *pid, char *const *argv, bool needs_terminal)
{
	posix_spawnattr_t attr;
	sigset_t none;
	int error;

	sigemptyset(&none);
	posix_spawnattr_init(&attr);
	posix_spawnattr_setsigmask(&attr, &none);
	posix_spawnattr_setflags(&attr, POSIX_SPAWN_SETSIGMASK |
				 (needs_terminal ? 0 : POSIX_SPAWN_SETSID));
	error = posix_spawnp(pid, *argv, NULL, &attr, argv, environ);
	posix_spawnattr_destroy(&attr);
	return error;
}

bool run_child(char *const *argv, bool needs_terminal)
{
	sigset_t awaited = *watch_signals();
	bool stopped = false;
	int error, number;
	pid_t pid;

	/* If our parent ignored SIGCHLD, it would never come. */
	signal(SIGCHLD, SIG_DFL);
	sigaddset(&awaited, SIGCHLD);
	sigprocmask(SIG_BLOCK, &awaited, NULL);

	error = spawn(&pid, argv, needs_terminal);
	if (error) {
		warnx("cannot run %s: %s", *argv, strerror(error));
		return true;
	}

	/* A child that outlasts the first signal is killed at the second. */
	while (!waitpid(pid, NULL, WNOHANG)) {
		number = sigwaitinfo(&awaited, NULL);
		if (number > 0 && number != SIGCHLD) {
			kill(needs_terminal ? pid : -pid, stopped ? SIGKILL : number);
			stopped = true;
		}
	}
	return !stopped;
}
