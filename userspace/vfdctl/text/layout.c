// SPDX-License-Identifier: GPL-2.0
/*
 * Where a command's text goes, by its options and the display's settings.
 */

#include "screen.h"

static enum vfd_align parse_align(const char *text)
{
	return parse_word("--align", strcasecmp(text, "centre") ? text : "center",
			  "left center right");
}

static void find_field(struct layout *layout, const struct args *args)
{
	unsigned int room;

	layout->width = layout->columns;
	if (!args->column && !args->width && !args->scroll && !args->fit)
		return;

	layout->column = parse_number("--column", args->column ?: "1", 1, layout->columns);
	room = layout->columns - layout->column + 1;
	layout->width = args->width ? parse_number("--width", args->width, 1, room) : room;
	if (args->column || args->width)
		layout->row = layout->row ?: 1;

	/* A field does as its fit says, whatever line_overflow is. */
	layout->fit = parse_word("--fit", args->fit ?: "scroll", "scroll cut mask");
	layout->wraps = false;
	layout->clips = layout->fit == VFD_CUT;
}

/* From the display's settings and the options; @align is the default. */
struct layout layout_for(struct vfd *vfd, const struct args *args, enum vfd_align align)
{
	struct layout layout = {
		.vfd = vfd,
		.place = place_for(args),
		.escapes = args->escapes,
		.word_wrap = args->wrap,
		.bidi = !args->no_bidi,
	};

	layout.columns = atoi(get(vfd, "columns"));
	layout.rows = atoi(get(vfd, "rows"));
	layout.slots = atoi(get(vfd, "glyph_slots"));
	layout.rom = strcmp(get(vfd, "encoding"), "utf-8");
	layout.wraps = !strcmp(get(vfd, "line_overflow"), "wrap");
	layout.clips = !strcmp(get(vfd, "line_overflow"), "clip");
	snprintf(layout.font, sizeof(layout.font), "%s", get(vfd, "font"));

	layout.row = args->row ? parse_number("--row", args->row, 1, layout.rows) : 0;
	layout.align = args->align ? parse_align(args->align) : align;
	find_field(&layout, args);

	if (args->wrap && args->scroll)
		fail(STATUS_USAGE, "give either --wrap or --scroll");
	if (args->scroll && layout.fit != VFD_SCROLL)
		fail(STATUS_USAGE, "give either --fit or --scroll");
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
