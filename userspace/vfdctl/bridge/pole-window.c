// SPDX-License-Identifier: GPL-2.0
/*
 * ESC W, which sets or cancels a window. The bridge has no windows, but it must
 * skip exactly the command's bytes, and two makes give it different lengths:
 *
 *	CD5220	on first-column last-column row
 *	Epson	window 0
 *	Epson	window 1 first-column first-row last-column last-row
 *
 * After "1 0" or "1 1" it can be either. The longer reading then ends with a
 * column and a row, so those two bytes are dropped if they come.
 */

#include "pole.h"

/* How long a byte that may be a column waits for its row, before it acts as a control. */
#define ROW_WAIT_MS	50

void skip_window(struct emulator *emulator, const u8 *args)
{
	bool is_epsons = emulator->make != MAKE_PARTNER && number_of(args[0]) &&
			 number_of(args[1]) <= 1;

	emulator_log_skipped(emulator, ESC, 'W');
	if (!is_epsons) {
		emulator->skipping = 2;
	} else if (args[0] != 1 || args[1] > 1) {
		emulator->skipping = args[1] & 1 ? 4 : 0;
	} else {
		emulator->skipping = args[1] ? 2 : 0;
		to_pole(emulator)->window.state = WINDOW_WANTS_COLUMN;
	}
}

/* Returns whether @byte may be part of an ESC W, and so must not act now. */
bool window_takes(struct emulator *emulator, u8 byte)
{
	struct window *window = &to_pole(emulator)->window;
	const struct window was = *window;

	window->state = WINDOW_DONE;
	if (was.state == WINDOW_WANTS_COLUMN && byte <= POLE_COLUMNS) {
		*window = (struct window){ WINDOW_WANTS_ROW, byte, emulator->now_ms + ROW_WAIT_MS };
		return true;
	}
	if (was.state != WINDOW_WANTS_ROW)
		return false;

	if (byte < 1 || byte > POLE_ROWS)
		emulator_take(emulator, (u8 []){ was.column, byte }, 2);
	return true;
}

/* Let a byte that has waited in vain act. Returns when that is next due, or %NEVER. */
u64 tick_window(struct emulator *emulator)
{
	struct window *window = &to_pole(emulator)->window;

	if (window->state == WINDOW_WANTS_ROW && emulator->now_ms >= window->due_ms) {
		window->state = WINDOW_DONE;
		emulator_take(emulator, &window->column, 1);
	}
	return window->state == WINDOW_WANTS_ROW ? window->due_ms : NEVER;
}
