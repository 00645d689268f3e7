// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl glyph: a user's glyph from a drawing.
 */

#include <err.h>
#include <wchar.h>

#include "../text/screen.h"

#define LIT	L"#Xx*@1█■"
#define DARK	L".-_0·░□"
#define SPACING	L" \t\r\f,\x1a\xa0"

#define HOW	"draw 7 rows of 5 dots, # for a lit one and . for a dark one"

/* Drawings for an HD44780 have an eighth row, which only such glass shows. */
#define MOST_ROWS	(GLYPH_ROWS + 1)

struct drawing {
	const char *name;
	unsigned int line;
	unsigned int dots;
	u8 bits;
};

static void take_char(struct drawing *drawing, u32 ch)
{
	char shown[VFD_CHAR_SIZE + 1] = "";

	if (ch && wcschr(LIT DARK, ch)) {
		drawing->bits = drawing->bits << 1 | !!wcschr(LIT, ch);
		drawing->dots++;
	} else if (!wcschr(SPACING, ch) && !vfd_is_zero_width(ch)) {
		vfd_encode_char(ch < ' ' ? U'␀' + ch : ch, shown);
		fail(STATUS_USAGE, "%s, line %u: '%s' is no dot; " HOW, drawing->name,
		     drawing->line, shown);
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
		at += vfd_next_char(line.bytes + at, line.len - at, &ch);
		take_char(drawing, ch);
	}

	if (drawing->dots && drawing->dots != GLYPH_COLUMNS)
		fail(STATUS_USAGE, "%s, line %u: the row has %u dots; " HOW, drawing->name,
		     drawing->line, drawing->dots);
}

static void read_glyph(const char *path, u8 dots[MOST_ROWS])
{
	struct drawing drawing = { .name = strcmp(path, "-") ? path : "the input" };
	struct text file = read_file(path), rest = file, line;
	unsigned int rows = 0;

	while (next_line(&rest, &line)) {
		take_line(&drawing, line);
		if (!drawing.dots)
			continue;
		if (rows == MOST_ROWS)
			fail(STATUS_USAGE, "%s, line %u: one row too many; " HOW, drawing.name,
			     drawing.line);
		dots[rows++] = drawing.bits;
	}
	if (rows < GLYPH_ROWS)
		fail(STATUS_USAGE, "%s has %u rows; " HOW, drawing.name, rows);

	free(file.bytes);
}

/* As the escape has it, a to f also name the last six. */
static unsigned int parse_slot(const char *text)
{
	if (isxdigit((u8)text[0]) && !text[1])
		return hex_to_bin(text[0]);
	return parse_number("the slot", text, 0, GLYPHS - 1);
}

int run_glyph(const struct args *args)
{
	unsigned int slot = parse_slot(args->words[0]), row;
	char escape[32], ch[VFD_CHAR_SIZE + 1] = "";
	u8 dots[MOST_ROWS] = {};
	int len;

	if (!args->escape && is_direct(args))
		fail(STATUS_USAGE, "with no kernel driver a glyph lasts for one run; %s",
		     "print it too: vfdctl print --escapes \"$(vfdctl glyph --escape 0 FILE)\"");

	read_glyph(args->count > 1 ? args->words[1] : "-", dots);
	len = sprintf(escape, "\033[LG%x", slot);
	for (row = 0; row < MOST_ROWS; row++)
		len += sprintf(escape + len, "%02x", dots[row]);
	len += sprintf(escape + len, ";");

	if (!args->escape) {
		struct vfd *vfd = open_display(args);

		if (!atoi(get(vfd, "glyph_slots")))
			warnx("this display has no glyph slots, and will show the glyph as ?");
		if (dots[GLYPH_ROWS] && !vfd_has_eighth_row(vfd))
			warnx("this display's cells have seven rows, so the eighth will not show");
		must(vfd_write(vfd, escape, len, VFD_APPEND));
		close_display(vfd, args);
	}

	vfd_encode_char(FIRST_GLYPH + slot, ch);
	printf("%s%s\n", args->escape ? escape : "", ch);
	return STATUS_OK;
}
