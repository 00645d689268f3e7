// SPDX-License-Identifier: GPL-2.0
/*
 * Checking a place, and choosing its screen with an escape.
 */

#include "internal.h"

#define KNOWN_FLAGS	(2 * VFD_ENCODED - 1)

/* The flags of the escapes that choose a screen */
enum { QUIET = 1, JOIN = 2, NO_RAISE = 4 };

int vfd_place_check(const struct vfd *vfd, const struct vfd_place *place)
{
	static const struct vfd_place zeroes;
	const struct {
		const char *name;
		unsigned int value, low, high;
	} *range, ranges[] = {
		{ "the page", place->page, 1, VFD_PAGES },
		{ "the last page", place->last_page, place->page ?: 1, VFD_PAGES },
		{ "the alert", place->alert, 1, VFD_ALERTS },
		{ "the row", place->row, 1, vfd->rows },
		{ "the column", place->column, 1, vfd->columns },
		{ "a text's time in ms", place->for_ms, 1, VFD_MAX_TEXT_MS },
		{ "a pop-up's time in ms", place->popup_ms, 1, VFD_MAX_POPUP_MS },
		{ "align", place->align, VFD_LEFT, VFD_RIGHT },
		{ "fit", place->fit, VFD_SCROLL, VFD_SCROLL_LINES },
	};

	if (place->flags & ~KNOWN_FLAGS ||
	    memcmp(place->reserved, zeroes.reserved, sizeof(zeroes.reserved)))
		return vfd_fail(-EINVAL, "the place has a field that this libvfd does not know");
	if ((place->page || place->last_page) + !!place->alert + !!place->popup_ms > 1)
		return vfd_fail(-EINVAL, "give only one of page, alert and popup_ms");
	if (place->popup_ms && place->for_ms)
		return vfd_fail(-EINVAL, "a pop-up's time is popup_ms; give no other");

	for (range = ranges; range < ranges + ARRAY_SIZE(ranges); range++) {
		if (range->value && (range->value < range->low || range->value > range->high))
			return vfd_fail(-EINVAL, "%s cannot be %u; it takes %u to %u", range->name,
					range->value, range->low, range->high);
	}
	return 0;
}

/* Write the escapes that choose @place's screen and ask for UTF-8. Returns their length. */
size_t vfd_place_escape(char out[VFD_ESCAPE_SIZE], const struct vfd_place *place)
{
	unsigned int flags = place->flags & VFD_QUIET ? QUIET : 0;

	if (!place->popup_ms)
		return sprintf(out, "\033%%G\033[%u;%u;%d;%u%c", place->alert ?: place->page ?: 1,
			       place->for_ms, !!place->tied, flags, place->alert ? 'y' : 'v');

	if (place->row || place->column || place->width)
		flags |= JOIN;
	if (place->flags & VFD_NO_RAISE)
		flags |= NO_RAISE;
	return sprintf(out, "\033%%G\033[%u;%d;%up",
		       place->flags & VFD_DISMISS ? 0 : place->popup_ms, !!place->tied, flags);
}
