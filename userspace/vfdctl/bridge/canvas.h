/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a client of the bridge has drawn, and the text that shows it on a display.
 * A client's bytes only ever choose among cells, so none can become an escape.
 */
#ifndef BRIDGE_CANVAS_H
#define BRIDGE_CANVAS_H

#include "engine/base/types.h"

#define GLYPH_COLUMNS	5
#define GLYPH_ROWS	7

/* Rows from the top, with bit 4 at the left. */
struct glyph {
	u8 rows[GLYPH_ROWS];
};

/**
 * struct cell - one place on the canvas
 * @text: A printable character, in UTF-8. If it is empty, the cell shows a glyph.
 * @glyph: That glyph's code.
 */
struct cell {
	char text[4];
	u8 glyph;
};

/**
 * struct look - what goes to the display as settings
 * @brightness: In percent.
 * @dark: The display is off, and keeps its @brightness.
 * @underline: The steady cursor is on.
 * @block: The blinking one is, which hides the other.
 * @blink_ms: How long the screen is lit, and then dark; or 0.
 * @marks: The triangles that are lit, with bit 0 at the left.
 */
struct look {
	unsigned int brightness;
	bool dark;
	bool underline;
	bool block;
	unsigned int blink_ms;
	u64 marks;
};

/**
 * struct canvas - the screen of the display that a client believes in
 * @columns: Its width.
 * @rows: Its height.
 * @cells: Row by row.
 * @glyphs: By the client's codes.
 * @column: The cursor, from 0. It may be off the screen, where nothing is printed.
 * @row: Likewise.
 * @look: Its settings.
 * @changed: Cells or glyphs were written since the text was last made.
 */
struct canvas {
	unsigned int columns, rows;
	struct cell *cells;
	struct glyph glyphs[256];
	unsigned int column, row;
	struct look look;
	bool changed;
};

#define BLANK_CELL	((struct cell){ .text = " " })

void canvas_move(struct canvas *canvas, unsigned int column, unsigned int row);
void canvas_put(struct canvas *canvas, struct cell cell);
void canvas_define(struct canvas *canvas, u8 code, const struct glyph *glyph);
void canvas_clear(struct canvas *canvas);
void canvas_clear_row(struct canvas *canvas);
void canvas_scroll(struct canvas *canvas, bool up);
void canvas_slide_row(struct canvas *canvas, bool left);

/* A real display's size, and how many drawn shapes one of its screens can have. */
struct extent {
	unsigned int columns, rows, glyph_slots;
};

/*
 * text.c. The text that makes a display show as much of @canvas as fits, to be
 * freed; or %NULL without memory.
 */
char *canvas_text(const struct canvas *canvas, const struct extent *extent);

#endif
