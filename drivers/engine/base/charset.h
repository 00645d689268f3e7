/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Characters, their dots, and their codes in a module's ROM. A character is a
 * Unicode code point; any u32 is safe to pass. A folded one stands for all that
 * look like it, as render/font.c chooses.
 */
#ifndef VFD_ENGINE_CHARSET_H
#define VFD_ENGINE_CHARSET_H

#include "limits.h"
#include "types.h"

#define VFD_GLYPH_ROW_MASK	0x1f

/**
 * struct vfd_glyph - the dots of one cell
 * @rows: top row first; bit 4 is the left dot
 */
struct vfd_glyph {
	u8 rows[VFD_GLYPH_MAX_ROWS];
};

#define VFD_ROM_HALF		128

/**
 * struct vfd_rom_alias - a code that shows a character besides its own
 * @ch: the character, folded
 * @code: the code
 */
struct vfd_rom_alias {
	u16 ch;
	u8 code;
};

/**
 * struct vfd_rom - one character table of a module
 * @name: the table's name in sysfs
 * @halves: what each of the 256 codes shows, or 0; tables share equal halves
 * @index: the codes of its folded characters, in the order of those, but for
 *	ASCII at its own code
 * @aliases: for the characters that its others fold to or resemble, in order
 * @index_len: the number of entries in @index
 * @aliases_len: and in @aliases
 */
struct vfd_rom {
	const char *name;
	const u16 *halves[2];
	const u8 *index;
	const struct vfd_rom_alias *aliases;
	u8 index_len;
	u8 aliases_len;
};

/* The printable characters only. */
static inline bool vfd_char_is_ascii(u32 ch)
{
	return ch >= ' ' && ch <= '~';
}

/* Whether @ch takes a cell and lights no dot: spaces, fillers and empty Braille. */
static inline bool vfd_char_is_blank(u32 ch)
{
	switch (ch) {
	case ' ':
	case 0x00a0:
	case 0x115f ... 0x1160:
	case 0x1680:
	case 0x2000 ... 0x200a:
	case 0x2028 ... 0x2029:
	case 0x202f:
	case 0x205f:
	case 0x2800:
	case 0x3000:
	case 0x3164:
	case 0xffa0:
		return true;
	}
	return false;
}

/* For bsearch(), with a u32 as the key and entries that start with a u16. */
static inline int vfd_char_compare(const void *key, const void *entry)
{
	u32 a = *(const u32 *)key, b = *(const u16 *)entry;

	return a < b ? -1 : a > b;
}

u32 vfd_rom_char(const struct vfd_rom *rom, u8 code);
int vfd_rom_code(const struct vfd_rom *rom, u32 ch);

#endif
