// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl print, clear and preview.
 */

#include "../text/strings.h"

/* A NUL would end the C string. It is dropped, or under --escapes replaced by glyph 0. */
static void put_line(struct vfd *vfd, const struct vfd_place *place, struct text line)
{
	struct text text = {};
	const char *at;

	for (at = line.bytes; at <= line.bytes + line.len; at += strlen(at) + 1) {
		if (at > line.bytes && place->flags & VFD_ESCAPES)
			text_add_char(&text, FIRST_GLYPH_CHAR);
		text_add(&text, at, strlen(at));
	}
	must_show(vfd, vfd_put(vfd, place, text.bytes));
	free(text.bytes);
}

/*
 * Each line replaces the last, or on a whole screen scrolls in as in a log. A progress
 * meter's CR ends a line, unless it is to act.
 */
static void follow(struct vfd *vfd, const struct args *args)
{
	struct vfd_place place = place_from(vfd, args);
	bool log = !place.row && !place.column && !place.width && !place.fit &&
		   !place.last_page && !args->big;
	struct text line;

	place.flags |= VFD_ENCODED;
	tie_place(&place, args);
	catch_signals();
	while (read_line(&line, !args->escapes)) {
		/* The first line replaces the screen. One with escapes decides that itself. */
		if (log && !(place.flags & VFD_LOG) && !args->escapes) {
			struct vfd_place first = place;

			first.flags |= VFD_GATHER;
			must(vfd_put(vfd, &first, ""));
			place.flags |= VFD_LOG;
		}
		put_line(vfd, &place, line);
		place.flags |= log ? VFD_LOG : 0;
	}
}

/* Show the words from @first_word on, or else the file or standard input. */
static void print_text(struct vfd *vfd, const struct args *args, int first_word)
{
	struct vfd_place place = place_from(vfd, args);
	struct text text = read_text(args, first_word);

	place.flags |= VFD_ENCODED;
	must_show(vfd, vfd_put(vfd, &place, text.bytes));
	free(text.bytes);
}

int run_print(const struct args *args)
{
	struct vfd *vfd;

	if (args->follow && (args->count || args->file))
		fail(STATUS_USAGE, "--follow reads standard input; give no text or --file with it");

	vfd = open_display(args);
	if (args->follow)
		follow(vfd, args);
	else
		print_text(vfd, args, 0);
	return close_display(vfd, args);
}

int run_clear(const struct args *args)
{
	struct args rest = *args;
	struct vfd_place place;
	struct vfd *vfd;

	if ((args->all || args->popup) &&
	    (args->page || args->alert || args->row || args->column || args->width))
		fail(STATUS_USAGE, "--%s takes no other place", args->all ? "all" : "popup");

	/* Here --popup names the screen, and has no time to be waited for. */
	rest.popup = NULL;
	vfd = open_display(args);
	place = place_from(vfd, &rest);
	place.popup_ms = !!args->popup;
	must(args->all ? vfd_clear_all(vfd) : vfd_clear(vfd, &place));
	return close_display(vfd, &rest);
}

int run_preview(const struct args *args)
{
	struct vfd *vfd = preview_open(args->words[0]);

	print_text(vfd, args, 1);
	preview_close(vfd, args);

	return STATUS_OK;
}
