// SPDX-License-Identifier: GPL-2.0
/*
 * Making a user's text into rows that are harmless, and fit to be read.
 */

#include "language.h"

static struct text trim(const struct layout *layout, struct text line)
{
	return trim_end(layout->align == VFD_LEFT ? line : trim_start(line));
}

static void add_row(struct text *rows, struct text row)
{
	text_add(rows, row.bytes, row.len);
	text_add_char(rows, '\n');
}

/* It is cut before it is turned round, since its beginning is what must stay. */
static void add_reordered(struct text *rows, const struct layout *layout, struct text row,
			  enum direction direction)
{
	if (layout->wraps || layout->clips)
		row = trim_end(cut_to(layout, row, layout->width));

	row = reorder(row, direction);
	if (direction == DIRECTION_RIGHT_TO_LEFT)
		text_printf(rows, RIGHT_TO_LEFT);
	add_row(rows, row);
	free(row.bytes);
}

static void add_line(struct text *rows, const struct layout *layout, struct text source)
{
	struct text line = spell_out(layout, source), rest, row;
	enum direction direction = layout->bidi ? direction_of(line) : DIRECTION_NONE;

	warn_of_unshown(layout, line);

	/* The display's own wrapping would put the end of a reordered line on top. */
	if (layout->word_wrap || (direction && layout->wraps && !layout->row)) {
		rest = wrap(layout, line);
		free(line.bytes);
		line = rest;
	}

	for (rest = line; next_line(&rest, &row);) {
		if (direction)
			add_reordered(rows, layout, trim(layout, row), direction);
		else
			add_row(rows, trim(layout, row));
	}
	free(line.bytes);
}

/*
 * The rows for a user's text, with an LF between them; the caller frees them.
 * Blank lines at the end are dropped, as they would scroll text away.
 */
struct text layout_rows(const struct layout *layout, struct text text)
{
	struct text safe = layout->escapes ? (struct text){} : plain(text, layout->rom);
	bool spreads = layout->place.last > layout->place.first;
	struct text rows = {}, line;
	int room = rows_left(layout);

	for (text = trim_end(layout->escapes ? text : safe); next_line(&text, &line);) {
		if ((layout->row || layout->column) && !spreads && !room--)
			fail(STATUS_USAGE, "from row %u on, there is room for only %u of the lines",
			     layout->row ?: 1, rows_left(layout));

		if (layout->rom)
			add_row(&rows, trim(layout, line));
		else
			add_line(&rows, layout, trim(layout, line));
	}
	free(safe.bytes);
	rows.len--;
	return rows;
}
