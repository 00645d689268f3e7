/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a line of UTF-8 needs for a native reader, and that takes tables too
 * large for the kernel. Lines may hold escapes. The caller frees each result.
 */
#ifndef VFDCTL_LANGUAGE_H
#define VFDCTL_LANGUAGE_H

#include "screen.h"

/* A stretch of characters between escapes, or other things that move the cursor. */
struct run {
	const u32 *chars;
	size_t count;
};

/* runs.c */
struct text rewrite_runs(struct text line,
			 void (*rewrite)(struct text *out, struct run run, void *data), void *data);
void text_add_run(struct text *text, struct run run);

/* spell.c */
struct text spell_out(const struct layout *layout, struct text line);
void warn_of_unshown(const struct layout *layout, struct text line);

/* bidi.c. Only a line with right-to-left letters in it has a direction. */
enum direction { DIRECTION_NONE, DIRECTION_LEFT_TO_RIGHT, DIRECTION_RIGHT_TO_LEFT };

enum direction direction_of(struct text line);
struct text reorder(struct text line, enum direction direction);

/* wrap.c */
struct text wrap(const struct layout *layout, struct text line);

#endif
