// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl glyph: a user's glyph from a drawing.
 */

#include <err.h>
#include <wchar.h>

#include "engine/decode/unicode.h"
#include "engine/decode/utf8.h"
#include "../vfdctl.h"

#define LIT	L"#Xx*@1█■"
#define DARK	L".-_0·░□"
#define SPACING	L" \t\r\f,\x1a\xa0"

#define HOW	"draw 7 rows of 5 dots, # for a lit one and . for a dark one"

/* Drawings for an HD44780 have an eighth row, for its cursor. */
#define MOST_ROWS	(VFD_GLYPH_ROWS + 1)

struct drawing {
	const char *name;
	unsigned int line;
	unsigned int dots;
	u8 bits;
};

static void take_chars(struct drawing *drawing, const u32 *chars, unsigned int count)
{
	char shown[VFD_UTF8_MAX + 1] = "";

	for (; count; count--, chars++) {
		if (*chars && wcschr(LIT DARK, *chars)) {
			drawing->bits = drawing->bits << 1 | !!wcschr(LIT, *chars);
			drawing->dots++;
		} else if (!*chars ||
			   !(wcschr(SPACING, *chars) || vfd_char_is_zero_width(*chars))) {
			vfd_utf8_encode(*chars < ' ' ? 0x2400 + *chars : *chars, shown);
			fail(STATUS_USAGE, "%s, line %u: '%s' is no dot; " HOW, drawing->name,
			     drawing->line, shown);
		}
	}
}

static void take_line(struct drawing *drawing, struct text line)
{
	struct vfd_utf8 utf8 = {};
	u32 chars[VFD_UTF8_MAX];
	size_t i;

	drawing->line++;
	drawing->dots = 0;
	drawing->bits = 0;
	for (i = 0; i < line.len; i++)
		take_chars(drawing, chars, vfd_utf8_decode(&utf8, line.bytes[i], chars));
	take_chars(drawing, chars, vfd_utf8_flush(&utf8, chars));

	if (drawing->dots && drawing->dots != VFD_GLYPH_COLUMNS)
		fail(STATUS_USAGE, "%s, line %u: the row has %u dots; " HOW, drawing->name,
		     drawing->line, drawing->dots);
}

static struct vfd_glyph read_glyph(const char *path)
{
	struct drawing drawing = { .name = strcmp(path, "-") ? path : "the input" };
	struct text file = read_file(path), rest = file, line;
	struct vfd_glyph glyph;
	unsigned int rows = 0;

	while (next_line(&rest, &line)) {
		take_line(&drawing, line);
		if (!drawing.dots)
			continue;
		if (rows < VFD_GLYPH_ROWS)
			glyph.rows[rows] = drawing.bits;
		else if (drawing.bits || rows == MOST_ROWS)
			fail(STATUS_USAGE, "%s, line %u: one row too many; " HOW, drawing.name,
			     drawing.line);
		rows++;
	}
	if (rows < VFD_GLYPH_ROWS)
		fail(STATUS_USAGE, "%s has %u rows; " HOW, drawing.name, rows);

	free(file.bytes);
	return glyph;
}

/* As the escape has it, a to f also name the last six. */
static unsigned int parse_slot(const char *text)
{
	if (isxdigit((u8)text[0]) && !text[1])
		return hex_to_bin(text[0]);
	return parse_number("the slot", text, 0, VFD_USER_GLYPHS - 1);
}

int run_glyph(const struct args *args)
{
	unsigned int slot = parse_slot(args->words[0]), row;
	char escape[32], ch[VFD_UTF8_MAX + 1] = "";
	struct vfd_glyph glyph;
	int len;

	if (!args->escape && is_direct(args))
		fail(STATUS_USAGE, "with no kernel driver a glyph lasts for one run; %s",
		     "print it with the text: vfdctl print \"$(vfdctl glyph --escape 0 FILE)\"");

	glyph = read_glyph(args->count > 1 ? args->words[1] : "-");
	len = sprintf(escape, "\033[LG%x", slot);
	for (row = 0; row < VFD_GLYPH_ROWS; row++)
		len += sprintf(escape + len, "%02x", glyph.rows[row]);
	len += sprintf(escape + len, "00;");

	if (!args->escape) {
		struct vfd *vfd = open_display(args);

		if (!atoi(get(vfd, "glyph_slots")))
			warnx("this display has no glyph slots, and will show the glyph as ?");
		must(vfd_write(vfd, escape, len, VFD_APPEND));
		close_display(vfd, args);
	}

	vfd_utf8_encode(VFD_USER_GLYPH_BASE + slot, ch);
	printf("%s%s\n", args->escape ? escape : "", ch);
	return STATUS_OK;
}
