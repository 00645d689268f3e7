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
	return rom->chars[code];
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
	const struct vfd_rom_entry *entry;

	if (vfd_char_is_ascii(ch) && rom->chars[ch] == ch)
		return ch;
	if (!rom->index_len)
		return -1;

	entry = bsearch(&ch, rom->index, rom->index_len, sizeof(*entry), vfd_char_compare);
	return entry ? entry->code : -1;
}
