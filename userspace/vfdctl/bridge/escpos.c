// SPDX-License-Identifier: GPL-2.0
/*
 * An ESC/POS pole display, with Epson's numbers and times, that also takes the
 * commands of Partner Tech's CD5220.
 */

#include "pole.h"

#define BLINK_STEP_MS	50
#define BLINK_DARK	0xff
#define DEMO_TEXT	400

static void clear(struct emulator *emulator, const u8 *args)
{
	canvas_clear(&emulator->canvas);
	to_pole(emulator)->shows_clock = false;
}

static void clear_row(struct emulator *emulator, const u8 *args)
{
	canvas_clear_row(&emulator->canvas, emulator->canvas.row);
	emulator->canvas.column = 0;
}

/* US . and US , light a point or a comma beside the character that follows. */
static void light_point(struct emulator *emulator, const u8 *args)
{
	to_pole(emulator)->point = '.';
}

static void light_comma(struct emulator *emulator, const u8 *args)
{
	to_pole(emulator)->point = ',';
}

/* ESC @ resets the display. Within a macro it is ignored, as ESC = is. */
static void initialize(struct emulator *emulator, const u8 *args)
{
	struct pole *pole = to_pole(emulator);
	bool is_aures = pole->is_aures;

	if (pole->macro.state != MACRO_FEEDING)
		emulator_reset(emulator);
	pole->is_aures = is_aures;
}

/* ESC = selects the printer with 1, the display with 2, and both with 3. */
static void select_device(struct emulator *emulator, const u8 *args)
{
	u8 device = number_of(args[0]);

	if (device >= 1 && device <= 3 && to_pole(emulator)->macro.state != MACRO_FEEDING)
		to_pole(emulator)->deselected = device == 1;
}

static void set_brightness(struct emulator *emulator, const u8 *args)
{
	if (number_of(args[0]) >= 1 && number_of(args[0]) <= STEPS)
		emulator->canvas.appearance.step = number_of(args[0]);
}

static void set_cursor(struct emulator *emulator, const u8 *args)
{
	emulator->canvas.appearance.underline = args[0] & 1;
}

static void set_blink(struct emulator *emulator, const u8 *args)
{
	struct appearance *appearance = &emulator->canvas.appearance;

	appearance->dark = args[0] == BLINK_DARK;
	appearance->blink_ms = appearance->dark ? 0 : args[0] * BLINK_STEP_MS;
}

/* US # lights or clears the mark of one column, or of every column if that is 0. */
static void set_mark(struct emulator *emulator, const u8 *args)
{
	struct appearance *appearance = &emulator->canvas.appearance;
	u64 marks;

	if (args[1] > emulator->canvas.columns || args[1] > 64)
		return;
	marks = args[1] ? 1ULL << (args[1] - 1) : UINT64_MAX;
	appearance->marks = args[0] & 1 ? appearance->marks | marks : appearance->marks & ~marks;
}

/* US ( has a letter, and then the length of its data with the low byte first. */
static void skip_extension(struct emulator *emulator, const u8 *args)
{
	emulator_log_skipped(emulator, US, '(');
	emulator->skipping = args[1] | args[2] << 8;
}

/* Reversed letters would each need a glyph, so they show as plain ones. */
static void reverse(struct emulator *emulator, const u8 *args)
{
}

/* Aures' own commands are 02 05, two bytes and 03. "C1" is its switch to ESC/POS. */
static void take_aures(struct emulator *emulator, const u8 *args)
{
	to_pole(emulator)->is_aures |= args[0] == 'C' && args[1] == '1';
}

static void take_after_stx(struct emulator *emulator, const u8 *args)
{
	if (args[0] == 0x05)
		emulator_expect(emulator, 3, take_aures);
	else
		emulator->protocol->take(emulator, args[0]);
}

static const struct command esc_commands[] = {
	{ '%', 1, use_glyphs, '1' },
	{ '&', 3, define_glyphs },
	{ '=', 1, select_device, '3' },
	{ '?', 1, forget_glyph },
	{ '@', 0, initialize },
	{ 'R', 1, select_country, ' ' },
	{ 'W', 2, skip_window },
	{ 't', 1, select_page },

	/* The CD5220's own commands */
	{ '*', 1, set_brightness, STEPS },
	{ 'Q', 1, start_line },
	{ '[', 1, move_by_letter },
	{ '_', 1, set_cursor, 1 },
	{ 'c', 1, select_page_by_letter },
	{ 'f', 1, select_country_by_letter },
	{ 'l', 2, move_to, VFD_MAX_COLUMNS },

	/* The CD5220's choice of a command set, and the glyphs and demo text that it stores */
	SKIP('#', 1), SKIP('s', 1), SKIP('b', DEMO_TEXT),

	/* A printer's style, spacing, feed, cutter and drawer. A CD5220's ESC d is as long. */
	SKIP('!', 1), SKIP('-', 1), SKIP('E', 1), SKIP('G', 1), SKIP('M', 1), SKIP('2', 0),
	SKIP('3', 1), SKIP('a', 1), SKIP('J', 1), SKIP('d', 1), SKIP('i', 0), SKIP('m', 0),
	SKIP('p', 3),
	{}
};

