// SPDX-License-Identifier: GPL-2.0
/*
 * In place of bidi.c and wrap.c, where their libraries are missing.
 */

#include "language.h"

static _Noreturn void refuse(const char *what)
{
	fail(STATUS_FAILED, "this build cannot %s; install %s and build it again", what,
	     "libfribidi-dev and libunistring-dev,");
}

enum direction direction_of(struct text line)
{
	return DIRECTION_NONE;
}

struct text reorder(struct text line, enum direction direction)
{
	refuse("turn text round");
}

struct text wrap(const struct layout *layout, struct text line)
{
	refuse("break lines at words");
}
