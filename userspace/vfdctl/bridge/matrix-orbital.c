// SPDX-License-Identifier: GPL-2.0
/*
 * A Matrix Orbital VK202-25, as LCDd and lcd4linux use it, but of the real
 * display's size.
 */

#include "emulator.h"

#define PREFIX		0xfe
#define GLYPHS		8
#define BANKS		5
#define OUTPUTS		8
#define START_SCREEN	80
#define TYPE_VK202_25	0x0e
#define TYPE_VK204_25	0x0f

struct matrix_orbital {
	struct emulator emulator;
	bool wraps, scrolls;
	struct glyph banks[BANKS][GLYPHS];
};

static struct matrix_orbital *to_state(struct emulator *emulator)
{
	return container_of(emulator, struct matrix_orbital, emulator);
}

static void take(struct emulator *emulator, u8 byte);

/* Text */

static void new_line(struct emulator *emulator, const u8 *args)
{
	struct canvas *canvas = &emulator->canvas;

	canvas->column = 0;
	if (canvas->row + 1 < canvas->rows)
		canvas->row++;
	else if (canvas->row + 1 == canvas->rows && to_state(emulator)->scrolls)
		canvas_scroll(canvas, true);
	else
		canvas->row = 0;
}

/* Wrapping waits for the next character, so that the last cell can be written. */
static void print(struct emulator *emulator, struct cell cell)
{
	struct canvas *canvas = &emulator->canvas;

	if (canvas->column == canvas->columns && canvas->row < canvas->rows &&
	    to_state(emulator)->wraps)
		new_line(emulator, NULL);

	canvas_put(canvas, cell);
	if (canvas->column < canvas->columns)
		canvas->column++;
}

static void take_text(struct emulator *emulator, u8 code)
{
	struct canvas *canvas = &emulator->canvas;
	bool follows = canvas->column - 1 < canvas->columns && canvas->row < canvas->rows;
	u32 own = code == 0x7e ? U'→' : code == 0x7f ? U'←' : code == 0xff ? U'█' : 0;
	struct cell cell = { .ch = own, .glyph = code % GLYPHS };

	if (code < GLYPHS || own ||
	    emulator_decode(emulator, code, &cell,
			    follows ? &canvas->cells[canvas->row][canvas->column - 1] : NULL))
		print(emulator, cell);
}

static struct glyph glyph_of(const u8 *rows)
{
	struct glyph glyph;
	unsigned int y;

	for (y = 0; y < sizeof(glyph.rows); y++)
		glyph.rows[y] = rows[y] & FULL_ROW;
	return glyph;
}

static void define_glyph(struct emulator *emulator, const u8 *args)
{
	struct glyph glyph = glyph_of(args + 1);

	canvas_define(&emulator->canvas, args[0] % GLYPHS, &glyph);
}

static void save_glyph(struct emulator *emulator, const u8 *args)
{
	to_state(emulator)->banks[args[0] % BANKS][args[1] % GLYPHS] = glyph_of(args + 2);
}

static void load_bank(struct emulator *emulator, const u8 *args)
{
	u8 code;

	for (code = 0; code < GLYPHS; code++)
		canvas_define(&emulator->canvas, code,
			      &to_state(emulator)->banks[args[0] % BANKS][code]);
}

static void clear(struct emulator *emulator, const u8 *args)
{
	canvas_clear(&emulator->canvas);
}

/* The cursor */

static void go_to(struct emulator *emulator, const u8 *args)
{
	canvas_move(&emulator->canvas, (args[0] ?: 1) - 1, (args[1] ?: 1) - 1);
}

/* Move the cursor along the rows. After the last cell comes the first. */
static void step(struct canvas *canvas, int by)
{
	unsigned int cells = canvas->columns * canvas->rows;
	unsigned int cell = (canvas->row * canvas->columns + canvas->column + cells + by) % cells;

	canvas_move(canvas, cell % canvas->columns, cell / canvas->columns);
}

static void back(struct emulator *emulator, const u8 *args)
{
	step(&emulator->canvas, -1);
}

static void forward(struct emulator *emulator, const u8 *args)
{
	step(&emulator->canvas, 1);
}

static void backspace(struct emulator *emulator, const u8 *args)
{
	step(&emulator->canvas, -1);
	canvas_put(&emulator->canvas, BLANK_CELL);
}

/* Brightness */

/* The argument is a timeout in minutes. It is ignored, as lcd4linux sends a level there. */
static void switch_on(struct emulator *emulator, const u8 *args)
{
	emulator->canvas.appearance.dark = false;
}

static void switch_off(struct emulator *emulator, const u8 *args)
{
	emulator->canvas.appearance.dark = true;
}

static void set_brightness(struct emulator *emulator, const u8 *args)
{
	emulator->canvas.appearance.brightness = DIV_ROUND_UP(args[0] * 100, UINT8_MAX);
	emulator->canvas.appearance.step = 0;
	emulator->canvas.appearance.dark = false;
}

/* LCDd sends 3 for the brightest, though the maker's manual has it the other way round. */
static void set_level(struct emulator *emulator, const u8 *args)
{
	emulator->canvas.appearance.step = min(args[0] + 1, STEPS);
	emulator->canvas.appearance.dark = false;
}

/* LCDd never sends this command, so it follows the manual, where 0 is the brightest. */
static void save_level(struct emulator *emulator, const u8 *args)
{
	set_level(emulator, &(u8){ max(STEPS - 1 - args[0], 0) });
}

