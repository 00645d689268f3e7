// SPDX-License-Identifier: GPL-2.0
/*
 * Which characters a display can show, from its ROM or in its glyph slots.
 */

#include <wchar.h>

#include "screen.h"

/* As anything but a question mark, while slots last. */
bool can_show(const struct layout *layout, u32 ch)
{
	unsigned int ways = VFD_IN_ROM | VFD_HAS_STAND_IN | (layout->slots ? VFD_IN_FONT : 0);

	return ch < 0x80 || (ch >= FIRST_GLYPH && ch <= FIRST_ROM_CHAR + U8_MAX) ||
	       vfd_is_zero_width(ch) || vfd_ways_to_show(layout->vfd, layout->font, ch) & ways;
}

/*
 * Whether @ch shows in its true shape on one screen with those taken before. A
 * screen may have to do with one table, so only the first counts.
 */
bool take_shape(struct shapes *shapes, u32 ch)
{
	const struct layout *layout = shapes->layout;
	unsigned int i, ways = vfd_ways_to_show(layout->vfd, layout->font, ch);

	if (ch == ' ' || ways & VFD_IN_FIRST_TABLE)
		return true;

	for (i = 0; i < shapes->count; i++) {
		if (shapes->drawn[i] == ch)
			return true;
	}
	if (shapes->count == min(layout->slots, GLYPHS + 0U) || !(ways & VFD_IN_FONT))
		return false;

	shapes->drawn[shapes->count++] = ch;
	return true;
}

/**
 * choose_steps() - the shapes for a bar's end
 * @layout: The display.
 * @all: A shape for each number of lit dots, from a blank to the full block.
 * @wanted: Those in between, in the order in which they get slots.
 * @steps: Gets, for each of @all, the nearest that the display can show.
 */
void choose_steps(const struct layout *layout, const wchar_t *all, const wchar_t *wanted,
		  u32 *steps)
{
	struct shapes shapes = { .layout = layout };
	int i, step, near, last = wcslen(all) - 1;
	unsigned int had = BIT(last);

	take_shape(&shapes, all[last]);
	for (; *wanted; wanted++) {
		if (take_shape(&shapes, *wanted))
			had |= BIT(wcschr(all, *wanted) - all);
	}

	for (i = 0; i <= last; i++) {
		for (near = 0, step = 1; step <= last; step++) {
			if (had & BIT(step) && abs(step - i) < abs(near - i))
				near = step;
		}
		steps[i] = all[near];
	}
}
