// SPDX-License-Identifier: GPL-2.0
/*
 * A pole display's cursor, which never leaves the screen. The moves and modes are as
 * in section 5.4 of the 20L203DA13's datasheet.
 */

#include "pole.h"

static void change_row(struct emulator *emulator, bool down)
{
	struct canvas *canvas = &emulator->canvas;
	unsigned int last = canvas->rows - 1;

	if (canvas->row != (down ? last : 0))
		canvas->row += down ? 1 : -1;
	else if (to_pole(emulator)->mode == OVERWRITE)
		canvas->row = last - canvas->row;
	else if (to_pole(emulator)->mode == SCROLL_VERTICALLY)
		canvas_scroll(canvas, down);
}

static void change_column(struct emulator *emulator, bool right)
{
	struct canvas *canvas = &emulator->canvas;
	unsigned int last = canvas->columns - 1;

	if (canvas->column != (right ? last : 0)) {
		canvas->column += right ? 1 : -1;
	} else if (to_pole(emulator)->mode == SCROLL_HORIZONTALLY) {
		canvas_slide_row(canvas, right);
	} else {
		canvas->column = last - canvas->column;
		change_row(emulator, right);
	}
}

void move_left(struct emulator *emulator, const u8 *args)
{
	change_column(emulator, false);
}

void move_right(struct emulator *emulator, const u8 *args)
{
	change_column(emulator, true);
}

void move_up(struct emulator *emulator, const u8 *args)
{
	change_row(emulator, false);
}

/*
 * Makes differ on whether a full row wraps, so some tills send an LF after one. The cursor
 * has wrapped to the next row by then, so that LF is dropped.
 */
void move_down(struct emulator *emulator, const u8 *args)
{
	if (!to_pole(emulator)->filled_row || !emulator->canvas.row ||
	    to_pole(emulator)->mode == SCROLL_HORIZONTALLY)
		change_row(emulator, true);
}

void move_to_row_end(struct emulator *emulator, const u8 *args)
{
	emulator->canvas.column = emulator->canvas.columns - 1;
}

void move_to_last_cell(struct emulator *emulator, const u8 *args)
{
	canvas_move(&emulator->canvas, emulator->canvas.columns - 1, emulator->canvas.rows - 1);
}

void move_to(struct emulator *emulator, const u8 *args)
{
	unsigned int column = args[0] - 1, row = args[1] - 1;

	if (emulator_reach(emulator, column, row))
		canvas_move(&emulator->canvas, column, row);
}

/* The CD5220's ESC [ takes a letter that names a move. Any other byte is text. */
void move_by_letter(struct emulator *emulator, const u8 *args)
{
	static command_fn * const moves[] = {
		move_up, move_down, move_right, move_left, move_home, move_to_row_start,
		move_to_row_end, move_to_last_cell,
	};
	static const char letters[ARRAY_SIZE(moves)] = { 'A', 'B', 'C', 'D', 'H', 'L', 'R', 'K' };
	const char *letter = memchr(letters, args[0], sizeof(letters));

	if (letter)
		moves[letter - letters](emulator, NULL);
	else
		emulator->protocol->take(emulator, args[0]);
}
