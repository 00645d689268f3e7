// SPDX-License-Identifier: GPL-2.0
/*
 * What a pole display does by itself: its clock, and its macro. Both are as in the
 * specification of Epson's DM-D110.
 */

#include "pole.h"

#define CLOCK_CELLS	8U
#define LETTER_STEP_MS	20
#define HOLD_STEP_MS	50

static void put_clock(struct canvas *canvas, const char *text)
{
	struct cell *cell = &canvas->cells[canvas->rows - 1][canvas->columns - CLOCK_CELLS];

	for (; *text; text++, cell++) {
		canvas->changed |= cell->ch != (u8)*text;
		*cell = (struct cell){ .ch = *text };
	}
}

/* The clock leaves the bottom row when the cursor comes there. */
void check_clock(struct emulator *emulator)
{
	struct canvas *canvas = &emulator->canvas;

	if (to_pole(emulator)->shows_clock && canvas->row == canvas->rows - 1) {
		to_pole(emulator)->shows_clock = false;
		put_clock(canvas, "        ");
	}
}

static u64 tick_clock(struct emulator *emulator)
{
	u64 ms = emulator->now_ms - to_pole(emulator)->midnight_ms;
	unsigned int seconds = ms / 1000 % (24 * 3600);
	char text[CLOCK_CELLS + 1];

	check_clock(emulator);
	if (!to_pole(emulator)->shows_clock)
		return NEVER;

	sprintf(text, "%02u:%02u:%02u", seconds / 3600, seconds / 60 % 60, seconds % 60);
	put_clock(&emulator->canvas, text);
	return emulator->now_ms + 1000 - ms % 1000;
}

void show_clock(struct emulator *emulator, const u8 *args)
{
	to_pole(emulator)->shows_clock = true;
	canvas_move(&emulator->canvas, 0, 0);
}

void set_clock(struct emulator *emulator, const u8 *args)
{
	if (args[0] > 23 || args[1] > 59)
		return;

	to_pole(emulator)->midnight_ms = emulator->now_ms - (args[0] * 60 + args[1]) * 60000;
	canvas_clear(&emulator->canvas);
	show_clock(emulator, NULL);
}

void record_macro(struct emulator *emulator, const u8 *args)
{
	struct macro *macro = &to_pole(emulator)->macro;

	if (macro->state == MACRO_STILL)
		*macro = (struct macro){ .state = MACRO_RECORDING };
}

void play_macro(struct emulator *emulator, const u8 *args)
{
	struct macro *macro = &to_pole(emulator)->macro;

	if (macro->state != MACRO_STILL || !macro->len)
		return;

	macro->state = MACRO_PLAYING;
	macro->at = 0;
	macro->letter_ms = args[0] * LETTER_STEP_MS;
	macro->hold_ms = max(args[1], 1) * HOLD_STEP_MS;
	macro->due_ms = emulator->now_ms;
}

/* Add @byte to the macro. A macro that is too long, or would play itself, is discarded. */
static void record(struct emulator *emulator, struct macro *macro, u8 byte)
{
	bool after_us = macro->len && macro->bytes[macro->len - 1] == US;

	if (after_us && byte == ':') {
		macro->state = MACRO_STILL;
		macro->len--;
	} else if ((after_us && byte == '^') || macro->len == sizeof(macro->bytes)) {
		*macro = (struct macro){};
		emulator->skipping = after_us && byte == '^' ? 2 : 0;
	} else {
		macro->bytes[macro->len++] = byte;
	}
}

/* Returns whether a client's byte went into the macro. Any byte stops a playing macro. */
bool macro_takes(struct emulator *emulator, u8 byte)
{
	struct macro *macro = &to_pole(emulator)->macro;

	if (macro->state == MACRO_PLAYING) {
		macro->state = MACRO_STILL;
		canvas_clear(&emulator->canvas);
	}
	if (macro->state != MACRO_RECORDING)
		return false;

	record(emulator, macro, byte);
	return true;
}

/* Feed the macro's bytes up to its next pause, which is never within a command. */
static void tick_macro(struct emulator *emulator, struct macro *macro)
{
	bool pauses = false;

	macro->state = MACRO_FEEDING;
	while (macro->at < macro->len && !pauses) {
		u8 byte = macro->bytes[macro->at++];

		pauses = macro->letter_ms && byte >= ' ' && !emulator->then && !emulator->skipping;
		emulator_take(emulator, &byte, 1);
	}
	macro->state = MACRO_PLAYING;
	macro->due_ms = emulator->now_ms + macro->letter_ms;
	if (macro->at < macro->len)
		return;

	macro->at = 0;
	macro->due_ms = emulator->now_ms + macro->hold_ms;
	emulator->then = NULL;
	emulator->skipping = 0;
	to_pole(emulator)->window.state = WINDOW_DONE;
}

u64 pole_tick(struct emulator *emulator)
{
	struct macro *macro = &to_pole(emulator)->macro;
	u64 next_ms = tick_window(emulator);

	if (macro->state == MACRO_PLAYING && emulator->now_ms >= macro->due_ms)
		tick_macro(emulator, macro);
	if (macro->state == MACRO_PLAYING)
		next_ms = min(next_ms, macro->due_ms);
	return min(next_ms, tick_clock(emulator));
}
