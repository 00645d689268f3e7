// SPDX-License-Identifier: GPL-2.0
/*
 * A pole display's characters: code pages, national sets, glyphs and whole rows.
 */

#include <wchar.h>

#include "pole.h"

#define PAGES	54

/* The code pages of ESC t, by make. All makes agree on those under MAKE_ANY. */
static const char * const pages[][PAGES] = {
	[MAKE_ANY] = { "CP437", "SHIFT_JIS", "CP850", "CP860", "CP863", "CP865", [19] = "CP858" },
	[MAKE_EPSON] = {
		[11] = "CP851", [13] = "CP857", "CP737", "ISO-8859-7", "CP1252", "CP866", "CP852",
		[21] = "CP874", [33] = "CP775", "CP855", "CP861", "CP862", "CP864", "CP869",
		[39] = "ISO-8859-2", "ISO-8859-15", [44] = "CP1125", "CP1250", "CP1251", "CP1253",
		[48] = "CP1254", "CP1255", "CP1256", "CP1257", "CP1258", "RK1048",
	},
	[MAKE_AURES] = {
		[9] = "CP852", "CP862", "CP866", "CP1251", "CP1254", "CP1255", "CP1257", "CP1252",
		[17] = "CP1253", "CP1250",
	},
	[MAKE_BIXOLON] = {
		[14] = "CP1250", "CP1251", "CP1252", "CP866", "CP852", [21] = "CP862",
		[25] = "CP1254", "CP1257", "CP864", "CP775", "CP737", "CP1253", "CP857",
		[33] = "CP1255", [36] = "CP855", [40] = "CP1256", "CP1258",
	},
};

/*
 * The national sets of ESC R. Each replaces the twelve characters of the first line. They
 * are close to the sets of ISO 646, but not the same.
 */
static const wchar_t countries[][13] = {
	L"#$@[\\]^`{|}~",	/* USA */
	L"#$à°ç§^`éùè¨",	/* France */
	L"#$§ÄÖÜ^`äöüß",	/* Germany */
	L"£$@[\\]^`{|}~",	/* UK */
	L"#$@ÆØÅ^`æøå~",	/* Denmark 1 */
	L"#¤ÉÄÖÅÜéäöåü",	/* Sweden */
	L"#$@°\\é^ùàòèì",	/* Italy */
	L"₧$@¡Ñ¿^`¨ñ}~",	/* Spain */
	L"#$@[¥]^`{|}~",	/* Japan */
	L"#¤ÉÆØÅÜéæøåü",	/* Norway */
	L"#$ÉÆØÅÜéæøåü",	/* Denmark 2 */
};

/* The letters by which the CD5220's ESC f names the same sets, in the same order. */
static const char country_letters[] = "AFGUDWISJNE";

/* With no make named, Epson's number counts, and another's where Epson has none. */
static const char *page_name(struct emulator *emulator, u8 number)
{
	enum make make = emulator->make ?: to_pole(emulator)->is_aures ? MAKE_AURES : MAKE_ANY;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(pages) && number < PAGES; i++) {
		if (pages[i][number] && (!i || i == make || !make || make == MAKE_PARTNER))
			return pages[i][number];
	}
	return NULL;
}

void select_page(struct emulator *emulator, const u8 *args)
{
	if (!emulator_load_page(emulator, page_name(emulator, args[0])))
		emulator_log_skipped(emulator, ESC, 't');
}

/* The CD5220's ESC c. With a digit it is a printer's command, which has one more byte. */
void select_page_by_letter(struct emulator *emulator, const u8 *args)
{
	static const char * const by_letter[UINT8_MAX + 1] = {
		['A'] = "CP437", ['J'] = "SHIFT_JIS", ['L'] = "CP852", ['R'] = "CP866",
	};

	emulator->skipping = isdigit(args[0]) ? 1 : 0;
	if (!emulator_load_page(emulator, by_letter[args[0]]))
		emulator_log_skipped(emulator, ESC, 'c');
}

void select_country(struct emulator *emulator, const u8 *args)
{
	if (args[0] < ARRAY_SIZE(countries))
		to_pole(emulator)->country = args[0];
}

void select_country_by_letter(struct emulator *emulator, const u8 *args)
{
	const char *letter = memchr(country_letters, args[0], strlen(country_letters));

	to_pole(emulator)->country = letter ? letter - country_letters : 0;
}

/* Returns whether @code completes a @cell. */
static bool decode(struct emulator *emulator, u8 code, struct cell *cell)
{
	struct pole *pole = to_pole(emulator);
	const wchar_t *national;

	if (pole->uses_glyphs && pole->has_glyph[code] && !emulator->page.len)
		*cell = (struct cell){ .glyph = code };
	else if (!emulator_decode(emulator, code, cell, pole->last_cell))
		return false;

	national = cell->ch ? wcschr(countries[0], cell->ch) : NULL;
	if (national)
		cell->ch = countries[pole->country][national - countries[0]];
	cell->point = pole->point;
	pole->point = 0;
	return true;
}

