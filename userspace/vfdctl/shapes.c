// SPDX-License-Identifier: GPL-2.0
/*
 * Which characters a display can show, from its ROM or in its glyph slots.
 */

#include "vfdctl.h"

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
