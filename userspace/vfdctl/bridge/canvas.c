// SPDX-License-Identifier: GPL-2.0
/*
 * The edits that the bridge's protocols make to a canvas.
 */

#include "canvas.h"

void canvas_move(struct canvas *canvas, unsigned int column, unsigned int row)
{
	canvas->column = column;
	canvas->row = row;
}

/* Write @cell at the cursor, and do not move the cursor. */
void canvas_put(struct canvas *canvas, struct cell cell)
{
	if (canvas->column >= canvas->columns || canvas->row >= canvas->rows)
		return;

	canvas->cells[canvas->row][canvas->column] = cell;
	canvas->changed = true;
}

/* LCDd defines its glyphs anew for each frame, so the same shape is no change. */
void canvas_define(struct canvas *canvas, u8 code, const struct glyph *glyph)
{
	if (!memcmp(&canvas->glyphs[code], glyph, sizeof(*glyph)))
		return;

	canvas->glyphs[code] = *glyph;
	canvas->changed = true;
}

void canvas_clear_row(struct canvas *canvas, unsigned int row)
{
	unsigned int column;

	for (column = 0; column < VFD_MAX_COLUMNS; column++)
		canvas->cells[row][column] = BLANK_CELL;
	canvas->changed = true;
}

void canvas_clear(struct canvas *canvas)
{
	unsigned int row;

	for (row = 0; row < VFD_MAX_ROWS; row++)
		canvas_clear_row(canvas, row);
	canvas->banner_len = 0;
	canvas_move(canvas, 0, 0);
}

/* Move the cursor's row sideways by one cell. The cursor must be on the screen. */
void canvas_slide_row(struct canvas *canvas, bool left)
{
	struct cell *row = canvas->cells[canvas->row];
	unsigned int last = canvas->columns - 1;

	memmove(row + !left, row + left, last * sizeof(*row));
	row[left ? last : 0] = BLANK_CELL;
	canvas->changed = true;
}

void canvas_scroll(struct canvas *canvas, bool up)
{
	unsigned int last = canvas->rows - 1;

	memmove(canvas->cells + !up, canvas->cells + up, last * sizeof(*canvas->cells));
	canvas_clear_row(canvas, up ? last : 0);
}
