/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A virtual serial module at the far end of a pty. A failure ends the program.
 */
#ifndef VFD_TEST_PTY_H
#define VFD_TEST_PTY_H

#include <pthread.h>

#include "rig/sim/guest.h"

struct pty {
	char path[32];
	int master, events;
	pthread_t listener;
	pthread_mutex_t lock;
	struct vmod module;
	__u64 wire_ns;
	bool timed;
};

/*
 * Its jumpers are at @baud, or with 0 as from the factory. The time between
 * bytes is judged only if $TIMED_PTY is set: a busy host would blur it.
 */
void pty_plug(struct pty *pty, const char *model, unsigned int baud);
void pty_unplug(struct pty *pty);

/* The module once it has all that was written, to look at or upset until pty_unlock(). */
struct vmod *pty_lock(struct pty *pty);
void pty_unlock(struct pty *pty);

/* Its dots as text, without the blanks at the end of each row or the last newline. */
char *glass_text(const struct vmod *module, char text[SIM_TEXT_SIZE]);
char *trim_rows(char *text);

/* Each says what it saw, as a TAP comment, if it is false. */
bool pty_shows(struct pty *pty, const char *rows);	/* and has counted no fault */
bool pty_comes_to_show(struct pty *pty, const char *rows);

unsigned int pty_brightness(struct pty *pty);

#endif