static const struct command us_commands[] = {
	{ '\n', 0, move_up },
	{ '\r', 0, move_to_row_end },
	{ '#', 2, set_mark, '1' },
	{ '$', 2, move_to, VFD_MAX_COLUMNS },
	{ '(', 3, skip_extension },
	{ ',', 0, light_comma },
	{ '.', 0, light_point },
	{ ':', 0, record_macro },
	{ ';', 0, light_comma },
	{ 'B', 0, move_to_last_cell },
	{ 'C', 1, set_cursor, '1' },
	{ 'E', 1, set_blink },
	{ 'T', 2, set_clock, 59 },
	{ 'U', 0, show_clock },
	{ 'X', 1, set_brightness, STEPS },
	{ '^', 2, play_macro },
	{ 'r', 1, reverse, '1' },

	/* The self-test, and the DTR line */
	SKIP('@', 0), SKIP('v', 1),
	{}
};

/*
 * ESC 11 to ESC 13 choose a CD5220's mode. A client for Bixolon displays sends ESC 13 and
 * expects no effect, so they act only under --make partner.
 */
static void take_after_esc(struct emulator *emulator, const u8 *args)
{
	unsigned int mode = args[0] - 0x10;

	if (to_pole(emulator)->deselected && args[0] != '=') {
		if (args[0] == ESC)
			emulator_expect(emulator, 1, take_after_esc);
	} else if (mode < OVERWRITE || mode > SCROLL_HORIZONTALLY) {
		emulator_dispatch(emulator, esc_commands, ESC, args[0]);
	} else if (emulator->make == MAKE_PARTNER) {
		to_pole(emulator)->mode = mode;
	}
}

static void take_after_us(struct emulator *emulator, const u8 *args)
{
	if (args[0] >= OVERWRITE && args[0] <= SCROLL_HORIZONTALLY)
		to_pole(emulator)->mode = args[0];
	else
		emulator_dispatch(emulator, us_commands, US, args[0]);
}

static const struct command controls[] = {
	{ STX, 1, take_after_stx },
	{ '\b', 0, move_left },
	{ '\t', 0, move_right },
	{ '\n', 0, move_down },
	{ HOM, 0, move_home },
	{ CLR, 0, clear },
	{ '\r', 0, move_to_row_start },
	SKIP(DLE, 2),			/* a question for the printer */
	{ CAN, 0, clear_row },
	{ ESC, 1, take_after_esc },
	{ FS, 1, take_after_fs },
	{ GS, 1, take_after_gs },
	{ US, 1, take_after_us },
	{}
};

static void take_control(struct emulator *emulator, u8 byte)
{
	struct pole *pole = to_pole(emulator);

	emulator->page.len = 0;
	pole->last_cell = NULL;

	/* Any control ends a row of ESC Q. Unless it is a CR, it then has its own effect too. */
	if (pole->line_for) {
		end_line(emulator);
		if (byte == '\r')
			return;
	}
	emulator_dispatch(emulator, controls, 0, byte);
	if (byte != '\r')
		pole->filled_row = false;
}

static void take(struct emulator *emulator, u8 byte)
{
	struct canvas *canvas = &emulator->canvas;

	if (window_takes(emulator, byte) || macro_takes(emulator, byte))
		return;

	/* NUL is padding, and a deselected display listens only for ESC =. */
	if (!byte || (to_pole(emulator)->deselected && byte != ESC))
		return;

	check_clock(emulator);
	canvas->changed |= !!canvas->banner_len;
	canvas->banner_len = 0;
	if (byte >= ' ')
		take_text(emulator, byte);
	else
		take_control(emulator, byte);
}

static void hang_up(struct emulator *emulator)
{
	struct pole *pole = to_pole(emulator);

	pole->point = 0;
	pole->line_for = 0;
	if (pole->macro.state == MACRO_RECORDING)
		pole->macro = (struct macro){};
}

static void reset(struct emulator *emulator)
{
	struct pole *pole = to_pole(emulator);

	memset(emulator + 1, 0, sizeof(*pole) - sizeof(*emulator));
	pole->mode = OVERWRITE;
	pole->midnight_ms = emulator->now_ms;
}

const struct protocol escpos_protocol = {
	.name = "escpos",
	.size = sizeof(struct pole),
	.columns = POLE_COLUMNS,
	.rows = POLE_ROWS,
	.code_page = "CP437",
	.reset = reset,
	.take = take,
	.hang_up = hang_up,
	.tick = pole_tick,
};
