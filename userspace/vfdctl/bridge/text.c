// SPDX-License-Identifier: GPL-2.0
/*
 * A canvas as a text for vfd_write(). Each text draws the whole screen, glyphs
 * included, so it is right whatever another program did before it.
 */

#include "canvas.h"

#define USER_GLYPHS	16
#define FULL_ROW	0x1f

/* Enough to place a cell, define a glyph and print it. */
#define BYTES_PER_CELL	40

/* The shapes that the text has defined so far, as the user's glyphs from 0. */
struct shapes {
	const struct glyph *list[USER_GLYPHS];
	unsigned int count, most;
};

/* Is it @width dots from the left and @height from the bottom, and no others? */
static bool is_block(const struct glyph *glyph, unsigned int width, unsigned int height)
{
	u8 lit = FULL_ROW & ~(FULL_ROW >> width);
	unsigned int y;

	for (y = 0; y < GLYPH_ROWS; y++) {
		if (glyph->rows[y] != (y + height < GLYPH_ROWS ? 0 : lit))
			return false;
	}
	return true;
}

/* The pieces of a bar are characters, which a module may have in its ROM. */
static const char *as_character(const struct glyph *glyph)
{
	static const char * const lying[GLYPH_COLUMNS] = { " ", "▏", "▍", "▌", "▊" };
	static const char * const upright[GLYPH_ROWS] = {
		"▁", "▂", "▃", "▄", "▆", "▇", "█"
	};
	unsigned int i;

	for (i = 0; i < GLYPH_COLUMNS; i++) {
		if (is_block(glyph, i, GLYPH_ROWS))
			return lying[i];
	}
	for (i = 0; i < GLYPH_ROWS; i++) {
		if (is_block(glyph, GLYPH_COLUMNS, i + 1))
			return upright[i];
	}
	return NULL;
}

/* For a shape that gets no slot: something about as bright. */
static char stand_in(const struct glyph *glyph)
{
	unsigned int y, dots = 0;

	for (y = 0; y < GLYPH_ROWS; y++)
		dots += __builtin_popcount(glyph->rows[y]);
	return dots < 6 ? '.' : dots < 16 ? '*' : '#';
}

static void write_glyph(const struct glyph *glyph, struct shapes *shapes, FILE *out)
{
	unsigned int y, i = 0;

	while (i < shapes->count && memcmp(shapes->list[i], glyph, sizeof(*glyph)))
		i++;

	if (i == shapes->most) {
		putc(stand_in(glyph), out);
		return;
	}
	if (i == shapes->count) {
		shapes->list[shapes->count++] = glyph;
		fprintf(out, "\033[LG%x", i);
		for (y = 0; y < GLYPH_ROWS; y++)
			fprintf(out, "%02x", glyph->rows[y]);
		putc(';', out);
	}

	/* U+E000 and up, in UTF-8 */
	fprintf(out, "\xee\x80%c", 0x80 + i);
}

static void write_place(unsigned int column, unsigned int row, FILE *out)
{
	fprintf(out, "\033[%u;%uH", row + 1, column + 1);
}

static void write_screen(const struct canvas *canvas, const struct extent *extent, FILE *out)
{
	struct shapes shapes = { .most = min(extent->glyph_slots, USER_GLYPHS + 0U) };
	unsigned int column, row;

	putc('\f', out);
	for (row = 0; row < extent->rows; row++) {
		for (column = 0; column < extent->columns; column++) {
			const struct cell *cell = &canvas->cells[row * canvas->columns + column];
			const struct glyph *glyph = &canvas->glyphs[cell->glyph];
			const char *text = *cell->text ? cell->text : as_character(glyph);

			/* Each is placed, as a soft hyphen or an accent would take no cell. */
			write_place(column, row, out);
			if (text)
				fputs(text, out);
			else
				write_glyph(glyph, &shapes, out);
		}
	}
	write_place(canvas->column, canvas->row, out);
}

char *canvas_text(const struct canvas *canvas, const struct extent *extent)
{
	size_t size = (extent->columns * extent->rows + 1) * BYTES_PER_CELL;
	char *text = malloc(size);
	FILE *out = text ? fmemopen(text, size, "w") : NULL;

	if (!out) {
		free(text);
		return NULL;
	}
	write_screen(canvas, extent, out);
	fclose(out);
	return text;
}
