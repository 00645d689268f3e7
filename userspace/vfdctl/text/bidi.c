// SPDX-License-Identifier: GPL-2.0
/*
 * Right-to-left text, put into the order in which its cells stand.
 */

#include <fribidi.h>
#include <unigbrk.h>

#include "language.h"

static bool has_right_to_left(struct run run)
{
	while (run.count && !FRIBIDI_IS_RTL(fribidi_get_bidi_type(run.chars[run.count - 1])))
		run.count--;
	return run.count;
}

static void find_direction(struct text *out, struct run run, void *data)
{
	enum direction *direction = data;
	FriBidiCharType *types;

	if (*direction || !has_right_to_left(run))
		return;

	types = must_have(calloc(run.count, sizeof(*types)));
	fribidi_get_bidi_types(run.chars, run.count, types);
	*direction = fribidi_get_par_direction(types, run.count) == FRIBIDI_PAR_RTL ?
		     DIRECTION_RIGHT_TO_LEFT : DIRECTION_LEFT_TO_RIGHT;
	free(types);
}

enum direction direction_of(struct text line)
{
	enum direction direction = DIRECTION_NONE;

	free(rewrite_runs(line, find_direction, &direction).bytes);
	return direction;
}

/* Whole clusters move, so that an accent or a skin tone stays after what it belongs to. */
static void reorder_clusters(struct text *out, struct run run, FriBidiParType paragraph)
{
	FriBidiStrIndex *sources = must_have(calloc(run.count, sizeof(*sources)));
	FriBidiChar *visual = must_have(calloc(run.count, sizeof(*visual)));
	FriBidiChar *firsts = must_have(calloc(run.count, sizeof(*firsts)));
	size_t *starts = must_have(calloc(run.count + 1, sizeof(*starts)));
	char *breaks = must_have(calloc(run.count, 1));
	size_t i, count = 0;

	u32_grapheme_breaks(run.chars, run.count, breaks);
	for (i = 0; i < run.count; i++) {
		if (breaks[i]) {
			firsts[count] = run.chars[i];
			starts[count++] = i;
		}
	}
	starts[count] = run.count;

	if (!fribidi_log2vis(firsts, count, &paragraph, visual, NULL, sources, NULL))
		fail(STATUS_FAILED, "out of memory");

	for (i = 0; i < count; i++) {
		size_t rest = starts[sources[i]] + 1, end = starts[sources[i] + 1];

		text_add_char(out, visual[i]);
		text_add_run(out, (struct run){ run.chars + rest, end - rest });
	}

	free(breaks);
	free(starts);
	free(firsts);
	free(visual);
	free(sources);
}

static void reorder_run(struct text *out, struct run run, void *paragraph)
{
	if (has_right_to_left(run))
		reorder_clusters(out, run, *(FriBidiParType *)paragraph);
	else
		text_add_run(out, run);
}

/* @direction is that of the whole line, of which @line may be one row. */
struct text reorder(struct text line, enum direction direction)
{
	FriBidiParType paragraph = direction == DIRECTION_RIGHT_TO_LEFT ? FRIBIDI_PAR_RTL :
									  FRIBIDI_PAR_LTR;

	return rewrite_runs(line, reorder_run, &paragraph);
}
