/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the user presses and turns, from named input devices or else from the terminal.
 */
#ifndef VFDCTL_PANEL_INPUT_H
#define VFDCTL_PANEL_INPUT_H

#include <stdbool.h>
#include <stdint.h>

#include "watch.h"

/* A time that never comes. Times are those of now_ms(). */
#define NO_DEADLINE	UINT64_MAX

enum press_kind {
	PRESS_NONE,
	PRESS_MOVE,
	PRESS_CHOOSE,
	PRESS_BACK,
	PRESS_STOP,		/* a signal came, or the terminal has gone */
};

/**
 * struct press - one thing that the user did
 * @kind: What it means.
 * @steps: For %PRESS_MOVE, how far. It is negative for "previous".
 */
struct press {
	enum press_kind kind;
	int steps;
};

/**
 * struct source - where presses come from; a process has one
 * @next: Return the oldest press that has not been taken, or %PRESS_NONE. It never waits.
 * @deadline: Return the time at which @next must be called even if no descriptor is readable.
 * @lend: Let a child process have the keys, and set the environment that tells it which.
 * @take_back: Undo @lend, and forget what was pressed meanwhile.
 * @one_way: The keys can move in only one direction.
 */
struct source {
	struct press (*next)(void);
	uint64_t (*deadline)(void);
	void (*lend)(void);
	void (*take_back)(void);
	bool one_way;
};

/* input.c */

/* Read the input devices at @paths, or the terminal if @count is 0. */
const struct source *input_open(const char *const *paths, int count);
struct press input_next(void);
/* How long to wait for watch_fd() at most, in ms or as -1, if the caller must act at @deadline. */
int input_timeout(uint64_t deadline);

/* terminal.c and evdev.c */
const struct source *terminal_source(void);
const struct source *devices_source(const char *const *paths, int count);

#endif
