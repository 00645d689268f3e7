/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What is known about characters: their shapes, look-alikes and stand-ins, and
 * their codes in a module's ROM. A character is a Unicode code point; any u32
 * is safe to pass.
 */
#ifndef VFD_ENGINE_CHARSET_H
#define VFD_ENGINE_CHARSET_H

#include "types.h"

#define VFD_GLYPH_COLUMNS	5
#define VFD_GLYPH_ROWS		7
#define VFD_GLYPH_ROW_MASK	0x1f

/**
 * struct vfd_glyph - the dots of one cell
 * @rows: top row first; bit 4 is the left dot
 */
struct vfd_glyph {
	u8 rows[VFD_GLYPH_ROWS];
};

/**
 * struct vfd_rom_entry - where a ROM has a character
 * @ch: the character, folded
 * @code: its code
 */
struct vfd_rom_entry {
	u16 ch;
	u8 code;
};

/**
 * struct vfd_rom - one character table of a module
 * @name: the table's name in sysfs
 * @chars: what each of the 256 codes shows, or 0
 * @index: every character that is not ASCII at its own code, in ascending order
 * @index_len: the number of entries in @index
 */
struct vfd_rom {
	const char *name;
	const u16 *chars;
	const struct vfd_rom_entry *index;
	unsigned int index_len;
};

u32 vfd_char_fold(u32 ch);
bool vfd_char_glyph(u32 ch, struct vfd_glyph *glyph);
char vfd_char_standin(u32 ch);
bool vfd_char_is_accented(u32 ch);
bool vfd_char_is_zero_width(u32 ch);
u32 vfd_char_compose(u32 base, u32 mark);
u32 vfd_char_from_cp1252(u8 byte);
u32 vfd_char_from_hd44780(u8 code);

u32 vfd_rom_char(const struct vfd_rom *rom, u8 code);
int vfd_rom_code(const struct vfd_rom *rom, u32 ch);

#endif