/* Questions, and hardware that is not there */

static void tell_type(struct emulator *emulator, const u8 *args)
{
	emulator_answer(emulator, emulator->canvas.rows > 2 ? TYPE_VK204_25 : TYPE_VK202_25);
}

static void tell_zero(struct emulator *emulator, const u8 *args)
{
	emulator_answer(emulator, 0);
}

/* The manual's answer is 16 bytes of customer data, but LCDd reads only two. */
static void tell_serial_number(struct emulator *emulator, const u8 *args)
{
	emulator_answer(emulator, 0);
	emulator_answer(emulator, 0);
}

/* A model with one output takes no number here, so any byte that is not one acts as usual. */
static void take_output_number(struct emulator *emulator, const u8 *args)
{
	if (args[0] < 1 || args[0] > OUTPUTS)
		take(emulator, args[0]);
}

/* A 1-Wire transaction has flags, the counts of bits to send and to receive, and its data. */
static void skip_transaction(struct emulator *emulator, const u8 *args)
{
	emulator->skipping = DIV_ROUND_UP(args[1], 8);
}

static void skip_one_wire(struct emulator *emulator, const u8 *args)
{
	emulator_log_skipped(emulator, PREFIX, 0xc8);
	if (args[0] == 1)
		emulator_expect(emulator, 3, skip_transaction);
}

static const struct command controls[] = {
	{ '\b', 0, backspace },
	{ '\n', 0, new_line },
	{ '\f', 0, clear },
	{ '\r', 0, move_to_row_start },
	{}
};

static const struct command commands[] = {
	{ 0x26, 0, tell_zero },		/* the key that was pressed */
	{ 0x35, 0, tell_serial_number },
	{ 0x36, 0, tell_zero },		/* the firmware's version */
	{ 0x37, 0, tell_type },
	{ 0x42, 1, switch_on },
	{ 0x46, 0, switch_off },
	{ 0x47, 2, go_to, VFD_MAX_COLUMNS },
	{ 0x48, 0, move_home },
	{ 0x4c, 0, back },
	{ 0x4d, 0, forward },
	{ 0x4e, 9, define_glyph },
	{ 0x56, 1, take_output_number },
	{ 0x57, 1, take_output_number },
	{ 0x58, 0, clear },
	{ 0x59, 1, set_level, STEPS },
	{ 0x91, 1, save_level, STEPS },
	{ 0x98, 1, set_brightness },	/* and save it */
	{ 0x99, 1, set_brightness },
	{ 0xc0, 1, load_bank, BANKS },
	{ 0xc1, 10, save_glyph },
	{ 0xc8, 1, skip_one_wire, 2 },

	/* Contrast, and a backlight's colour */
	SKIP(0x50, 1), SKIP(0xd0, 3),
	/* The firmware's own bars and big digits */
	SKIP(0x68, 0), SKIP(0x7c, 4), SKIP(0x73, 0), SKIP(0x76, 0), SKIP(0x3d, 2),
	SKIP(0x6d, 0), SKIP(0x6f, 3), SKIP(0x6e, 0), SKIP(0x23, 2),
	/* The keypad */
	SKIP(0x41, 0), SKIP(0x45, 0), SKIP(0x4f, 0), SKIP(0x55, 1),
	SKIP(0x60, 0), SKIP(0x7e, 1), SKIP(0xd5, 50),
	/* The port, and what is kept without power */
	SKIP(0x33, 1), SKIP(0x34, 16), SKIP(0x39, 1), SKIP(0x3a, 2), SKIP(0x40, START_SCREEN),
	SKIP(0xa0, 1), SKIP(0xa4, 2), SKIP(0x93, 1), SKIP(0xc2, 9),
	SKIP(0xc3, 2), SKIP(0xca, 3), SKIP(0xcb, 3),
	{}
};

static void take_command(struct emulator *emulator, const u8 *args)
{
	struct appearance *appearance = &emulator->canvas.appearance;
	const struct {
		u8 on, off;
		bool *mode;
	} switches[] = {
		{ 0x43, 0x44, &to_state(emulator)->wraps },
		{ 0x51, 0x52, &to_state(emulator)->scrolls },
		{ 0x4a, 0x4b, &appearance->underline },
		{ 0x53, 0x54, &appearance->block },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(switches); i++) {
		if (args[0] == switches[i].on || args[0] == switches[i].off) {
			*switches[i].mode = args[0] == switches[i].on;
			return;
		}
	}
	emulator_dispatch(emulator, commands, PREFIX, args[0]);
}

static void take(struct emulator *emulator, u8 byte)
{
	if (byte == PREFIX)
		emulator_expect(emulator, 1, take_command);
	else if (byte >= GLYPHS && byte < ' ')
		emulator_dispatch(emulator, controls, 0, byte);
	else
		take_text(emulator, byte);
}

static void reset(struct emulator *emulator)
{
	to_state(emulator)->wraps = true;
	to_state(emulator)->scrolls = true;
	memset(to_state(emulator)->banks, 0, sizeof(to_state(emulator)->banks));
}

/* A real VK202 has katakana from 0x80, but LCDd passes on its clients' Latin-1 as it is. */
const struct protocol matrix_orbital_protocol = {
	.name = "matrix-orbital",
	.size = sizeof(struct matrix_orbital),
	.code_page = "CP1252",
	.reset = reset,
	.take = take,
};
