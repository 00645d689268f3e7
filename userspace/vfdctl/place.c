// SPDX-License-Identifier: GPL-2.0
/*
 * --page, --alert, --popup and --for.
 */

#include "place.h"

#define MOST_POPUP_MS	3600000
#define MOST_SECONDS	(7 * 24 * 3600)

/* A number out of range is refused, as the nearest page may be another program's. */
static void parse_pages(struct place *place, const char *text)
{
	char *last = must_have(strdup(text)), *first = strsep(&last, "-");

	place->first = parse_number("--page", first, 1, PAGES);
	place->last = last ? parse_number("the last page", last, place->first, PAGES) :
			     place->first;
	free(first);
}

struct place place_for(const struct args *args)
{
	struct place place = { .first = 1, .last = 1 };

	if (!!args->page + !!args->alert + !!args->popup > 1)
		fail(STATUS_USAGE, "give only one of --page, --alert and --popup");
	if (args->popup && args->for_seconds)
		fail(STATUS_USAGE, "--popup has a time of its own; leave out --for");

	if (args->for_seconds) {
		place.screen = SCREEN_PAGE;
		place.ms = parse_number("--for", args->for_seconds, 0, MOST_SECONDS) * 1000;
	}
	if (args->page) {
		place.screen = SCREEN_PAGE;
		parse_pages(&place, args->page);
	} else if (args->alert) {
		place.screen = SCREEN_ALERT;
		place.first = parse_number("--alert", args->alert, 1, ALERTS);
		place.last = place.first;
	} else if (args->popup) {
		place.screen = SCREEN_POPUP;
		place.ms = parse_number("--popup", args->popup, 1, MOST_POPUP_MS);
	}

	if (args->hold)
		place_tie(&place);
	return place;
}

/* For a command that keeps running. A pop-up ends by itself. */
void place_tie(struct place *place)
{
	place->tied = place->screen == SCREEN_PAGE || place->screen == SCREEN_ALERT;
}

/* What chooses the screen with that number, until the next call. */
const char *place_escape(const struct place *place, unsigned int number)
{
	static char escape[32];

	if (place->screen == SCREEN_POPUP)
		sprintf(escape, "\033[%u;%dp", place->ms, place->tied);
	else
		sprintf(escape, "\033[%u;%u;%d%c", number, place->ms, place->tied, place->screen);
	return place->screen ? escape : "";
}
