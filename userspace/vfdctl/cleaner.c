// SPDX-License-Identifier: GPL-2.0
/*
 * Removing a program's files after a kill -9 or a crash, which atexit() cannot do. The
 * cleaner is a child that reads a pipe. Only its parent has the other end, so the read
 * returns when the parent is dead.
 */

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "vfdctl.h"

static pid_t cleaner;

static void dismiss_cleaner(void)
{
	kill(cleaner, SIGKILL);
	TEMP_FAILURE_RETRY(waitpid(cleaner, NULL, 0));
}

/*
 * Have another process call @clean if this one ends without exit(). That process
 * has the memory and the descriptors of this moment. A program may call this once.
 */
void start_cleaner(void (*clean)(void))
{
	int ends[2];
	char byte;

	cleaner = pipe2(ends, O_CLOEXEC) ?: fork();
	if (cleaner < 0)
		fail(STATUS_FAILED, "cannot start a process: %m");
	if (cleaner) {
		close(ends[0]);
		atexit(dismiss_cleaner);
		return;
	}

	/* With a session and a name of its own, it outlives "kill -9 %1" and "killall vfdctl". */
	setsid();
	prctl(PR_SET_NAME, "vfd-cleaner");
	signal(SIGTERM, SIG_IGN);

	close(ends[1]);
	TEMP_FAILURE_RETRY(read(ends[0], &byte, 1));
	clean();
	_exit(STATUS_OK);
}
