// SPDX-License-Identifier: GPL-2.0
/*
 * Digits over several rows. They are made of the built-in font's blocks, so
 * they leave the user's glyphs alone, and need no slot where the ROM has those.
 */

#include "screen.h"

#define DIGIT_COLUMNS	3
#define COLON		10

/* A blank, a full cell, an upper bar, a lower bar, both bars, and a dot. */
#define PARTS		" #^_=o"

/*
 * Each of @rows has 0 to 9 and a colon, a blank apart, drawn in PARTS. @shapes
 * are the characters for those. The first face that a display can show is taken.
 */
static const struct face {
	unsigned int count;
	const wchar_t *shapes;
	const char *rows[4];
} faces[] = {
	{ 4, L" █▀▄ ■",
	  { "#^# _#  ^^# ^^# # # #^^ #^^ ^^# #^# #^#  ",
	    "# #  #  __# __# #_# #__ #__   # #_# #_# o",
	    "# #  #  #     #   #   # # #   # # #   # o",
	    "#_# _#_ #__ __#   # __# #_#   # #_# __#  " } },

	{ 3, L" █▀▄",
	  { "#^# _#  ^^# ^^# # # #^^ #^^ ^^# #^# #^# _",
	    "# #  #  #^^ ^^# ^^# ^^# #^#   # #^# ^^# _",
	    "^^^ ^^^ ^^^ ^^^   ^ ^^^ ^^^   ^ ^^^ ^^^  " } },

	{ 2, L" █▔▂⚌•",
	  { "#^# ^#  ==# ==# #_# #== #== ^^# #=# #=# o",
	    "#_# _#_ #__ __#   # __# #_#   # #_# __# o" } },

	/* From code page 437, for a display without slots. */
	{ 2, L" █▀▄≡■",
	  { "#^# ^#  ^^# ^=# #_# #^^ #__ ^^# #=# #^# o",
	    "#_# _#_ #__ __#   # __# #_#   # #_# ^^# o" } },
};

static bool can_show_face(const struct layout *layout, const struct face *face)
{
	struct shapes shapes = { .layout = layout };
	const wchar_t *ch = face->shapes;

	while (*ch && take_shape(&shapes, *ch))
		ch++;
	return !*ch;
}

static bool is_big(char byte)
{
	return isdigit((u8)byte) || byte == ':';
}

/* One row through @line. Whatever is no digit or colon stays small, on the last row. */
static struct text draw_row(const struct layout *layout, const struct face *face,
			    unsigned int row, struct text line, bool roomy)
{
	const char *at = line.bytes, *end = at + line.len, *parts = face->rows[row];
	struct text out = {}, small;
	unsigned int i, first;

	while (at < end) {
		for (small = (struct text){ (char *)at, 0 }; at < end && !is_big(*at); at++)
			small.len++;
		if (row + 1 == face->count)
			text_add(&out, small.bytes, small.len);
		else
			text_printf(&out, "%*s", count_cells(layout, small), "");
		if (at == end)
			break;

		if (at > line.bytes && !small.len && (roomy || (*at != ':' && at[-1] != ':')))
			text_add_char(&out, ' ');

		first = (*at == ':' ? COLON : *at - '0') * (DIGIT_COLUMNS + 1);
		for (i = first; i < first + DIGIT_COLUMNS && parts[i]; i++)
			text_add_char(&out, face->shapes[strchr(PARTS, parts[i]) - PARTS]);
		at++;
	}
	return out;
}

static bool fits(const struct layout *layout, const struct face *face, struct text line, bool roomy)
{
	struct text row = draw_row(layout, face, 0, line, roomy);
	unsigned int cells = count_cells(layout, row);

	free(row.bytes);
	return cells <= layout->width;
}

/**
 * add_big_digits() - draw a line's digits and colons large
 * @out: Gets rows of equal width, with an LF between them.
 * @layout: Where they are to go.
 * @line: The line.
 * @most_rows: How tall they may be.
 *
 * Return: why that cannot be done, or %NULL.
 */
const char *add_big_digits(struct text *out, const struct layout *layout, struct text line,
			   int most_rows)
{
	const struct face *face = faces, *end = faces + ARRAY_SIZE(faces);
	unsigned int i;
	bool roomy;

	if (most_rows < 2)
		return "they need two rows";

	while (face < end && ((int)face->count > most_rows || !can_show_face(layout, face)))
		face++;
	if (face == end)
		return "the display has too few glyph slots";

	roomy = fits(layout, face, line, true);
	if (!roomy && !fits(layout, face, line, false))
		return "they would be too wide";

	for (i = 0; i < face->count; i++) {
		struct text row = draw_row(layout, face, i, line, roomy);

		if (i)
			text_add_char(out, '\n');
		text_add(out, row.bytes, row.len);
		free(row.bytes);
	}
	return NULL;
}
