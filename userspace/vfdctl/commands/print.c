// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl print and clear.
 */

#include "../text/screen.h"

/*
 * Each line replaces the row; or with no row, scrolls in as in a log. A progress
 * meter's CR ends a line, unless it is to act.
 */
static void follow(struct layout *layout)
{
	unsigned int flags = 0;
	struct text line;

	place_tie(&layout->place);
	catch_signals();
	while (read_line(&line, !layout->escapes)) {
		layout_print(layout, line, flags);
		flags = VFD_APPEND;
	}
}

int run_print(const struct args *args)
{
	struct layout layout;
	struct text text;

	if (args->follow && (args->count || args->file))
		fail(STATUS_USAGE, "--follow reads standard input; give no text or --file with it");

	layout = layout_for(open_display(args), args, VFD_LEFT);
	if (args->follow) {
		follow(&layout);
	} else {
		text = read_text(args, 0);
		layout_print(&layout, text, 0);
		free(text.bytes);
	}
	return close_display(layout.vfd, args);
}

/* A text that chooses a screen and writes nothing there blanks it. */
static void clear_all(struct vfd *vfd)
{
	struct text text = {};
	unsigned int number;

	for (number = 1; number <= PAGES; number++)
		text_printf(&text, "\033[%uv", number);
	for (number = 1; number <= ALERTS; number++)
		text_printf(&text, "\033[%uy", number);
	must(vfd_printf(vfd, "%s\033[0p", text.bytes));
	free(text.bytes);
}

int run_clear(const struct args *args)
{
	struct args rest = *args;
	struct layout layout;

	if ((args->all || args->popup) &&
	    (args->page || args->alert || args->row || args->column || args->width))
		fail(STATUS_USAGE, "--%s takes no other place", args->all ? "all" : "popup");

	rest.popup = NULL;
	layout = layout_for(open_display(args), &rest, VFD_LEFT);
	if (args->all)
		clear_all(layout.vfd);
	else if (args->popup)
		must(vfd_printf(layout.vfd, "\033[0p"));
	else if (layout.row || layout.place.last > layout.place.first)
		layout_print(&layout, text_of(""), 0);
	else
		must(vfd_printf(layout.vfd, "%s", place_escape(&layout.place, layout.place.first)));
	return close_display(layout.vfd, &rest);
}
