/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a client of the bridge has drawn. Its bytes only ever choose among cells,
 * so none can become an escape.
 */
#ifndef BRIDGE_CANVAS_H
#define BRIDGE_CANVAS_H

#include "../vfdctl.h"

#define MOST_BANNER	128

#define FULL_ROW	0x1f

/* Rows from the top, with bit 4 at the left. Only some glass has the last. */
struct glyph {
	u8 rows[VFD_GLYPH_MAX_ROWS];
};

/**
 * struct cell - one place on the canvas
 * @ch: A printable character; or 0, if the cell shows a glyph.
 * @accent: A character of no width that goes with it, or 0.
 * @glyph: That glyph's code.
 * @point: The point or comma that is lit beside it, or 0.
 */
struct cell {
	u32 ch, accent;
	u8 glyph;
	char point;
};

#define OWN_BRIGHTNESS	(-1)
#define STEPS		4

/**
 * struct look - what goes to the display as settings
 * @brightness: In percent, if @step is 0. %OWN_BRIGHTNESS is the display's own.
 * @step: From 1 to %STEPS, for clients that know only so many levels.
 * @dark: The display is off, and keeps its brightness.
 * @underline: The steady cursor is on.
 * @block: The blinking one is, which hides the other.
 * @blink_ms: How long the screen is lit, and then dark; or 0.
 * @marks: The triangles that are lit, with bit 0 at the left.
 */
struct look {
	int brightness;
	unsigned int step;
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
 * @cells: They stay where they are if the size changes.
 * @banner: A text that scrolls in the place of the top row.
 * @banner_len: Its length; 0 if there is none.
 * @glyphs: By the client's codes.
 * @column: The cursor, from 0. It may be off the screen, where nothing is printed.
 * @row: Likewise.
 * @look: Its settings.
 * @changed: Cells or glyphs were written since the text was last made.
 */
struct canvas {
	unsigned int columns, rows;
	struct cell cells[VFD_MAX_ROWS][VFD_MAX_COLUMNS];
	struct cell banner[MOST_BANNER];
	unsigned int banner_len;
	struct glyph glyphs[256];
	unsigned int column, row;
	struct look look;
	bool changed;
};

#define BLANK_CELL	((struct cell){ .ch = ' ' })

void canvas_move(struct canvas *canvas, unsigned int column, unsigned int row);
void canvas_put(struct canvas *canvas, struct cell cell);
void canvas_define(struct canvas *canvas, u8 code, const struct glyph *glyph);
void canvas_clear(struct canvas *canvas);
void canvas_clear_row(struct canvas *canvas, unsigned int row);
void canvas_scroll(struct canvas *canvas, bool up);
void canvas_slide_row(struct canvas *canvas, bool left);

#endif
