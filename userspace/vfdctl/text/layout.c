// SPDX-License-Identifier: GPL-2.0
/*
 * Putting lines on rows: fit to be read, and aligned.
 */

#include "language.h"

#define MOST_POPUP_MS	3600000

static enum align parse_align(const char *text)
{
	if (!strcasecmp(text, "left"))
		return ALIGN_LEFT;
	if (!strcasecmp(text, "center") || !strcasecmp(text, "centre"))
		return ALIGN_CENTER;
	if (!strcasecmp(text, "right"))
		return ALIGN_RIGHT;
	fail(STATUS_USAGE, "--align cannot be '%s'; it takes one of: left center right", text);
}

static void find_tables(struct layout *layout, const char *font)
{
	const struct vfd_model *model = layout->vfd->model;
	unsigned int i;

	if (!model)
		return;

	layout->tables = model->tables;
	layout->nr_tables = model->only_first_table_is_sure ? 1 : model->nr_tables;
	for (i = 0; i < model->nr_tables; i++) {
		if (!strcmp(font, model->tables[i]->name)) {
			layout->tables = &model->tables[i];
			layout->nr_tables = 1;
		}
	}
}

static void find_field(struct layout *layout, const struct args *args)
{
	unsigned int room;

	layout->width = layout->columns;
	if (!args->column && !args->width && !args->scroll)
		return;

	layout->column = parse_number("--column", args->column ?: "1", 1, layout->columns);
	room = layout->columns - layout->column + 1;
	layout->width = args->width ? parse_number("--width", args->width, 1, room) : room;
	if (args->column || args->width)
		layout->row = layout->row ?: 1;

	/* A field scrolls, whatever line_overflow is. */
	layout->wraps = false;
	layout->clips = false;
}

/* From the display's settings and the options; @align is the default. */
struct layout layout_for(struct vfd *vfd, const struct args *args, enum align align)
{
	struct layout layout = { .vfd = vfd, .word_wrap = args->wrap, .bidi = !args->no_bidi };

	layout.columns = atoi(get(vfd, "columns"));
	layout.rows = atoi(get(vfd, "rows"));
	layout.slots = atoi(get(vfd, "glyph_slots"));
	layout.rom = strcmp(get(vfd, "encoding"), "utf-8");
	layout.wraps = !strcmp(get(vfd, "line_overflow"), "wrap");
	layout.clips = !strcmp(get(vfd, "line_overflow"), "clip");
	find_tables(&layout, get(vfd, "font"));

	layout.row = args->row ? parse_number("--row", args->row, 1, layout.rows) : 0;
	layout.align = args->align ? parse_align(args->align) : align;
	layout.popup_ms = args->popup ? parse_number("--popup", args->popup, 1, MOST_POPUP_MS) : 0;
	find_field(&layout, args);

	if (args->wrap && args->scroll)
		fail(STATUS_USAGE, "give either --wrap or --scroll");
	if (args->wrap)
		need_utf8(&layout, "--wrap");

	return layout;
}

void need_utf8(const struct layout *layout, const char *what)
{
	if (layout->rom)
		fail(STATUS_FAILED, "%s needs UTF-8; run 'vfdctl set encoding=utf-8'", what);
}

/* From the first row of the text down. */
int rows_left(const struct layout *layout)
{
	return layout->rows - (layout->row ?: 1) + 1;
}

static struct text trim(const struct layout *layout, struct text line)
{
	return trim_end(layout->align == ALIGN_LEFT ? line : trim_start(line));
}

static void add_row(struct text *rows, struct text row)
{
	text_add(rows, row.bytes, row.len);
	text_add_char(rows, '\n');
}

/* It is cut before it is turned round, since its beginning is what must stay. */
static void add_reordered(struct text *rows, const struct layout *layout, struct text row,
			  enum direction direction)
{
	if (layout->wraps || layout->clips)
		row = trim_end(cut_to(layout, row, layout->width));

	row = reorder(row, direction);
	add_row(rows, row);
	free(row.bytes);
}

static void add_line(struct text *rows, const struct layout *layout, struct text source)
{
	struct text line = spell_out(layout, source), rest, row;
	enum direction direction = layout->bidi ? direction_of(line) : DIRECTION_NONE;

	warn_of_unshown(layout, line);

	/* The display's own wrapping would put the end of a reordered line on top. */
	if (layout->word_wrap || (direction && layout->wraps && !layout->row)) {
		rest = wrap(layout, line);
		free(line.bytes);
		line = rest;
	}

	for (rest = line; next_line(&rest, &row);) {
		if (direction)
			add_reordered(rows, layout, trim(layout, row), direction);
		else
			add_row(rows, trim(layout, row));
	}
	free(line.bytes);
}

/*
 * The rows for a user's text, with an LF between them; the caller frees them.
 * Blank lines at the end are dropped, as they would scroll text away.
 */
struct text layout_rows(const struct layout *layout, struct text text)
{
	struct text rows = {}, line;
	int room = rows_left(layout);

	for (text = trim_end(text); next_line(&text, &line);) {
		if ((layout->row || layout->column) && !room--)
			fail(STATUS_USAGE, "from row %u on, there is room for only %u of the lines",
			     layout->row ?: 1, rows_left(layout));

		if (layout->rom)
			add_row(&rows, trim(layout, line));
		else
			add_line(&rows, layout, trim(layout, line));
	}
	rows.len--;
	return rows;
}

static void put_row(struct text *out, const struct layout *layout, struct text row)
{
	struct text cut = cut_to(layout, row, layout->width);
	unsigned int room = cut.len < row.len ? 0 : layout->width - count_cells(layout, row);

	if (layout->align != ALIGN_LEFT)
		text_printf(out, "%*s", layout->align == ALIGN_RIGHT ? room : room / 2, "");
	add_row(out, layout->row && layout->wraps ? cut : row);
}

static void put_rows(struct text *out, const struct layout *layout, struct text rows)
{
	int room = rows_left(layout);
	struct text row;

	if (layout->row)
		text_printf(out, "\033[%uH", layout->row);
	while (next_line(&rows, &row) && (!layout->row || room--))
		put_row(out, layout, row);
}

/* Blank fields replace the rest of the screen, as clearing it would start the scrolling anew. */
static void put_fields(struct text *out, const struct layout *layout, struct text rows)
{
	unsigned int number;

	for (number = layout->row ?: 1; number <= layout->rows; number++) {
		struct text row = text_of("");

		if (!next_line(&rows, &row) && layout->row)
			break;
		text_printf(out, "\033[%u;%u;%uw", number, layout->column, layout->width);
		put_row(out, layout, row);
	}
}

/* Show @rows just as they are. In one write, so that no half text shows. */
void layout_put(const struct layout *layout, struct text rows, unsigned int flags)
{
	struct text out = {};

	if (layout->popup_ms)
		text_printf(&out, "\033[%up", layout->popup_ms);
	(layout->column ? put_fields : put_rows)(&out, layout, rows);

	must(vfd_write(layout->vfd, out.bytes, out.len, flags));
	free(out.bytes);
}

void layout_print(const struct layout *layout, struct text text, unsigned int flags)
{
	struct text rows = layout_rows(layout, text);

	layout_put(layout, rows, flags);
	free(rows.bytes);
}
