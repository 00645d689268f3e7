// SPDX-License-Identifier: GPL-2.0
/*
 * An ESC/POS pole display. Moves and modes are as in section 5.4 of the
 * 20L203DA13's datasheet; code pages and times have Epson's numbers.
 */

#include "emulator.h"

enum { HOM = 0x0b, CLR = 0x0c, DLE = 0x10, CAN = 0x18, ESC = 0x1b, US = 0x1f };

/* What happens at an edge, in the order of US 01 to US 03. */
enum mode { OVERWRITE = 1, SCROLL_VERTICALLY, SCROLL_HORIZONTALLY };

#define BLINK_STEP_MS	50
#define BLINK_DARK	0xff

/**
 * struct escpos - the display's state
 * @emulator: What every protocol has.
 * @mode: See &enum mode.
 * @deselected: The bytes are for a printer on the same line.
 * @wrapped: The last character filled a row, and took the cursor to the next one down.
 * @country: An index into @countries.
 * @uses_glyphs: Codes that have a glyph print it.
 * @has_glyph: Which those are.
 * @defining: The code whose glyph ESC & brings next.
 * @last: The last one that it brings.
 * @height: Its bytes for each column.
 */
struct escpos {
	struct emulator emulator;
	enum mode mode;
	bool deselected;
	bool wrapped;
	u8 country;
	bool uses_glyphs;
	bool has_glyph[256];
	u8 defining, last, height;
};

static const char * const pages[] = {
	[0] = "CP437", [1] = "SHIFT_JIS", [2] = "CP850", [3] = "CP860", [4] = "CP863",
	[5] = "CP865", [16] = "CP1252", [17] = "CP866", [18] = "CP852", [19] = "CP858",
};

/* What ESC R puts in place of these twelve. The sets are near ISO 646's, but not the same. */
static const char national_codes[] = "#$@[\\]^`{|}~";
static const char countries[][sizeof(national_codes) - 1][4] = {
	{ "#", "$", "@", "[", "\\", "]", "^", "`", "{", "|", "}", "~" }, /* USA */
	{ "#", "$", "à", "°", "ç", "§", "^", "`", "é", "ù", "è", "¨" }, /* France */
	{ "#", "$", "§", "Ä", "Ö", "Ü", "^", "`", "ä", "ö", "ü", "ß" }, /* Germany */
	{ "£", "$", "@", "[", "\\", "]", "^", "`", "{", "|", "}", "~" }, /* UK */
	{ "#", "$", "@", "Æ", "Ø", "Å", "^", "`", "æ", "ø", "å", "~" }, /* Denmark 1 */
	{ "#", "¤", "É", "Ä", "Ö", "Å", "Ü", "é", "ä", "ö", "å", "ü" }, /* Sweden */
	{ "#", "$", "@", "°", "\\", "é", "^", "ù", "à", "ò", "è", "ì" }, /* Italy */
	{ "₧", "$", "@", "¡", "Ñ", "¿", "^", "`", "¨", "ñ", "}", "~" }, /* Spain */
	{ "#", "$", "@", "[", "¥", "]", "^", "`", "{", "|", "}", "~" }, /* Japan */
	{ "#", "¤", "É", "Æ", "Ø", "Å", "Ü", "é", "æ", "ø", "å", "ü" }, /* Norway */
	{ "#", "$", "É", "Æ", "Ø", "Å", "Ü", "é", "æ", "ø", "å", "ü" }, /* Denmark 2 */
};

static struct escpos *to_state(struct emulator *emulator)
{
	return container_of(emulator, struct escpos, emulator);
}

/* The cursor, which never leaves the screen */

static void change_row(struct emulator *emulator, bool down)
{
	struct canvas *canvas = &emulator->canvas;
	unsigned int last = canvas->rows - 1;

	if (canvas->row != (down ? last : 0))
		canvas->row += down ? 1 : -1;
	else if (to_state(emulator)->mode == OVERWRITE)
		canvas->row = last - canvas->row;
	else if (to_state(emulator)->mode == SCROLL_VERTICALLY)
		canvas_scroll(canvas, down);
}

