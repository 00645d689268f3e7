// SPDX-License-Identifier: GPL-2.0
/*
 * A canvas as a text for vfd_write(). Each text draws the whole screen, glyphs
 * included, so it is right whatever another program did before it.
 */

#include "picture.h"

#define USER_GLYPHS	16
#define FULL_ROW	0x1f

/* Enough to place a cell, define a glyph and print it. */
#define BYTES_PER_CELL	40

/* The most cells that a scrolling field keeps. */
#define MOST_CELLS	256

/* What one row of the display is to show. */
struct line {
	struct cell cells[MOST_CELLS];
	unsigned int len;
};

/* The shapes that the text has defined so far, as the user's glyphs from 0. */
struct shapes {
	struct glyph list[USER_GLYPHS];
	unsigned int count, most;
};

/* Is it @width dots from the left and @height from the seventh row up, and no others? */
static bool is_block(const struct glyph *glyph, unsigned int width, unsigned int height)
{
	u8 lit = FULL_ROW & ~(FULL_ROW >> width);
	unsigned int y;

	for (y = 0; y < GLYPH_ROWS; y++) {
		if (glyph->rows[y] != (y + height < GLYPH_ROWS ? 0 : lit))
			return false;
	}
	return glyph->rows[GLYPH_ROWS] == lit;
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

	while (i < shapes->count && memcmp(&shapes->list[i], glyph, sizeof(*glyph)))
		i++;

	if (i == shapes->most) {
		putc(stand_in(glyph), out);
		return;
	}
	if (i == shapes->count) {
		shapes->list[shapes->count++] = *glyph;
		fprintf(out, "\033[LG%x", i);
		for (y = 0; y < sizeof(glyph->rows); y++)
			fprintf(out, "%02x", glyph->rows[y]);
		putc(';', out);
	}

	/* U+E000 and up, in UTF-8 */
	fprintf(out, "\xee\x80%c", 0x80 + i);
}

/*
 * On glass of seven rows, the eighth moves up if the seventh is dark, or if it closes
 * a hollow shape. It then repeats the seventh, as it does in the pieces of a bar.
 */
static struct glyph fit_glyph(struct glyph glyph, const struct extent *extent)
{
	u8 *seventh = &glyph.rows[GLYPH_ROWS - 1];

	if (extent->eighth_row)
		return glyph;

	if (!*seventh || (seventh[1] == FULL_ROW && seventh[-1] == *seventh))
		*seventh |= seventh[1];
	seventh[1] = *seventh;
	return glyph;
}

static void write_char(u32 ch, FILE *out)
{
	char bytes[VFD_CHAR_SIZE];

	if (ch)
		fwrite(bytes, 1, vfd_encode_char(ch, bytes), out);
}

static void write_cell(const struct canvas *canvas, const struct extent *extent,
		       const struct cell *cell, struct shapes *shapes, FILE *out)
{
	struct glyph glyph = fit_glyph(canvas->glyphs[cell->glyph], extent);

	if (cell->ch)
		write_char(cell->ch, out);
	else if (as_character(&glyph))
		fputs(as_character(&glyph), out);
	else
		write_glyph(&glyph, shapes, out);
	write_char(cell->accent, out);
}

static bool is_blank(const struct line *line, unsigned int at)
{
	return line->cells[at].ch == ' ';
}

static void add_cell(struct line *line, struct cell cell)
{
	if (line->len < MOST_CELLS)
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

/* Take a blank from the widest gap. One stays between two words. Returns false if none can go. */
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

static void write_place(unsigned int column, unsigned int row, FILE *out)
{
	fprintf(out, "\033[%u;%uH", row + 1, column + 1);
}

static void write_screen(const struct canvas *canvas, const struct extent *extent, FILE *out)
{
	struct shapes shapes = { .most = min(extent->glyph_slots, USER_GLYPHS + 0U) };
	unsigned int at, row;
	struct line line;

	/* UTF-8 whatever the encoding setting, and no wrap for a ligature in the last cell. */
	fputs("\033%G\033[?7l\f", out);
	for (row = 0; row < extent->rows; row++) {
		make_line(&line, canvas, extent, row);
		if (line.len > extent->columns)
			fprintf(out, "\033[%uw", row + 1);

		/* Outside a field each is placed, as a soft hyphen would take no cell. */
		for (at = 0; at < line.len; at++) {
			if (line.len <= extent->columns)
				write_place(at, row, out);
			write_cell(canvas, extent, &line.cells[at], &shapes, out);
		}
	}
	write_place(canvas->column, canvas->row, out);
}

char *picture_of(const struct canvas *canvas, const struct extent *extent)
{
	size_t size = (extent->rows * MOST_CELLS + 1) * BYTES_PER_CELL;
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
