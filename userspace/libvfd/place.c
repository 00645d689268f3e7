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

/* sprintf() would take a quarter of the time of a short vfd_put(). */
static char *add_number(char *out, unsigned int number)
{
	if (number > 9)
		out = add_number(out, number / 10);
	*out = '0' + number % 10;
	return out + 1;
}

/* Write ESC [, the @numbers without the zeroes at their end, and @letter. Returns the length. */
size_t vfd_csi(char *out, const unsigned int numbers[VFD_MOST_NUMBERS], char letter)
{
	unsigned int i, count = VFD_MOST_NUMBERS;
	char *end = stpcpy(out, "\033[");

	while (count > 1 && !numbers[count - 1])
		count--;
	for (i = 0; i < count; i++) {
		end = add_number(end, numbers[i]);
		*end++ = i + 1 < count ? ';' : letter;
	}
	return end - out;
}

/* Write the escapes that ask for UTF-8 and choose @place's screen. Returns their length. */
size_t vfd_place_escape(char out[VFD_ESCAPE_SIZE], const struct vfd_place *place)
{
	unsigned int flags = place->flags & VFD_QUIET ? QUIET : 0;
	unsigned int popup_ms = place->flags & VFD_DISMISS ? 0 : place->popup_ms;
	size_t len = stpcpy(out, "\033%G") - out;

	if (!place->popup_ms)
		return len + vfd_csi(out + len, VFD_NUMBERS(place->alert ?: place->page ?: 1,
							    place->for_ms, !!place->tied, flags),
				     place->alert ? 'y' : 'v');

	if (place->row || place->column || place->width)
		flags |= JOIN;
	if (place->flags & VFD_NO_RAISE)
		flags |= NO_RAISE;
	return len + vfd_csi(out + len, VFD_NUMBERS(popup_ms, !!place->tied, flags), 'p');
}
