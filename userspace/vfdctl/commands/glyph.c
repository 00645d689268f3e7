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

struct drawing {
	const char *name;
	unsigned int line;
	unsigned int dots;
	u8 bits;
};

static void take_char(struct drawing *drawing, u32 ch)
{
	struct text shown = {};

	if (ch && wcschr(LIT DARK, ch)) {
		drawing->bits = drawing->bits << 1 | !!wcschr(LIT, ch);
		drawing->dots++;
	} else if (!wcschr(SPACING INVISIBLE, ch)) {
		text_add_char(&shown, ch);
		fail(STATUS_USAGE, "%s, line %u: '%s' is no dot; " HOW, drawing->name,
		     drawing->line, printable(shown));
	}
}

static void take_line(struct drawing *drawing, struct text line)
{
	size_t at = 0;
	u32 ch;

	drawing->line++;
	drawing->dots = 0;
	drawing->bits = 0;
	while (at < line.len) {
		at += next_char(line.bytes + at, line.len - at, &ch);
		take_char(drawing, ch);
	}

	if (drawing->dots && drawing->dots != VFD_GLYPH_COLUMNS)
		fail(STATUS_USAGE, "%s, line %u: the row has %u dots; " HOW, drawing->name,
		     drawing->line, drawing->dots);
}

static void read_glyph(const char *path, u8 dots[VFD_GLYPH_MAX_ROWS])
{
	struct drawing drawing = { .name = strcmp(path, "-") ? path : "the input" };
	struct text file = read_file(path), rest = file, line;
	unsigned int rows = 0;

	while (next_line(&rest, &line)) {
		take_line(&drawing, line);
		if (!drawing.dots)
			continue;
		if (rows == VFD_GLYPH_MAX_ROWS)
			fail(STATUS_USAGE, "%s, line %u: one row too many; " HOW, drawing.name,
			     drawing.line);
		dots[rows++] = drawing.bits;
	}
	if (rows < VFD_GLYPH_ROWS)
		fail(STATUS_USAGE, "%s has %u rows; " HOW, drawing.name, rows);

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
		vfd = open_lasting(args, "with no kernel driver a glyph lasts for one run; print it too: vfdctl print --escapes \"$(vfdctl glyph --escape 0 FILE)\"");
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
