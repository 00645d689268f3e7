/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Fitting the lines to a display.
 */
#ifndef MONITOR_DESIGN_H
#define MONITOR_DESIGN_H

#include <vfd.h>

#include "line.h"

/* A wide display has two columns of lines, and a line has up to four fields. */
#define MOST_FIELDS	(2 * VFD_MAX_ROWS * 4)

/**
 * struct grid - how a display's cells are shared out among lines
 * @vfd: The display, which says how many cells a text takes.
 * @rows: Its rows.
 * @width: The cells of one line.
 * @stride: The distance between two columns of lines.
 * @per_page: The number of lines on a page.
 */
struct grid {
	struct vfd *vfd;
	unsigned int rows, width, stride, per_page;
};

/**
 * struct field - a text or a bar, and its place
 * @row: Counted from 1.
 * @column: Counted from 1.
 * @width: Its cells.
 * @align: An &enum vfd_align.
 * @dots: The length of a bar in columns of dots, or 0 for a text.
 * @text: It scrolls if it is too long.
 */
struct field {
	unsigned int row, column, width, align, dots;
	char text[TEXT_SIZE];
};

/**
 * struct page - a screenful
 * @fields: They cover every line's cells, so that a page can replace another without a clear.
 * @count: Their number.
 * @scrolling_cells: The length of the longest text that scrolls, or 0.
 */
struct page {
	struct field fields[MOST_FIELDS];
	unsigned int count, scrolling_cells;
};

/* grid.c */
void grid_init(struct grid *grid, struct vfd *vfd, unsigned int columns, unsigned int rows);
unsigned int grid_cells(const struct grid *grid, const char *text);
unsigned int grid_arrange(const struct grid *grid, struct lines *lines);

/* design.c */
void design_page(const struct grid *grid, const struct lines *lines, unsigned int index,
		 struct page *page);

#endif
