// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl glyph: a user's glyph from a drawing.
 */

#include <err.h>
#include <wchar.h>

#include "../text/strings.h"

#define LIT	L"#Xx*@1█■"
#define DARK	L".-_0·░□"
#define SPACING	L" \t\r\f,\x1a\xa0"
#define INVISIBLE	L"\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufe0e\ufe0f\ufeff"

#define HOW	"draw 7 rows of 5 dots, # for a lit one and . for a dark one"

/* Returns a line's dots as bits, or -1 if it has none. */
static int parse_row(const char *name, unsigned int number, struct text line)
{
	unsigned int count = 0;
	size_t at = 0;
	u8 bits = 0;
	u32 ch;

	while (at < line.len) {
		at += next_char(line.bytes + at, line.len - at, &ch);
		if (wcschr(LIT DARK, ch)) {
			bits = bits << 1 | !!wcschr(LIT, ch);
			count++;
		} else if (!wcschr(SPACING INVISIBLE, ch)) {
			struct text shown = {};

			text_add_char(&shown, ch);
			fail(STATUS_USAGE, "%s, line %u: '%s' is no dot; " HOW, name, number,
			     printable(shown));
		}
	}

	if (count && count != VFD_GLYPH_COLUMNS)
		fail(STATUS_USAGE, "%s, line %u: the row has %u dots; " HOW, name, number, count);
	return count ? bits : -1;
}

static void read_glyph(const char *path, u8 dots[VFD_GLYPH_MAX_ROWS])
{
	const char *name = strcmp(path, "-") ? path : "the input";
	struct text file = read_file(path), rest = file, line;
	unsigned int number = 0, rows = 0;

	while (next_line(&rest, &line)) {
		int bits = parse_row(name, ++number, line);

		if (bits < 0)
			continue;
		if (rows == VFD_GLYPH_MAX_ROWS)
			fail(STATUS_USAGE, "%s, line %u: one row too many; " HOW, name, number);
		dots[rows++] = bits;
	}
	if (rows < VFD_GLYPH_ROWS)
		fail(STATUS_USAGE, "%s has %u rows; " HOW, name, rows);

	free(file.bytes);
}

/* The hex digits a to f also name the last six, as they do on the device. */
static unsigned int parse_slot(const char *text)
{
	if (isxdigit((u8)text[0]) && !text[1])
		return strtoul(text, NULL, 16);
	return parse_number("the slot", text, 0, VFD_USER_GLYPHS - 1);
}

int run_glyph(const struct args *args)
{
	unsigned int slot = parse_slot(args->words[0]);
	u8 dots[VFD_GLYPH_MAX_ROWS] = {};
	struct vfd *vfd = NULL;
	const char *text;

	read_glyph(args->count > 1 ? args->words[1] : "-", dots);
	if (!args->escape) {
		vfd = open_lasting(args,
				   "with no kernel driver a glyph lasts for one run; print it too: vfdctl print --escapes \"$(vfdctl glyph --escape 0 FILE)\"");
		if (!atoi(get(vfd, "glyph_slots")))
			warnx("this display has no glyph slots, and will show the glyph as ?");
		if (dots[VFD_GLYPH_ROWS] && atoi(get(vfd, "glyph_rows")) == VFD_GLYPH_ROWS)
			warnx("this display's cells have seven rows, so the eighth will not show");
	}

	text = vfd_glyph(vfd, slot, dots, VFD_GLYPH_MAX_ROWS, 0);
	must(!text);
	puts(text);
	return vfd ? close_display(vfd, args) : STATUS_OK;
}
