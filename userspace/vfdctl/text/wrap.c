// SPDX-License-Identifier: GPL-2.0
/*
 * Breaking a line into rows, where Unicode's rules allow it.
 */

#include <unilbrk.h>
#include <unistr.h>

#include "language.h"

#define SOFT_HYPHEN	0xad

/**
 * struct wrapper - the row that is being filled
 * @layout: Has its width.
 * @used: The cells that are taken, with any blanks after the last word.
 * @last: The last character on it.
 */
struct wrapper {
	const struct layout *layout;
	unsigned int used;
	u32 last;
};

static void end_row(struct text *out, struct wrapper *wrapper)
{
	if (wrapper->last == SOFT_HYPHEN && wrapper->used < wrapper->layout->width)
		text_add_char(out, '-');
	text_add_char(out, '\n');
	wrapper->used = 0;
	wrapper->last = 0;
}

/* @word has the blanks that follow it. One that is longer than a row is cut where that is full. */
static void add_word(struct text *out, struct wrapper *wrapper, struct text word)
{
	const struct layout *layout = wrapper->layout;
	size_t blanks = word.len - trim_end(word).len;

	if (wrapper->used && wrapper->used + count_cells(layout, trim_end(word)) > layout->width)
		end_row(out, wrapper);

	for (;;) {
		struct text part = cut_to(layout, word, layout->width);

		/* A single character may take more cells than the narrowest field has. */
		part.len = part.len ?: (size_t)max(u8_mblen((u8 *)word.bytes, word.len), 1);
		if (part.len + blanks >= word.len)
			break;

		text_add(out, part.bytes, part.len);
		end_row(out, wrapper);
		word = (struct text){ word.bytes + part.len, word.len - part.len };
	}

	text_add(out, word.bytes, word.len);
	wrapper->used += count_cells(layout, word);
}

static void wrap_run(struct text *out, struct run run, void *data)
{
	char *breaks = must_have(calloc(run.count, 1));
	struct wrapper *wrapper = data;
	struct text word = {};
	size_t i;

	u32_possible_linebreaks(run.chars, run.count, "UTF-8", breaks);
	for (i = 0; i < run.count; i++) {
		bool forced = breaks[i] == UC_BREAK_MANDATORY;

		text_add_char(&word, forced ? ' ' : run.chars[i]);
		if (!forced && i + 1 < run.count && breaks[i + 1] != UC_BREAK_POSSIBLE)
			continue;

		add_word(out, wrapper, word);
		word.len = 0;
		wrapper->last = run.chars[i];
		if (forced)
			end_row(out, wrapper);
	}
	free(word.bytes);
	free(breaks);
}

/* With an LF between the rows. */
struct text wrap(const struct layout *layout, struct text line)
{
	return rewrite_runs(line, wrap_run, &(struct wrapper){ .layout = layout });
}
