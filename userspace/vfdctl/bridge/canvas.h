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

/* A shape's rows from the top, with bit 4 at the left. Only an LCD has the eighth. */
struct glyph {
	u8 rows[VFD_GLYPH_MAX_ROWS];
};

/**
 * struct cell - one place on the canvas
 * @ch: A printable character; or 0, if the cell shows a glyph.
 * @accent: A character of no width that goes with it, or 0.
 * @glyph: The client's code for the glyph, if @ch is 0.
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
 * struct appearance - the settings that a client has asked for
 * @brightness: In percent, if @step is 0. %OWN_BRIGHTNESS leaves the user's.
 * @step: From 1 to %STEPS, for clients that know only so many levels.
 * @dark: The display is off. It has the same brightness when it comes on again.
 * @underline: The steady cursor is on.
 * @block: The blinking cursor is on, and hides the steady one.
 * @blink_ms: How long the screen is lit, and then dark; or 0.
 * @marks: The triangles that are lit, with bit 0 at the left.
 */
struct appearance {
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
 * @cells: Its contents, which stay in place if its size changes.
 * @banner: A text that scrolls in the place of the top row.
 * @banner_len: Its length; 0 if there is none.
 * @glyphs: The shapes that the client has defined, indexed by its codes.
 * @column: The cursor's column, from 0. It may be off the screen, where nothing is printed.
 * @row: The cursor's row, which may be off the screen too.
 * @appearance: Its settings.
 * @changed: Cells or glyphs were written since the canvas was last shown.
 */
struct canvas {
	unsigned int columns, rows;
	struct cell cells[VFD_MAX_ROWS][VFD_MAX_COLUMNS];
	struct cell banner[MOST_BANNER];
	unsigned int banner_len;
	struct glyph glyphs[256];
	unsigned int column, row;
	struct appearance appearance;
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
