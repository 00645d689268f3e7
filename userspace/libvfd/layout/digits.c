// SPDX-License-Identifier: GPL-2.0
/*
 * Digits over several rows. They are made of the built-in font's blocks, so
 * they leave the user's glyphs alone, and need no slot where the ROM has those.
 */

#include <wchar.h>

#include "layout.h"

static const wchar_t large[] = L"0123456789:.,-°";

#define MINUS_SIGN	0x2212
#define PITCH		4	/* from one character's drawing to the next */

/* A blank, a full cell, an upper bar, a lower bar, both bars, and a dot. */
#define PARTS		" #^_=o"

/*
 * Each of @rows has the characters of large[], drawn in PARTS, and @widths has the number
 * of columns of each. @shapes are the characters for the parts. The first face that a
 * display can show is taken.
 */
static const struct face {
	unsigned int count;
	const wchar_t *shapes;
	const char *widths;
	const char *rows[VFD_MAX_ROWS];
} faces[] = {
	{ 4, L" █▀▄ ■", "333333333311223",
	  { "#^# _#  ^^# ^^# # # #^^ #^^ ^^# #^# #^#                 #^#",
	    "# #  #  __# __# #_# #__ #__   # #_# #_# o           __  ^^^",
	    "# #  #  #     #   #   # # #   # # #   # o                  ",
	    "#_# _#_ #__ __#   # __# #_#   # #_# __#     _   _^         " } },

	{ 3, L" █▀▄", "333333333311123",
	  { "#^# _#  ^^# ^^# # # #^^ #^^ ^^# #^# #^# _               #^#",
	    "# #  #  #^^ ^^# ^^# ^^# #^#   # #^# ^^# _           ^^  ^^^",
	    "^^^ ^^^ ^^^ ^^^   ^ ^^^ ^^^   ^ ^^^ ^^^     ^   #          " } },

	{ 2, L" █▔▂⚌•", "333333333311221",
	  { "#^# ^#  ==# ==# #_# #== #== ^^# #=# #=# o           __  o",
	    "#_# _#_ #__ __#   # __# #_#   # #_# __# o   _   _o       " } },

	/* This one is from code page 437, for a display without slots. */
	{ 2, L" █▀▄≡■", "333333333311221",
	  { "#^# ^#  ^^# ^=# #_# #^^ #__ ^^# #=# #^# o           __  o",
	    "#_# _#_ #__ __#   # __# #_#   # #_# ^^# o   _   _^       " } },
};

/* Large characters stand a column apart. Without @roomy, only two digits do. */
static bool needs_gap(u32 before, u32 ch, bool roomy)
{
	return roomy ? before && wcschr(large, before) : before - '0' <= 9 && ch - '0' <= 9;
}

/* Draw one row through @line. Other characters stay small, on the last row. */
static void draw_row(const struct face *face, unsigned int number, const struct vfd_span *line,
		     bool roomy, struct vfd_span *row)
{
	unsigned int i, column, index;

	*row = (struct vfd_span){ .chars = row->chars, .drawn = true };
	for (i = 0; i < line->len && row->len < VFD_LINE_SIZE - PITCH; i++) {
		u32 ch = line->chars[i];

		if (!wcschr(large, ch)) {
			if (number + 1 == face->count && ch != VFD_NO_BREAK_SPACE)
				vfd_span_add(row, ch);
			else if (vfd_char_cells(ch))
				vfd_span_add(row, ' ');
			continue;
		}

		if (needs_gap(i ? line->chars[i - 1] : 0, ch, roomy))
			vfd_span_add(row, ' ');
		index = wcschr(large, ch) - large;
		for (column = 0; column < face->widths[index] - (u32)'0'; column++) {
			char part = face->rows[number][index * PITCH + column];

			vfd_span_add(row, face->shapes[strcspn(PARTS, (char[]){ part, '\0' })]);
		}
	}
}

static const struct face *find_face(struct vfd_layout *layout, unsigned int rows)
{
	const struct face *face;

	for (face = faces; face < faces + ARRAY_SIZE(faces); face++) {
		if (face->count <= rows &&
		    vfd_true_shapes(layout, face->shapes) == BIT(wcslen(face->shapes)) - 1)
			return face;
	}
	return NULL;
}

static unsigned int stay_small(struct vfd_layout *layout, unsigned int count, const char *reason)
{
	vfd_layout_warn(layout, "the digits stay small, as %s", reason);
	return count;
}

/**
 * vfd_enlarge() - make the first line as tall as the others leave room for
 * @layout: The call.
 * @lines: Has one for each of the place's rows, and one more to work in.
 * @count: The number of those that the text uses.
 *
 * Return: the number that it uses then.
 */
unsigned int vfd_enlarge(struct vfd_layout *layout, struct vfd_span *lines, unsigned int count)
{
	struct vfd_span first = lines[0], rows[VFD_MAX_ROWS], *spare = lines + count;
	const struct face *face;
	unsigned int i;
	bool roomy;

	for (i = 0; i < first.len; i++)
		first.chars[i] = first.chars[i] == MINUS_SIGN ? '-' : first.chars[i];
	for (i = 0; i < first.len && !wcschr(large, first.chars[i]);)
		i++;
	if (i == first.len)
		return count;
	if (count >= layout->rows)
		return stay_small(layout, count, "they need two rows");
	face = find_face(layout, layout->rows - count + 1);
	if (!face)
		return stay_small(layout, count, "the display has too few glyph slots");

	draw_row(face, 0, &first, true, spare);
	roomy = spare->cells <= layout->width;
	draw_row(face, 0, &first, roomy, spare);
	if (spare->cells > layout->width)
		return stay_small(layout, count, "they would be too wide");

	first.direction = vfd_direction_of(layout, &first);
	if (first.direction)
		layout->err = layout->err ?: vfd_reorder(&first);
	for (i = 0; i < face->count; i++) {
		rows[i] = spare[i];
		draw_row(face, i, &first, roomy, &rows[i]);
	}
	memmove(lines + face->count, lines + 1, (count - 1) * sizeof(*lines));
	memcpy(lines, rows, face->count * sizeof(*lines));
	return count - 1 + face->count;
}
