// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "picture.h"

/* In columns: a slow bus skips frames of a fast ticker. */
#define LONGEST_STEP	4

void picture_take(struct picture *picture, const struct vmod *m)
{
	picture->columns = m->config.columns;
	picture->cells = m->cells;
	for (int cell = 0; cell < m->cells; cell++)
		picture->dots[cell] = vmod_lit_dots(m, cell);
}

void picture_of_text(struct picture *picture, const struct vmod *m, const char *text)
{
	picture_take(picture, m);
	for (int cell = 0; cell < m->cells; cell++)
		vmod_char_dots(text[cell], &picture->dots[cell]);
}

static bool are_blank(const __u64 *dots, int count)
{
	while (count && !dots[count - 1])
		count--;
	return !count;
}

static bool are_equal(const __u64 *a, const __u64 *b, int count)
{
	return !memcmp(a, b, count * sizeof(*a));
}

bool picture_is_blank(const struct picture *picture)
{
	return are_blank(picture->dots, picture->cells);
}

/* Whether half of the letters that the row at @first gets were @by cells further on. */
static bool moves_by(const struct picture *old, const struct picture *wanted, int first, int by)
{
	int letters = 0, moved = 0;

	for (int cell = first, from = first + by; cell < first + old->columns; cell++, from++) {
		if (!wanted->dots[cell] || wanted->dots[cell] == old->dots[cell])
			continue;
		letters++;
		moved += from >= 0 && from < old->cells && old->dots[from] == wanted->dots[cell];
	}
	return moved && 2 * moved >= letters;
}

unsigned int picture_new_rows(const struct picture *old, const struct picture *wanted)
{
	int columns = old->columns;
	unsigned int rows = 0;

	for (int first = 0; first < old->cells; first += columns) {
		bool moves = moves_by(old, wanted, first, columns) ||
			     moves_by(old, wanted, first, -columns);
		int changed = 0;

		for (int by = -LONGEST_STEP; by <= LONGEST_STEP; by++)
			moves |= moves_by(old, wanted, first, by);
		for (int cell = first; cell < first + columns; cell++)
			changed += old->dots[cell] != wanted->dots[cell];
		if (changed == 1 || (changed && !moves))
			rows |= 1 << first / columns;
	}
	return rows;
}

/* A scroll of the @count cells from @first on, by @by places towards either end */
static bool slid(const struct picture *before, const struct picture *after,
		 const struct picture *wanted, int cell, int first, int count, int by)
{
	bool back = cell >= first + by;
	int kept = count - by, edge = back ? first + kept : first;
	int from = back ? first + by : first, to = back ? first : first + by;

	return kept && cell >= edge && cell < edge + by && are_blank(after->dots + edge, by) &&
	       are_equal(after->dots + to, before->dots + from, kept) &&
	       are_equal(after->dots + to, wanted->dots + to, kept);
}

bool picture_scrolled(const struct picture *before, const struct picture *after,
		      const struct picture *wanted, int cell)
{
	int columns = before->columns, row = cell - cell % columns;

	return !are_equal(before->dots + row, wanted->dots + row, columns) &&
	       (slid(before, after, wanted, cell, row, columns, 1) ||
		slid(before, after, wanted, cell, 0, before->cells, columns));
}

bool picture_is_steady(const struct picture *before, const struct picture *after,
		       const struct picture *wanted, unsigned int new_rows)
{
	for (int cell = 0; cell < before->cells; cell++) {
		__u64 was = before->dots[cell], is = after->dots[cell];

		if (is == was || is == wanted->dots[cell] ||
		    (!is && was != wanted->dots[cell] && new_rows & 1 << cell / before->columns))
			continue;
		if (!picture_scrolled(before, after, wanted, cell))
			return false;
	}
	return true;
}
