/* SPDX-License-Identifier: GPL-2.0 */
/* Processes that keep using a display while something happens to it. */
#ifndef USERS_H
#define USERS_H

#include <sys/types.h>

#include "rig.h"

enum user_kind {
	USER_WRITER,	/* text, escapes and glyphs */
	USER_SYNCER,	/* mostly waits in fsync() */
	USER_READER,
	USER_TUNER,	/* sysfs, the LED and its triggers */
	USER_KINDS
};

/* Call the kernel once or twice on @fd, which is @d. Returns 0 or an errno. */
int user_step(const struct display *d, int fd, enum user_kind kind, __u64 *seed);

/* Start one user of each kind, with its descriptor open. Each stops at its first error. */
void users_start(const struct display *d, pid_t pids[USER_KINDS]);
/* Whether they are all still at work */
bool users_run(const pid_t pids[USER_KINDS]);
/* Wait for them, and see that each found the display gone. */
bool users_found_it_gone(const pid_t pids[USER_KINDS]);
void users_stop(const pid_t pids[USER_KINDS]);

/* Whether every call on @fd gives ENODEV */
bool is_dead(int fd);

/* fork() a process that does not outlive this one. */
pid_t spawn(void);
/* Its exit status, or 128 and the signal. */
int reap(pid_t pid);

#endif
