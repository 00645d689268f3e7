// SPDX-License-Identifier: GPL-2.0
/*
 * The edits that the bridge's protocols make to a canvas.
 */

#include "canvas.h"

static void blank(struct canvas *canvas, unsigned int first, unsigned int count)
{
	while (count--)
		canvas->cells[first++] = BLANK_CELL;
	canvas->changed = true;
}

/* Move @count cells by @by places among themselves, and blank those that fall free. */
static void shift(struct canvas *canvas, unsigned int first, unsigned int count, unsigned int by,
		  bool back)
{
	struct cell *low = canvas->cells + first, *high = low + by;

	memmove(back ? low : high, back ? high : low, (count - by) * sizeof(*low));
	blank(canvas, back ? first + count - by : first, by);
}

void canvas_move(struct canvas *canvas, unsigned int column, unsigned int row)
{
	canvas->column = column;
	canvas->row = row;
}

/* At the cursor, which stays. */
void canvas_put(struct canvas *canvas, struct cell cell)
{
	if (canvas->column >= canvas->columns || canvas->row >= canvas->rows)
		return;

	canvas->cells[canvas->row * canvas->columns + canvas->column] = cell;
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

void canvas_clear(struct canvas *canvas)
{
	blank(canvas, 0, canvas->columns * canvas->rows);
	canvas_move(canvas, 0, 0);
}

/* This and canvas_slide_row() take the cursor's row, which must be on the screen. */
void canvas_clear_row(struct canvas *canvas)
{
	blank(canvas, canvas->row * canvas->columns, canvas->columns);
}

void canvas_slide_row(struct canvas *canvas, bool left)
{
	shift(canvas, canvas->row * canvas->columns, canvas->columns, 1, left);
}

void canvas_scroll(struct canvas *canvas, bool up)
{
	shift(canvas, 0, canvas->columns * canvas->rows, canvas->columns, up);
}
