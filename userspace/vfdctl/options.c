// SPDX-License-Identifier: GPL-2.0
/*
 * The options that say where and how a text is shown, as a &struct vfd_place.
 */

#include "vfdctl.h"

#define MOST_SECONDS	(7 * 24 * 3600)

/* Where chart and check show their patterns. It ends with the program, however that ends. */
const struct vfd_place pattern_popup = {
	.popup_ms = MOST_POPUP_MS, .tied = 1, .fit = VFD_CUT, .flags = VFD_VERBATIM,
};

static void parse_pages(struct vfd_place *place, const char *text)
{
	char *last = must_have(strdup(text)), *first = strsep(&last, "-");

	place->page = parse_number("--page", first, 1, VFD_PAGES);
	if (last)
		place->last_page = parse_number("the last page", last, place->page, VFD_PAGES);
	free(first);
}

static void parse_screen(struct vfd_place *place, const struct args *args)
{
	if (!!args->page + !!args->alert + !!args->popup > 1)
		fail(STATUS_USAGE, "give only one of --page, --alert and --popup");
	if (args->popup && args->for_seconds)
		fail(STATUS_USAGE, "--popup has a time of its own; leave out --for");

	if (args->page)
		parse_pages(place, args->page);
	if (args->alert)
		place->alert = parse_number("--alert", args->alert, 1, VFD_ALERTS);
	if (args->popup)
		place->popup_ms = parse_number("--popup", args->popup, 1, MOST_POPUP_MS);
	if (args->for_seconds)
		place->for_ms = parse_number("--for", args->for_seconds, 0, MOST_SECONDS) * 1000;
	if (args->hold)
		tie_place(place, args);
}

static void parse_part(struct vfd_place *place, struct vfd *vfd, const struct args *args)
{
	unsigned int columns = args->column || args->width ? atoi(get(vfd, "columns")) : 0;

	if (args->row)
		place->row = parse_number("--row", args->row, 1, atoi(get(vfd, "rows")));
	if (args->column)
		place->column = parse_number("--column", args->column, 1, columns);
	if (args->width)
		place->width = parse_number("--width", args->width, 1,
					    columns - (place->column ?: 1) + 1);
}

static void parse_layout(struct vfd_place *place, const struct args *args)
{
	if (args->align)
		place->align = !strcasecmp(args->align, "centre") ? VFD_CENTER :
			       parse_word("--align", args->align, "left center right");
	if (args->fit || args->scroll)
		place->fit = parse_word("--fit", args->fit ?: "scroll", "scroll cut mask") ?:
			     VFD_SCROLL_LINES;
	if (args->scroll && place->fit != VFD_SCROLL_LINES)
		fail(STATUS_USAGE, "give either --fit or --scroll");

	place->flags = (args->wrap ? VFD_WRAP : 0) | (args->no_bidi ? VFD_NO_BIDI : 0) |
		       (args->big ? VFD_BIG : 0) | (args->escapes ? VFD_ESCAPES : 0) |
		       (args->percent ? VFD_PERCENT : 0);
}

/* @vfd may be %NULL for a command that has no --row, --column or --width. */
struct vfd_place place_from(struct vfd *vfd, const struct args *args)
{
	struct vfd_place place = {};

	parse_screen(&place, args);
	parse_part(&place, vfd, args);
	parse_layout(&place, args);
	return place;
}

/* A command that keeps running takes its text with it, if it was given a page or an alert. */
void tie_place(struct vfd_place *place, const struct args *args)
{
	place->tied = args->page || args->alert;
}
