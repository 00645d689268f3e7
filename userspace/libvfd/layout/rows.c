// SPDX-License-Identifier: GPL-2.0
/*
 * Sharing a place's rows out among a text's lines, and fitting each line to its rows.
 */

#include "layout.h"

/* Split the longest beginning that fits in @cells off @line. */
static struct vfd_span split_at_cell(struct vfd_span *line, unsigned int cells)
{
	struct vfd_span row = { .chars = line->chars, .direction = line->direction };

	while (row.len < line->len && row.cells + vfd_char_cells(row.chars[row.len]) <= cells)
		row.cells += vfd_char_cells(row.chars[row.len++]);

	line->chars += row.len;
	line->len -= row.len;
	line->cells -= row.cells;
	return row;
}

/* Split a row of whole words off @line. A word that is longer than a row is cut where it must. */
static struct vfd_span split_at_word(struct vfd_span *line, const char *breaks, unsigned int width)
{
	unsigned int i, cells = 0, best = 0;
	struct vfd_span row;
	bool begun = false;

	/* Blanks may hang over the row's end, since they are dropped there. */
	for (i = 0; i < line->len; cells += vfd_char_cells(line->chars[i++])) {
		bool seen = line->chars[i] != ' ' && vfd_char_cells(line->chars[i]);

		if (breaks[i] && begun)
			best = cells;
		if (seen && cells >= width)
			break;
		begun |= seen;
	}

	row = split_at_cell(line, i < line->len && best ? best : cells);
	vfd_span_trim(&row);
	if (line->len && row.len && row.chars[row.len - 1] == VFD_SOFT_HYPHEN &&
	    row.cells < width) {
		row.len--;
		vfd_span_add(&row, '-');
	}
	return row;
}

static void drop_indent(struct vfd_span *row)
{
	for (; row->len && *row->chars == ' '; row->chars++) {
		row->len--;
		row->cells--;
	}
}

/* A row is cut before it is reordered, since its beginning is what must stay. */
static void fit_row(struct vfd_layout *layout, struct vfd_span *row, enum vfd_fit fit)
{
	const struct vfd_place *place = &layout->place;
	unsigned int width = layout->width;

	if (place->align && !(place->flags & VFD_VERBATIM) && !row->drawn && !row->wrapped)
		drop_indent(row);

	/* Beyond the row's end, whatever looks blank is padding, as it is to the engine. */
	for (; row->cells > width && vfd_char_is_blank(row->chars[row->len - 1]); row->len--)
		row->cells--;

	if (row->cells > width && fit == VFD_MASK) {
		*row = (struct vfd_span){ .chars = row->chars };
		while (row->cells < width)
			vfd_span_add(row, '#');
	} else if (row->cells > width && fit == VFD_CUT) {
		*row = split_at_cell(row, width);
		row->wrapped = !row->direction;
		vfd_span_trim(row);
	} else if (row->cells > VFD_MAX_ROW_CHARS || row->cut) {
		*row = split_at_cell(row, VFD_MAX_ROW_CHARS - 1);
		vfd_span_add(row, VFD_ELLIPSIS);
		vfd_layout_warn(layout, "a row holds %d characters, so it shows only the beginning of the text",
				VFD_MAX_ROW_CHARS);
	}

	if (row->direction)
		layout->err = layout->err ?: vfd_reorder(row);
}

/* Returns %VFD_NO_DIRECTION for a line that is not to be reordered. */
enum vfd_direction vfd_direction_of(const struct vfd_layout *layout, const struct vfd_span *line)
{
	if (layout->place.flags & (VFD_NO_BIDI | VFD_VERBATIM) || line->drawn)
		return VFD_NO_DIRECTION;
	return vfd_find_direction(line);
}

/**
 * struct rules - what becomes of lines that are too long
 * @wraps: They may take further rows.
 * @at_words: They break at words, and not wherever the row is full.
 * @fit: What becomes of the rest, in a line's last row.
 */
struct rules {
	bool wraps, at_words;
	enum vfd_fit fit;
};

static struct rules find_rules(struct vfd_layout *layout, bool too_long)
{
	const struct vfd_place *place = &layout->place;
	struct rules rules = { place->flags & VFD_WRAP, place->flags & VFD_WRAP, place->fit };
	const char *overflow;

