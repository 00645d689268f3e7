// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl print and clear.
 */

#include "../vfdctl.h"

/* Each line replaces the row; or with no row, scrolls in as in a log. */
static void follow(const struct layout *layout)
{
	unsigned int flags = 0;
	struct text line;

	catch_signals();
	while (read_line(&line)) {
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

	layout = layout_for(open_display(args), args, ALIGN_LEFT);
	if (args->follow) {
		follow(&layout);
	} else {
		text = read_text(args, 0);
		layout_print(&layout, text, 0);
		free(text.bytes);
	}
	return close_display(layout.vfd, args);
}

int run_clear(const struct args *args)
{
	const struct layout layout = layout_for(open_display(args), args, ALIGN_LEFT);

	if (layout.row)
		layout_print(&layout, (struct text){ "", 0 }, 0);
	else
		must(vfd_write(layout.vfd, "", 0, 0));
	return close_display(layout.vfd, args);
}
