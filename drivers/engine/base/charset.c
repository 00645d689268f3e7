// SPDX-License-Identifier: GPL-2.0
/*
 * Look-ups in a module's ROM tables.
 */
#include "charset.h"

/**
 * vfd_rom_char() - tell what a code shows
 * @rom: the table
 * @code: the code
 *
 * Return: the character, not folded, or 0 if the code is unknown or empty.
 */
u32 vfd_rom_char(const struct vfd_rom *rom, u8 code)
{
	return rom->halves[code / VFD_ROM_HALF][code % VFD_ROM_HALF];
}

struct search {
	const struct vfd_rom *rom;
	u32 ch;
};

static int compare_code(const void *key, const void *entry)
{
	const struct search *search = key;
	u16 ch = vfd_rom_char(search->rom, *(const u8 *)entry);

	return vfd_char_compare(&search->ch, &ch);
}

/**
 * vfd_rom_code() - find the code that shows a character
 * @rom: the table
 * @ch: a folded character
 *
 * A code may also serve for a character that it only resembles, as beta does
 * for sharp s.
 *
 * Return: the code, the ASCII one if there are several, or -1.
 */
int vfd_rom_code(const struct vfd_rom *rom, u32 ch)
{
	const struct search search = { rom, ch };
	const struct vfd_rom_alias *alias;
	const u8 *code;

	if (vfd_char_is_ascii(ch) && vfd_rom_char(rom, ch) == ch)
		return ch;

	code = bsearch(&search, rom->index, rom->index_len, sizeof(*code), compare_code);
	if (code)
		return *code;

	alias = bsearch(&ch, rom->aliases, rom->aliases_len, sizeof(*alias), vfd_char_compare);
	return alias ? alias->code : -1;
}