	if (!too_long || rules.wraps || place->fit || !vfd_is_whole(place))
		return rules;

	overflow = vfd_layout_get(layout, "line_overflow");
	rules.wraps = !strcmp(overflow, "wrap");
	if (!strcmp(overflow, "clip"))
		rules.fit = VFD_CUT;
	layout->marquee = !strcmp(overflow, "marquee");
	return rules;
}

/* Break @line into at most @most @rows, the last of which gets the rest. Returns how many. */
static unsigned int break_line(struct vfd_layout *layout, struct vfd_span line, bool at_words,
			       struct vfd_span *rows, unsigned int most)
{
	char breaks[VFD_LINE_SIZE];
	const u32 *start = line.chars;
	unsigned int count = 0;

	/* Right-to-left lines always break at words, as half a word would be unreadable. */
	at_words |= line.direction;
	if (at_words && most > 1 && line.cells > layout->width)
		vfd_find_breaks(&line, breaks);

	while (count + 1 < most && line.cells > layout->width) {
		rows[count] = at_words ?
			      split_at_word(&line, breaks + (line.chars - start), layout->width) :
			      split_at_cell(&line, layout->width);
		line.wrapped = !at_words;
		rows[count++].wrapped = !at_words;
	}
	rows[count] = line;
	return count + (line.len || !count);
}

/* Show @lines, which are no more than the place has rows. */
void vfd_lay_out(struct vfd_layout *layout, struct vfd_span *lines, unsigned int count)
{
	unsigned int i, used = 0, needed = 0, room = layout->rows * vfd_nr_pages(&layout->place);
	struct vfd_span rows[VFD_MAX_TEXT_ROWS];
	struct rules rules;

	for (i = 0; i < count; i++)
		needed += DIV_ROUND_UP(lines[i].cells, layout->width) ?: 1;
	rules = find_rules(layout, needed > count);

	/* Each line leaves a row for each line after it. */
	for (i = 0; i < count; i++) {
		lines[i].direction = vfd_direction_of(layout, &lines[i]);
		used += break_line(layout, lines[i], rules.at_words || needed > room, rows + used,
				   rules.wraps ? room - used - (count - i - 1) : 1);
	}

	for (i = 0; i < used; i++)
		fit_row(layout, &rows[i], rules.fit);
	vfd_out_screens(layout, rows, used);
}

/* The device breaks a stream's lines itself, unless they are to break at words. */
static void stream_line(struct vfd_layout *layout, struct vfd_span line, bool ends)
{
	struct rules rules = {};
	char breaks[VFD_LINE_SIZE];
	const u32 *start = line.chars;

	line.direction = vfd_direction_of(layout, &line);
	if (line.direction || layout->place.flags & VFD_WRAP)
		rules = find_rules(layout, line.cells > layout->width);
	if (rules.wraps)
		vfd_find_breaks(&line, breaks);

	do {
		struct vfd_span row = rules.wraps ?
				      split_at_word(&line, breaks + (line.chars - start),
						    layout->width) :
				      split_at_cell(&line, line.cells);

		if (row.direction || row.cells <= layout->width)
			fit_row(layout, &row, VFD_CUT);
		vfd_out_row(layout, &row, ends || line.len);
	} while (line.len);
}

/*
 * Show a text whose rows cannot be known beforehand, because it goes on from the screen's
 * cursor or moves that itself. Its lines are sent one by one, and may scroll the screen.
 */
void vfd_lay_out_stream(struct vfd_layout *layout, const char *text)
{
	unsigned int blanks = 0;
	u32 chars[VFD_LINE_SIZE];
	bool begun = false;

	vfd_out_begin(layout);
	while (text) {
		struct vfd_span line = { .chars = chars };
		bool ends = vfd_read_line(layout, &text, &line);

		/* Blank lines wait for the next that is not, so those at the end are dropped. */
		if (!line.len && begun) {
			blanks++;
			continue;
		}
		for (; blanks; blanks--)
			vfd_out_row(layout, &(struct vfd_span){}, true);
		stream_line(layout, line, ends);
		begun = true;
	}
	vfd_out_end(layout);
}
