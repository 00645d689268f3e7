// SPDX-License-Identifier: GPL-2.0
/*
 * Rows, as the escapes and blanks that put them in their place.
 */

#include <err.h>

#include "screen.h"

/* The fit of a field that starts at its text's right end. */
#define SCROLL_RIGHT	3

static bool is_right_to_left(const struct layout *layout, struct text row)
{
	return layout->bidi && starts_with(row, RIGHT_TO_LEFT, strlen(RIGHT_TO_LEFT));
}

static bool fits(const struct layout *layout, struct text row)
{
	return cut_to(layout, row, layout->width).len == row.len;
}

static void put_row(struct text *out, const struct layout *layout, struct text row)
{
	unsigned int room = fits(layout, row) ? layout->width - count_cells(layout, row) : 0;

	if (layout->row && layout->wraps)
		row = cut_to(layout, row, layout->width);
	text_printf(out, "%*s", room * layout->align / VFD_RIGHT, "");
	text_add(out, row.bytes, row.len);
	text_add_char(out, '\n');
}

static void put_field(struct text *out, const struct layout *layout, unsigned int number,
		      struct text row)
{
	bool turned = layout->fit == VFD_SCROLL && is_right_to_left(layout, row);

	text_printf(out, "\033[%u;%u;%u;0;%uw", number, layout->column, layout->width,
		    turned ? SCROLL_RIGHT : layout->fit);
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
		put_field(out, layout, number, row);
	}
}

static unsigned int count_rows(struct text rows)
{
	unsigned int count = 0;
	struct text row;

	while (next_line(&rows, &row))
		count++;
	return count;
}

/* The rightmost cells of a row that was turned round, which are its beginning. */
static struct text beginning_of(const struct layout *layout, struct text row)
{
	size_t len = cut_to(layout, row, count_cells(layout, row) - layout->width).len;

	return (struct text){ row.bytes + len, row.len - len };
}

/*
 * A marquee would show a right-to-left row from its end. So such a row is printed cut,
 * and then covered by a field that scrolls to the right, unless it is a log's and so
 * may be on any row.
 */
static void put_rows(struct text *out, const struct layout *layout, struct text rows, bool log)
{
	int number = (int)layout->row ?: min((int)(layout->rows - count_rows(rows)), 0) + 1;
	struct text row, fields = {};

	if (layout->row)
		text_printf(out, "\033[%uH", layout->row);

	for (; number <= (int)layout->rows && next_line(&rows, &row); number++) {
		if (is_right_to_left(layout, row) && !fits(layout, row)) {
			if (number > 0 && (!log || layout->rows == 1))
				put_field(&fields, layout, number, row);
			row = beginning_of(layout, row);
		}
		put_row(out, layout, row);
	}
	text_add(out, fields.bytes, fields.len);
	free(fields.bytes);
}

/* With VFD_APPEND the rows follow the last ones, as in a log. */
static void put_screen(struct text *out, const struct layout *layout, unsigned int number,
		       struct text rows, unsigned int flags)
{
	bool whole = !layout->row && !layout->column, log = whole && flags & VFD_APPEND;

	/* A tied text is still open, and to choose its screen again would replace the log. */
	if (!log || !layout->place.tied)
		text_printf(out, "%s", place_escape(&layout->place, number));
	if (whole && !log && layout->place.tied)
		text_add_char(out, '\f');

	if (layout->column)
		put_fields(out, layout, rows);
	else
		put_rows(out, layout, rows, log);
}

/* Split as much off @rest as one page holds. A line that wraps takes several rows. */
static struct text next_page(const struct layout *layout, struct text *rest)
{
	struct text page = {}, row, part;
	int room = rows_left(layout);

	while (room-- && next_line(rest, &row)) {
		part = layout->wraps ? cut_to(layout, row, layout->width) : row;
		if (part.len < row.len)
			*rest = (struct text){
				row.bytes + part.len,
				row.len - part.len + (rest->bytes ? rest->len + 1 : 0),
			};
		if (page.bytes)
			text_add_char(&page, '\n');
		text_add(&page, part.bytes, part.len);
	}
	text_add(&page, "", 0);
	return page;
}

static void spread(struct text *out, const struct layout *layout, struct text rows)
{
	unsigned int number;

	for (number = layout->place.first; number <= layout->place.last; number++) {
		struct text page = next_page(layout, &rows);

		/* Rows that an earlier, longer text filled are blanked too. */
		while ((int)count_rows(page) < rows_left(layout))
			text_add_char(&page, '\n');
		put_screen(out, layout, number, page, 0);
		free(page.bytes);
	}
	if (rows.bytes)
		warnx("pages %u to %u hold only the beginning of the text", layout->place.first,
		      layout->place.last);
}

/* Show @rows just as they are. In one write, so that no half text shows. */
void layout_put(const struct layout *layout, struct text rows, unsigned int flags)
{
	struct text out = {};

	if (layout->place.last > layout->place.first)
		spread(&out, layout, rows);
	else
		put_screen(&out, layout, layout->place.first, rows, flags);

	must(vfd_write(layout->vfd, out.bytes, out.len,
		       flags | (layout->place.tied ? VFD_MORE : 0)));
	free(out.bytes);
}

void layout_print(const struct layout *layout, struct text text, unsigned int flags)
{
	struct text rows = layout_rows(layout, text);

	layout_put(layout, rows, flags);
	free(rows.bytes);
}
