// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "picture.h"

void picture_take(struct picture *picture, const struct vmod *m)
{
	picture->columns = m->config.columns;
	picture->cells = m->cells;
	for (int cell = 0; cell < m->cells; cell++)
		picture->dots[cell] = vmod_lit_dots(m, cell);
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
