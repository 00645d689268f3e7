/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A canvas, as a real display can show it.
 */
#ifndef BRIDGE_PICTURE_H
#define BRIDGE_PICTURE_H

#include <wchar.h>

#include "canvas.h"

/* The character that prints glyph 0. The other glyphs follow it. */
#define FIRST_SHAPE	0xe000

/**
 * struct extent - what a real display has room for
 * @columns: Its width.
 * @rows: Its height.
 * @glyph_slots: How many drawn shapes one of its screens can have.
 * @eighth_row: Its cells have the last row of a &struct glyph.
 */
struct extent {
	unsigned int columns, rows, glyph_slots;
	bool eighth_row;
};

/**
 * struct picture - a whole screen
 * @text: A line for each row. A cell is one character, and perhaps an accent.
 * @len: The length of @text, without its NUL.
 * @shapes: The glyphs that @text prints, in the order in which they first appear.
 * @nr_shapes: How many there are.
 */
struct picture {
	wchar_t text[VFD_MAX_ROWS * (2 * VFD_MAX_ROW_CHARS + 1) + 1];
	unsigned int len;
	struct glyph shapes[VFD_USER_GLYPHS];
	unsigned int nr_shapes;
};

void draw_picture(struct picture *picture, const struct canvas *canvas,
		  const struct extent *extent);

#endif
