// SPDX-License-Identifier: GPL-2.0
/*
 * The look of a page. Labels stand at the left and values at the right. The bars between
 * them all begin in one column and have one length, so that they can be compared.
 *
 *	CPU  ██▍·· 0.52  48%	CPU  ██▊···  48%	CPU      48%	CPU  48%
 *	Mem  █▌··· 1.2G/3.8G	Mem  ██····  32%	Mem      32%	Mem  32%
 */

#include "../vfdctl.h"
#include "design.h"

#define LABEL_CELLS		(sizeof("Disk") - 1)
#define LONG_VALUE_CELLS	(sizeof("1.2G/3.8G") - 1)
#define SHORT_VALUE_CELLS	(sizeof("100%") - 1)
#define LEAST_BAR_CELLS		4

/* The blanks on both sides of a bar */
#define GAP_CELLS		2

/* What fills the rest of a bar's cells, and so shows where it would be full */
#define TRACK			"·"

/* The widths of the three parts of a line with a bar. @bar is 0 if there is no room for one. */
struct gauge {
	unsigned int label, bar, value;
};

/* The page that is being made, and the cell at which its next field begins */
struct pen {
	const struct grid *grid;
	struct page *page;
	unsigned int row, column;
};

static struct field *add_text(struct pen *pen, unsigned int width, enum vfd_align align,
			      const char *text)
{
	struct field *field = &pen->page->fields[pen->page->count++];

	*field = (struct field){ pen->row, pen->column, width, align };
	strcpy(field->text, text);
	pen->column += width;
	return field;
}

static void add_name(struct pen *pen, unsigned int width, enum vfd_align align, const char *text)
{
	unsigned int cells = grid_cells(pen->grid, text);

	add_text(pen, width, align, text);
	if (cells > width)
		pen->page->scrolling_cells = max(pen->page->scrolling_cells, cells);
}

static void add_bar(struct pen *pen, unsigned int width, unsigned int percent)
{
	unsigned int dots = (width * VFD_GLYPH_COLUMNS * percent + 50) / 100;
	unsigned int lit = DIV_ROUND_UP(dots, VFD_GLYPH_COLUMNS);
	char *track;

	if (lit)
		add_text(pen, lit, VFD_LEFT, "")->dots = dots;
	if (lit == width)
		return;

	for (track = add_text(pen, width - lit, VFD_LEFT, "")->text; lit < width; lit++)
		track = stpcpy(track, TRACK);
}

static const char *shortest(const struct forms *forms)
{
	return forms->count ? forms->texts[forms->count - 1] : "";
}

/* The first of @forms that takes @room cells at most; or NULL. */
static const char *first_within(const struct grid *grid, const struct forms *forms, int room)
{
	unsigned int i;

	for (i = 0; i < forms->count; i++) {
		if ((int)grid_cells(grid, forms->texts[i]) <= room)
			return forms->texts[i];
	}
	return NULL;
}

static bool is_gauge(const struct line *line)
{
	return line->kind == LINE_GAUGE || line->kind == LINE_HEAT;
}

/* Share out the width for the lines from @line up to @end. A very long label goes without a bar. */
static struct gauge measure_gauge(const struct grid *grid, const struct line *line,
				  const struct line *end)
{
	struct gauge gauge = { .label = LABEL_CELLS };
	unsigned int cells, fixed = GAP_CELLS + LEAST_BAR_CELLS;

	for (; line < end; line++) {
		cells = is_gauge(line) ? grid_cells(grid, line->labels.texts[0]) : 0;
		if (cells + fixed + SHORT_VALUE_CELLS <= grid->width)
			gauge.label = max(gauge.label, cells);
	}

	gauge.value = LONG_VALUE_CELLS;
	if (gauge.label + fixed + gauge.value > grid->width)
		gauge.value = SHORT_VALUE_CELLS;
	if (gauge.label + fixed + gauge.value <= grid->width)
		gauge.bar = grid->width - gauge.label - GAP_CELLS - gauge.value;
	return gauge;
}

static bool draw_with_bar(struct pen *pen, const struct line *line, const struct gauge *gauge)
{
	const char *label, *value;

	if (!gauge->bar || !is_gauge(line))
		return false;

	/* 100°C takes the blank beside the bar. */
	label = first_within(pen->grid, &line->labels, gauge->label);
	value = first_within(pen->grid, &line->values, gauge->value) ?:
		first_within(pen->grid, &line->values, gauge->value + 1);
	if (!label || !value)
		return false;

	add_text(pen, gauge->label + 1, VFD_LEFT, label);
	add_bar(pen, gauge->bar, line->percent);
	add_text(pen, gauge->value + 1, VFD_RIGHT, value);
	return true;
}

/* A gauge always takes its shortest value, so that its look does not change as its numbers do. */
static bool draw_with_label(struct pen *pen, const struct line *line)
{
	unsigned int i = is_gauge(line) ? line->values.count - 1 : 0, cells;
	int width = pen->grid->width;
	const char *label;

	for (; i < line->values.count; i++) {
		cells = grid_cells(pen->grid, line->values.texts[i]);
		label = first_within(pen->grid, &line->labels, width - cells - 1);
		if (label) {
			add_text(pen, width - cells, VFD_LEFT, label);
			add_text(pen, cells, VFD_RIGHT, line->values.texts[i]);
			return true;
		}
	}
	return false;
}

/* The label and the value do not fit side by side. Only a name ever scrolls. */
static void draw_cramped(struct pen *pen, const struct line *line)
{
	const char *value = shortest(&line->values);
	unsigned int cells, width = pen->grid->width;

	if (line->keeps_label) {
		cells = grid_cells(pen->grid, value) + 1;
		add_name(pen, width - cells, VFD_LEFT, shortest(&line->labels));
		add_text(pen, cells, VFD_RIGHT, value);
	} else {
		value = first_within(pen->grid, &line->values, width) ?: value;
		add_name(pen, width, VFD_CENTER, value);
	}
}

/* Fill one column of the page with the lines from @first on, as far as there are any. */
static void draw_column(struct pen *pen, const struct lines *lines, unsigned int first,
			unsigned int left)
{
	const struct line *line = lines->each + min(first, lines->count);
	const struct line *end = lines->each + min(first + pen->grid->rows, lines->count);
	struct gauge gauge = measure_gauge(pen->grid, line, end);

	for (pen->row = 1; pen->row <= pen->grid->rows; pen->row++, line++) {
		pen->column = left;
		if (line >= end)
			add_text(pen, pen->grid->width, VFD_LEFT, "");
		else if (!draw_with_bar(pen, line, &gauge) && !draw_with_label(pen, line))
			draw_cramped(pen, line);
	}
}

/* Make the page with this @index, counted from 0, from lines that grid_arrange() has seen. */
void design_page(const struct grid *grid, const struct lines *lines, unsigned int index,
		 struct page *page)
{
	struct pen pen = { grid, page };
	unsigned int first = index * grid->per_page;

	page->count = 0;
	page->scrolling_cells = 0;
	draw_column(&pen, lines, first, 1);
	if (grid->per_page > grid->rows)
		draw_column(&pen, lines, first + grid->rows, 1 + grid->stride);
}
