// SPDX-License-Identifier: GPL-2.0
/*
 * Telling a line's characters from its escapes, as the display will.
 */

#include "language.h"

void text_add_run(struct text *text, struct run run)
{
	text_add(text, "", 0);
	while (run.count--)
		text_add_char(text, *run.chars++);
}

/* The length of the escape, or the byte that moves the cursor, with which @text starts; or 0. */
static size_t control_len(struct text text)
{
	return *text.bytes && strchr("\b\f\r", *text.bytes) ? 1 :
	       vfd_escape_length(text.bytes, text.len);
}

/* The display drops it, so it must not cut a sentence in two. */
static bool is_colour(struct text control)
{
	return starts_with(control, "\033[", 2) && control.bytes[control.len - 1] == 'm';
}

/* A copy of @line, in which @rewrite has added whatever it makes of each run. */
struct text rewrite_runs(struct text line,
			 void (*rewrite)(struct text *out, struct run run, void *data), void *data)
{
	u32 *chars = must_have(calloc(line.len + 1, sizeof(*chars)));
	struct text out = {};
	size_t count = 0;

	do {
		struct text control = { line.bytes, line.len ? control_len(line) : 0 };
		size_t taken = control.len;

		if (line.len && !control.len)
			taken = vfd_next_char(line.bytes, line.len, &chars[count++]);
		line = (struct text){ line.bytes + taken, line.len - taken };

		if (is_colour(control))
			control.len = 0;
		if (count && (control.len || !line.len)) {
			rewrite(&out, (struct run){ chars, count }, data);
			count = 0;
		}
		text_add(&out, control.bytes, control.len);
	} while (line.len);

	free(chars);
	return out;
}
