/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Setting text, bars and digits on a display.
 */
#ifndef VFDCTL_SCREEN_H
#define VFDCTL_SCREEN_H

#include "../place.h"
#include "strings.h"

#define GLYPH_COLUMNS	5
#define GLYPH_ROWS	7
#define GLYPHS		16
#define FIRST_GLYPH	0xe000	/* the characters that print the user's glyphs */
#define FIRST_ROM_CHAR	0xe100	/* and those that print the codes of the ROM */

/* A row that was turned round for a right-to-left reader starts with this mark of no width. */
#define RIGHT_TO_LEFT	"\u200f"

/**
 * struct layout - where text goes
 * @vfd: The display.
 * @columns: Its width.
 * @rows: Its height.
 * @slots: Its glyph slots.
 * @font: Its font setting.
 * @rom: The encoding is not UTF-8, and each byte takes a cell.
 * @wraps: A line that is too long would spill into the next row.
 * @clips: It would lose its end.
 * @place: The page, alert or pop-up.
 * @row: The first row to write, counted from 1; 0 replaces the whole screen.
 * @column: Where each row's field starts, counted from 1; 0 uses no fields.
 * @width: The cells that a row of the text has.
 * @align: Within those.
 * @fit: What a field does with a line that is too long.
 * @escapes: The text may act on the display.
 * @word_wrap: Break long lines at words.
 * @bidi: Put right-to-left text into reading order.
 */
struct layout {
	struct vfd *vfd;
	unsigned int columns, rows, slots;
	char font[32];
	bool rom, wraps, clips;

	struct place place;
	unsigned int row, column, width;
	enum vfd_align align;
	enum vfd_fit fit;
	bool escapes, word_wrap, bidi;
};

/* layout.c */
struct layout layout_for(struct vfd *vfd, const struct args *args, enum vfd_align align);
void need_utf8(const struct layout *layout, const char *what);
int rows_left(const struct layout *layout);

/* rows.c */
struct text layout_rows(const struct layout *layout, struct text text);

/* put.c */
void layout_put(const struct layout *layout, struct text rows, unsigned int flags);
void layout_print(const struct layout *layout, struct text text, unsigned int flags);

/* cells.c */
unsigned int count_cells(const struct layout *layout, struct text line);
struct text cut_to(const struct layout *layout, struct text line, unsigned int cells);

/* shapes.c. The characters that are to have the glyph slots of one screen. */
struct shapes {
	const struct layout *layout;
	u32 drawn[GLYPHS];
	unsigned int count;
};

bool can_show(const struct layout *layout, u32 ch);
bool take_shape(struct shapes *shapes, u32 ch);
void choose_steps(const struct layout *layout, const wchar_t *all, const wchar_t *wanted,
		  u32 *steps);

/* digits.c */
const char *add_big_digits(struct text *out, const struct layout *layout, struct text line,
			   int most_rows);

#endif
