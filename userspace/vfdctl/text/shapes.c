// SPDX-License-Identifier: GPL-2.0
/*
 * Which characters a display can show, from its ROM or in its glyph slots.
 */

#include <wchar.h>

#include "engine/render/font.h"
#include "engine/decode/unicode.h"
#include "../vfdctl.h"

/* The user's glyphs and the codes of the ROM are among these. */
#define PRIVATE_FIRST	0xe000
#define PRIVATE_LAST	0xe1ff

static bool table_has(const struct vfd_rom *table, u32 ch)
{
	return vfd_rom_code(table, vfd_char_fold(ch)) >= 0;
}

static bool is_in_rom(const struct layout *layout, u32 ch)
{
	unsigned int i;

	for (i = 0; i < layout->nr_tables; i++) {
		if (table_has(layout->tables[i], ch))
			return true;
	}
	return false;
}

/* As anything but a question mark, while slots last. */
bool can_show(const struct layout *layout, u32 ch)
{
	struct vfd_glyph glyph;

	return ch < 0x80 || (ch >= PRIVATE_FIRST && ch <= PRIVATE_LAST) ||
	       vfd_char_is_zero_width(ch) || vfd_char_standin(ch) || is_in_rom(layout, ch) ||
	       (layout->slots && vfd_char_glyph(vfd_char_fold(ch), &glyph));
}

/*
 * Whether @ch shows in its true shape on one screen with those taken before. A
 * screen may have to do with one table, so only the first counts.
 */
bool take_shape(struct shapes *shapes, u32 ch)
{
	const struct layout *layout = shapes->layout;
	struct vfd_glyph glyph;
	unsigned int i;

	if (ch == ' ' || (layout->nr_tables && table_has(layout->tables[0], ch)))
		return true;

	for (i = 0; i < shapes->count; i++) {
		if (shapes->drawn[i] == ch)
			return true;
	}
	if (shapes->count == min(layout->slots, VFD_MAX_SLOTS + 0U) ||
	    !vfd_char_glyph(vfd_char_fold(ch), &glyph))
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
