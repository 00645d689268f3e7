/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BRIDGE_PICTURE_H
#define BRIDGE_PICTURE_H

#include "canvas.h"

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

/* The text that makes a display show @canvas, to be freed; or %NULL without memory. */
char *picture_of(const struct canvas *canvas, const struct extent *extent);

#endif