static void change_column(struct emulator *emulator, bool right)
{
	struct canvas *canvas = &emulator->canvas;
	unsigned int last = canvas->columns - 1;

	if (canvas->column != (right ? last : 0)) {
		canvas->column += right ? 1 : -1;
	} else if (to_state(emulator)->mode == SCROLL_HORIZONTALLY) {
		canvas_slide_row(canvas, right);
	} else {
		canvas->column = last - canvas->column;
		change_row(emulator, right);
	}
}

static void move_left(struct emulator *emulator, const u8 *args)
{
	change_column(emulator, false);
}

static void move_right(struct emulator *emulator, const u8 *args)
{
	change_column(emulator, true);
}

static void move_up(struct emulator *emulator, const u8 *args)
{
	change_row(emulator, false);
}

/* Makes differ on whether a full row wraps, so some tills send LF after one all the same. */
static void move_down(struct emulator *emulator, const u8 *args)
{
	if (!to_state(emulator)->wrapped)
		change_row(emulator, true);
}

static void move_home(struct emulator *emulator, const u8 *args)
{
	canvas_move(&emulator->canvas, 0, 0);
}

static void move_to_row_start(struct emulator *emulator, const u8 *args)
{
	emulator->canvas.column = 0;
}

static void move_to_row_end(struct emulator *emulator, const u8 *args)
{
	emulator->canvas.column = emulator->canvas.columns - 1;
}

static void move_to_last_cell(struct emulator *emulator, const u8 *args)
{
	canvas_move(&emulator->canvas, emulator->canvas.columns - 1, emulator->canvas.rows - 1);
}

static void move_to(struct emulator *emulator, const u8 *args)
{
	struct canvas *canvas = &emulator->canvas;
	unsigned int column = args[0] - 1, row = args[1] - 1;

	if (column < canvas->columns && row < canvas->rows)
		canvas_move(canvas, column, row);
}

/* Text */

static struct cell character(struct emulator *emulator, u8 code)
{
	const char *national = memchr(national_codes, code, strlen(national_codes));
	struct cell cell = emulator_character(emulator, code);
	const struct escpos *state = to_state(emulator);

	if (state->uses_glyphs && state->has_glyph[code])
		return (struct cell){ .glyph = code };
	if (national)
		strcpy(cell.text, countries[state->country][national - national_codes]);
	return cell;
}

static void print(struct emulator *emulator, u8 code)
{
	struct canvas *canvas = &emulator->canvas;
	struct escpos *state = to_state(emulator);
	bool at_end = canvas->column == canvas->columns - 1;
	bool slides = at_end && state->mode == SCROLL_HORIZONTALLY;

	if (slides)
		canvas_slide_row(canvas, true);
	canvas_put(canvas, character(emulator, code));
	if (!slides)
		change_column(emulator, true);
	state->wrapped = at_end && !slides && canvas->row;
}

/* Epson's cells have a point and a comma of their own. Ours take the next cell. */
static void print_with_point(struct emulator *emulator, const u8 *args)
{
	print(emulator, args[0]);
	print(emulator, '.');
}

static void print_with_comma(struct emulator *emulator, const u8 *args)
{
	print(emulator, args[0]);
	print(emulator, ',');
}

static void clear(struct emulator *emulator, const u8 *args)
{
	canvas_clear(&emulator->canvas);
}

static void clear_row(struct emulator *emulator, const u8 *args)
{
	canvas_clear_row(&emulator->canvas);
	emulator->canvas.column = 0;
}

static void select_page(struct emulator *emulator, const u8 *args)
{
	const char *name = args[0] < ARRAY_SIZE(pages) ? pages[args[0]] : NULL;

	if (!emulator->page_is_fixed && (!name || !emulator_load_page(emulator, name)))
		emulator_log_skipped(emulator, ESC, 't');
}

