// SPDX-License-Identifier: GPL-2.0
/*
 * Deciding which lines there are on a display of some size, and so how many pages.
 */

#include "../vfdctl.h"
#include "design.h"

/* A display that is wide enough for two lines of this width has two columns of them. */
#define COLUMN_CELLS	19
#define GUTTER_CELLS	2

#define JOINED_CELLS	(sizeof("CPU 100% 100oC") - 1)

void grid_init(struct grid *grid, struct vfd *vfd, unsigned int columns, unsigned int rows)
{
	*grid = (struct grid){ vfd, rows, .width = columns, .per_page = rows };
	if (columns >= 2 * COLUMN_CELLS + GUTTER_CELLS) {
		grid->width = (columns - GUTTER_CELLS) / 2;
		grid->stride = columns - grid->width;
		grid->per_page = 2 * rows;
	}
}

/* This gives 0 once the display has gone, which the next write reports. */
unsigned int grid_cells(const struct grid *grid, const char *text)
{
	return max(vfd_cells(grid->vfd, text), 0);
}

static struct line *insert_line(struct lines *lines, unsigned int index)
{
	struct line *line = &lines->each[index];

	memmove(line + 1, line, (lines->count++ - index) * sizeof(*line));
	*line = (struct line){ LINE_PLAIN };
	return line;
}

static void remove_line(struct lines *lines, unsigned int index)
{
	struct line *line = &lines->each[index];

	memmove(line, line + 1, (--lines->count - index) * sizeof(*line));
}

/* The longest beginning of @address that fits in @width, and ends with a dot or a colon */
static size_t piece_length(const char *address, size_t width)
{
	size_t len = strlen(address);

	if (len <= width)
		return len;
	for (len = width; len && !strchr(".:", address[len - 1]); len--)
		;
	return len ?: width;
}

static unsigned int count_pieces(const char *address, size_t width)
{
	unsigned int count;

	for (count = 0; *address; count++)
		address += piece_length(address, width);
	return count;
}

/*
 * An address must not scroll. It would rest with its end cut off, and 192.168.1.100 would
 * then read as 192.168.1.10. So it is broken into pieces of about the same length.
 * On a display of one row each piece shows alone, and the later ones begin with an ellipsis.
 */
static void break_address(const struct grid *grid, struct lines *lines, unsigned int index)
{
	char text[TEXT_SIZE], *rest = strcpy(text, lines->each[index].values.texts[0]);
	unsigned int pieces = count_pieces(text, grid->width), width = grid->width;

	if (pieces == 1)
		return;
	while (width > strlen("ffff:") && count_pieces(text, width - 1) == pieces)
		width--;

	/* Keep the pieces together on one screen, if they fit there. */
	remove_line(lines, index);
	while (pieces <= grid->rows && index % grid->rows + pieces > grid->rows)
		insert_line(lines, index++);

	while (*rest) {
		struct forms *values = &insert_line(lines, index++)->values;
		int len = piece_length(rest, width);

		if (grid->rows == 1 && rest > text)
			forms_add(values, "…%.*s", len, rest);
		forms_add(values, "%.*s", len, rest);
		rest += len;
	}
}

/* Put the temperature on the processor's line, which is the one before it. */
static void join_heat(struct lines *lines, unsigned int index)
{
	struct line *heat = &lines->each[index], *cpu = heat - 1;

	cpu->values.count = 0;
	forms_add(&cpu->values, "%u%% %s", cpu->percent, heat->values.texts[0]);
	remove_line(lines, index);
}

/* Returns the number of pages that the lines fill. */
unsigned int grid_arrange(const struct grid *grid, struct lines *lines)
{
	unsigned int i;

	for (i = 0; i < lines->count; i++) {
		if (lines->each[i].kind == LINE_ADDRESS)
			break_address(grid, lines, i);
	}

	/* The temperature gives up its own line if that saves a page. */
	for (i = 0; i < lines->count; i++) {
		if (lines->each[i].kind == LINE_HEAT && grid->width >= JOINED_CELLS &&
		    (lines->count - 1) % grid->per_page == 0)
			join_heat(lines, i);
	}
	return DIV_ROUND_UP(lines->count, grid->per_page);
}
