// SPDX-License-Identifier: GPL-2.0
/*
 * What a line makes of a row's cells.
 */

#include <limits.h>

#include "screen.h"

unsigned int count_cells(const struct layout *layout, struct text line)
{
	unsigned int cells = UINT_MAX;

	vfd_fit_cells(line.bytes, line.len, layout->rom, &cells);
	return cells;
}

/* As many whole characters as fit in @cells. */
struct text cut_to(const struct layout *layout, struct text line, unsigned int cells)
{
	line.len = vfd_fit_cells(line.bytes, line.len, layout->rom, &cells);
	return line;
}