static void select_country(struct emulator *emulator, const u8 *args)
{
	if (args[0] < ARRAY_SIZE(countries))
		to_state(emulator)->country = args[0];
}

/* Glyphs: ESC & height first last, and for each code its width and its columns */

static void take_width(struct emulator *emulator, const u8 *args);

static void next_glyph(struct emulator *emulator)
{
	if (to_state(emulator)->defining++ < to_state(emulator)->last)
		emulator_expect(emulator, 1, take_width);
}

static void define_glyph(struct emulator *emulator, const u8 *columns, unsigned int width)
{
	struct escpos *state = to_state(emulator);
	struct glyph glyph = {};
	unsigned int x, y;

	/* Bit 6 is at the top. */
	for (x = 0; x < width; x++) {
		for (y = 0; y < GLYPH_ROWS; y++) {
			if (columns[x] & BIT(GLYPH_ROWS - 1 - y))
				glyph.rows[y] |= BIT(GLYPH_COLUMNS - 1 - x);
		}
	}
	canvas_define(&emulator->canvas, state->defining, &glyph);
	state->has_glyph[state->defining] = true;
	next_glyph(emulator);
}

static void take_columns(struct emulator *emulator, const u8 *args)
{
	define_glyph(emulator, args, emulator->wanted);
}

static void take_width(struct emulator *emulator, const u8 *args)
{
	unsigned int width = args[0], height = to_state(emulator)->height;

	if (height != 1 || width > GLYPH_COLUMNS) {
		emulator_log_skipped(emulator, ESC, '&');
		emulator->skipping = width * height;
		next_glyph(emulator);
	} else if (width) {
		emulator_expect(emulator, width, take_columns);
	} else {
		define_glyph(emulator, NULL, 0);
	}
}

static void define_glyphs(struct emulator *emulator, const u8 *args)
{
	struct escpos *state = to_state(emulator);

	state->height = args[0];
	state->defining = args[1];
	state->last = args[2];
	if (state->defining <= state->last)
		emulator_expect(emulator, 1, take_width);
}

static void use_glyphs(struct emulator *emulator, const u8 *args)
{
	to_state(emulator)->uses_glyphs = args[0] & 1;
}

static void forget_glyph(struct emulator *emulator, const u8 *args)
{
	to_state(emulator)->has_glyph[args[0]] = false;
}

/* Settings. A switch is 0 or 1, or those digits. */

static void initialize(struct emulator *emulator, const u8 *args)
{
	emulator_reset(emulator);
}

/* 1 is the printer, 2 the display and 3 both. */
static void select_device(struct emulator *emulator, const u8 *args)
{
	if (args[0] >= 1 && args[0] <= 3)
		to_state(emulator)->deselected = args[0] == 1;
}

static void set_cursor(struct emulator *emulator, const u8 *args)
{
	emulator->canvas.look.underline = args[0] & 1;
}

static void set_blink(struct emulator *emulator, const u8 *args)
{
	struct look *look = &emulator->canvas.look;

	look->dark = args[0] == BLINK_DARK;
	look->blink_ms = look->dark ? 0 : args[0] * BLINK_STEP_MS;
}

static void set_brightness(struct emulator *emulator, const u8 *args)
{
	if (args[0] >= 1 && args[0] <= 4)
		emulator->canvas.look.brightness = 25 * args[0];
}

/* Column 0 is all of them. */
static void set_mark(struct emulator *emulator, const u8 *args)
{
	struct look *look = &emulator->canvas.look;
	u64 marks;

	if (args[1] > emulator->canvas.columns || args[1] > 64)
		return;
	marks = args[1] ? 1ULL << (args[1] - 1) : U64_MAX;
	look->marks = args[0] & 1 ? look->marks | marks : look->marks & ~marks;
}

/* Skipped commands whose length is in their arguments */