/* A row scrolls only when a character needs room, and not when its last cell is filled. */
static void print(struct emulator *emulator, struct cell cell)
{
	struct canvas *canvas = &emulator->canvas;
	struct pole *pole = to_pole(emulator);
	bool at_end = canvas->column == canvas->columns - 1;
	bool stays = at_end && pole->mode == SCROLL_HORIZONTALLY;

	pole->last_cell = &canvas->cells[canvas->row][canvas->column];
	if (stays && (pole->filled_row || pole->last_cell->ch != ' '))
		canvas_slide_row(canvas, true);
	canvas_put(canvas, cell);
	if (!stays)
		move_right(emulator, NULL);
	pole->filled_row = at_end;
}

/* Take a byte that is not a control code. */
void take_text(struct emulator *emulator, u8 code)
{
	struct pole *pole = to_pole(emulator);
	struct cell cell;

	if (!decode(emulator, code, &cell))
		return;

	if (!pole->line_for) {
		print(emulator, cell);
	} else if (pole->line_len < MOST_BANNER) {
		pole->last_cell = &pole->line[pole->line_len++];
		*pole->last_cell = cell;
	}
}

/* The CD5220's ESC Q: A is the upper row, B the lower, and D the upper one scrolling. */
void start_line(struct emulator *emulator, const u8 *args)
{
	struct pole *pole = to_pole(emulator);

	pole->line_len = 0;
	if (args[0] == 'A' || args[0] == 'B' || args[0] == 'D')
		pole->line_for = args[0];
	else
		emulator_log_skipped(emulator, ESC, 'Q');
}

void end_line(struct emulator *emulator)
{
	struct canvas *canvas = &emulator->canvas;
	struct pole *pole = to_pole(emulator);
	unsigned int row = pole->line_for == 'B';

	/* A row of more than 20 characters is meant for wider glass. */
	if (pole->line_for != 'D' && pole->line_len > canvas->columns)
		emulator_reach(emulator, canvas->columns, row);

	canvas_clear_row(canvas, row);
	memcpy(canvas->cells[row], pole->line,
	       min(pole->line_len, canvas->columns) * sizeof(*pole->line));
	if (pole->line_for == 'D') {
		memcpy(canvas->banner, pole->line, sizeof(canvas->banner));
		canvas->banner_len = pole->line_len;
	}
	pole->line_for = 0;
}

/* Glyphs: ESC & height first last, and for each code its width and its columns */

static void take_width(struct emulator *emulator, const u8 *args);

static void next_glyph(struct emulator *emulator)
{
	if (to_pole(emulator)->defining++ < to_pole(emulator)->last)
		emulator_expect(emulator, 1, take_width);
}

static void take_columns(struct emulator *emulator, const u8 *columns)
{
	struct pole *pole = to_pole(emulator);
	struct glyph glyph = {};
	unsigned int x, y;

	/* Bit 6 is at the top. */
	for (x = 0; x < emulator->wanted; x++) {
		for (y = 0; y < VFD_GLYPH_ROWS; y++) {
			if (columns[x] & BIT(VFD_GLYPH_ROWS - 1 - y))
				glyph.rows[y] |= BIT(VFD_GLYPH_COLUMNS - 1 - x);
		}
	}
	canvas_define(&emulator->canvas, pole->defining, &glyph);
	pole->has_glyph[pole->defining] = true;
	next_glyph(emulator);
}

static void take_width(struct emulator *emulator, const u8 *args)
{
	unsigned int width = args[0], height = to_pole(emulator)->height;

	if (height != 1 || width > VFD_GLYPH_COLUMNS) {
		emulator_log_skipped(emulator, ESC, '&');
		emulator->skipping = width * height;
		next_glyph(emulator);
	} else {
		emulator_expect(emulator, width, take_columns);
	}
}

void define_glyphs(struct emulator *emulator, const u8 *args)
{
	struct pole *pole = to_pole(emulator);

	pole->height = args[0];
	pole->defining = args[1];
	pole->last = args[2];
	if (pole->defining <= pole->last)
		emulator_expect(emulator, 1, take_width);
}

void use_glyphs(struct emulator *emulator, const u8 *args)
{
	to_pole(emulator)->uses_glyphs = args[0] & 1;
}

void forget_glyph(struct emulator *emulator, const u8 *args)
{
	to_pole(emulator)->has_glyph[args[0]] = false;
}
