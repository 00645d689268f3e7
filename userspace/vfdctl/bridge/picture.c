// SPDX-License-Identifier: GPL-2.0
/*
 * Fitting a canvas to a real display's size and glyph slots. Each picture is the whole
 * screen, so it is right whatever another program wrote there before.
 */

#include "picture.h"

#define SOFT_HYPHEN	0xad

/* What one row of the display is to show. */
struct line {
	struct cell cells[VFD_MAX_ROW_CHARS];
	unsigned int len;
};

/* Is @glyph a solid block in the lower left corner, of @width by @height dots? */
static bool is_block(const struct glyph *glyph, unsigned int width, unsigned int height)
{
	u8 lit = FULL_ROW & ~(FULL_ROW >> width);
	unsigned int y;

	for (y = 0; y < VFD_GLYPH_ROWS; y++) {
		if (glyph->rows[y] != (y + height < VFD_GLYPH_ROWS ? 0 : lit))
			return false;
	}
	return glyph->rows[VFD_GLYPH_ROWS] == lit;
}

/* The piece of a bar that @glyph is, which a module may have in its ROM; or 0. */
static wchar_t as_character(const struct glyph *glyph)
{
	static const wchar_t lying[] = L" ▏▍▌▊", upright[] = L"▁▂▃▄▆▇█";
	unsigned int i;

	for (i = 0; i < VFD_GLYPH_COLUMNS; i++) {
		if (is_block(glyph, i, VFD_GLYPH_ROWS))
			return lying[i];
	}
	for (i = 0; i < VFD_GLYPH_ROWS; i++) {
		if (is_block(glyph, VFD_GLYPH_COLUMNS, i + 1))
			return upright[i];
	}
	return 0;
}

/* A shape that gets no slot shows as a character that is about as bright. */
static char stand_in(const struct glyph *glyph)
{
	unsigned int y, dots = 0;

	for (y = 0; y < VFD_GLYPH_ROWS; y++)
		dots += __builtin_popcount(glyph->rows[y]);
	return dots < 6 ? '.' : dots < 16 ? '*' : '#';
}

/* Give @glyph a number, if it has none and one is free, and return the character to print. */
static wchar_t as_shape(struct picture *picture, const struct glyph *glyph, unsigned int slots)
{
	unsigned int i = 0;

	while (i < picture->nr_shapes && memcmp(&picture->shapes[i], glyph, sizeof(*glyph)))
		i++;

	if (i == slots || i == VFD_USER_GLYPHS)
		return stand_in(glyph);
	if (i == picture->nr_shapes)
		picture->shapes[picture->nr_shapes++] = *glyph;
	return FIRST_SHAPE + i;
}

/*
 * Fit a shape of eight rows to glass of seven. The eighth row is merged into the seventh if
 * that is dark, or if it is the bottom edge of a hollow shape. The unseen eighth row is then
 * made a copy of the seventh, so that is_block() knows the pieces of a bar on any glass.
 */
static struct glyph fit_glyph(struct glyph glyph, const struct extent *extent)
{
	u8 *seventh = &glyph.rows[VFD_GLYPH_ROWS - 1];

	if (extent->eighth_row)
		return glyph;

	if (!*seventh || (seventh[1] == FULL_ROW && seventh[-1] == *seventh))
		*seventh |= seventh[1];
	seventh[1] = *seventh;
	return glyph;
}

static void draw_cell(struct picture *picture, const struct canvas *canvas,
		      const struct extent *extent, const struct cell *cell)
{
	struct glyph glyph = fit_glyph(canvas->glyphs[cell->glyph], extent);
	wchar_t ch = cell->ch;

	/* A character of no width would pull the rest of its row to the left. */
	if (!ch)
		ch = as_character(&glyph) ?: as_shape(picture, &glyph, extent->glyph_slots);
	else if (ch == SOFT_HYPHEN || !wcwidth(ch))
		ch = ' ';

	picture->text[picture->len++] = ch;
	if (cell->accent)
		picture->text[picture->len++] = cell->accent;
}

static bool is_blank(const struct line *line, unsigned int at)
{
	return line->cells[at].ch == ' ';
}

static void add_cell(struct line *line, struct cell cell)
{
	if (line->len < VFD_MAX_ROW_CHARS)
		line->cells[line->len++] = cell;
}

/* Our glass has no point beside each cell, so one takes a cell of its own. */
static void add_row(struct line *line, const struct canvas *canvas, unsigned int row)
{
	bool is_banner = !row && canvas->banner_len;
	const struct cell *cell = is_banner ? canvas->banner : canvas->cells[row];
	const struct cell *end = cell + (is_banner ? canvas->banner_len : canvas->columns);

	if (line->len)
		add_cell(line, BLANK_CELL);
	for (; cell < end; cell++) {
		add_cell(line, *cell);
		if (cell->point)
			add_cell(line, (struct cell){ .ch = cell->point });
	}
	while (line->len && is_blank(line, line->len - 1))
		line->len--;
}

/* Remove a blank from the widest gap, but never join two words. Returns false if none can go. */
static bool squeeze(struct line *line)
{
	unsigned int at, run = 1, widest = 1, last = 0;

	for (at = 0; at < line->len; at++) {
		run = is_blank(line, at) ? run + 1 : 0;
		if (run > widest) {
			widest = run;
			last = at;
		}
	}
	if (widest == 1)
		return false;

	memmove(line->cells + last, line->cells + last + 1,
		(--line->len - last) * sizeof(*line->cells));
	return true;
}

/* The display's last row also gets the canvas's rows below it, where a till has its total. */
static void make_line(struct line *line, const struct canvas *canvas, const struct extent *extent,
		      unsigned int row)
{
	unsigned int end = row + 1 < extent->rows ? min(row + 1, canvas->rows) : canvas->rows;

	for (line->len = 0; row < end; row++)
		add_row(line, canvas, row);
	while (line->len > extent->columns && squeeze(line))
		;
}

void draw_picture(struct picture *picture, const struct canvas *canvas,
		  const struct extent *extent)
{
	unsigned int at, row;
	struct line line;

	picture->len = 0;
	picture->nr_shapes = 0;
	for (row = 0; row < extent->rows; row++) {
		make_line(&line, canvas, extent, row);
		if (row)
			picture->text[picture->len++] = '\n';
		for (at = 0; at < line.len; at++)
			draw_cell(picture, canvas, extent, &line.cells[at]);
	}
	picture->text[picture->len] = '\0';
}