/* A window's number, and whether its four corners follow. */
static void skip_window(struct emulator *emulator, const u8 *args)
{
	emulator_log_skipped(emulator, ESC, 'W');
	emulator->skipping = args[1] & 1 ? 4 : 0;
}

/* A letter, and the length with its low byte first. */
static void skip_extension(struct emulator *emulator, const u8 *args)
{
	emulator_log_skipped(emulator, US, '(');
	emulator->skipping = args[1] | args[2] << 8;
}

static const struct command esc_commands[] = {
	{ '%', 1, use_glyphs },
	{ '&', 3, define_glyphs },
	{ '=', 1, select_device },
	{ '?', 1, forget_glyph },
	{ '@', 0, initialize },
	{ 'R', 1, select_country },
	{ 'W', 2, skip_window },
	{ 'l', 2, move_to },		/* Odoo's, for a Bixolon */
	{ 't', 1, select_page },

	/* A printer's style, alignment, feed and cash drawer */
	SKIP('!', 1), SKIP('E', 1), SKIP('a', 1), SKIP('d', 1), SKIP('p', 3),
	{}
};

static const struct command us_commands[] = {
	{ '\n', 0, move_up },
	{ '\r', 0, move_to_row_end },
	{ '#', 2, set_mark },
	{ '$', 2, move_to },
	{ '(', 3, skip_extension },
	{ ',', 1, print_with_comma },
	{ '.', 1, print_with_point },
	{ ';', 1, print_with_comma },
	{ 'B', 0, move_to_last_cell },
	{ 'C', 1, set_cursor },
	{ 'E', 1, set_blink },
	{ 'X', 1, set_brightness },

	/* The self-test, the clock, reversed letters, the DTR line and macros */
	SKIP('@', 0), SKIP('T', 2), SKIP('U', 0), SKIP('r', 1), SKIP('v', 1),
	SKIP(':', 0), SKIP('^', 2),
	{}
};

static void take_after_esc(struct emulator *emulator, const u8 *args)
{
	if (!to_state(emulator)->deselected || args[0] == '=')
		emulator_dispatch(emulator, esc_commands, ESC, args[0]);
	else if (args[0] == ESC)
		emulator_expect(emulator, 1, take_after_esc);
}

static void take_after_us(struct emulator *emulator, const u8 *args)
{
	if (args[0] >= OVERWRITE && args[0] <= SCROLL_HORIZONTALLY)
		to_state(emulator)->mode = args[0];
	else
		emulator_dispatch(emulator, us_commands, US, args[0]);
}

static const struct command controls[] = {
	{ '\b', 0, move_left },
	{ '\t', 0, move_right },
	{ '\n', 0, move_down },
	{ HOM, 0, move_home },
	{ CLR, 0, clear },
	{ '\r', 0, move_to_row_start },
	SKIP(DLE, 2),			/* a question for the printer */
	{ CAN, 0, clear_row },
	{ ESC, 1, take_after_esc },
	{ US, 1, take_after_us },
	{}
};

static void take(struct emulator *emulator, u8 byte)
{
	struct escpos *state = to_state(emulator);

	/* NUL is padding. */
	if (!byte || (state->deselected && byte != ESC))
		return;

	if (byte >= ' ') {
		print(emulator, byte);
		return;
	}
	emulator_dispatch(emulator, controls, 0, byte);
	if (byte != '\r')
		state->wrapped = false;
}

static void reset(struct emulator *emulator)
{
	struct escpos *state = to_state(emulator);

	state->mode = OVERWRITE;
	state->deselected = false;
	state->wrapped = false;
	state->country = 0;
	state->uses_glyphs = false;
	memset(state->has_glyph, 0, sizeof(state->has_glyph));
}

const struct protocol escpos_protocol = {
	.name = "escpos",
	.size = sizeof(struct escpos),
	.columns = 20,
	.rows = 2,
	.code_page = "CP437",
	.reset = reset,
	.take = take,
};
