// SPDX-License-Identifier: GPL-2.0
/*
 * Look-ups in the character tables, which tools/gen/update makes from font.txt
 * and from Unicode's data.
 */
#include "charset.h"

#define ASCII_END	0x80
#define C1_END		0xa0
#define SOFT_HYPHEN	0xad
#define FIRST_MARK	0x300

struct shape {
	u16 ch;
	struct vfd_glyph glyph;
};

struct look_alike {
	u16 ch;
	u16 folded;
};

struct standin {
	u16 ch;
	char ascii;
	bool accented;
};

struct composition {
	u16 base;
	u16 mark;
	u16 ch;
};

struct char_range {
	u32 first;
	u32 last;
};

#include "charset-tables.h"

static int compare_u32(u32 a, u32 b)
{
	return (a > b) - (a < b);
}

/* For any entry whose first member is a u16 character. */
static int compare_char(const void *key, const void *entry)
{
	return compare_u32(*(const u32 *)key, *(const u16 *)entry);
}

static int compare_pair(const void *key, const void *entry)
{
	const struct composition *composition = entry;
	const u32 *pair = key;

	return compare_u32(pair[0], composition->base) ?: compare_u32(pair[1], composition->mark);
}

static int compare_range(const void *key, const void *entry)
{
	const struct char_range *range = entry;
	u32 ch = *(const u32 *)key;

	return (ch > range->last) - (ch < range->first);
}

static bool is_printable_ascii(u32 ch)
{
	return ch >= ' ' && ch <= '~';
}

/**
 * vfd_char_fold() - choose one of the characters that look alike
 * @ch: any character
 *
 * Return: the same character for all that share @ch's shape, the ASCII one if
 * there is one. That is @ch itself if it has no look-alike.
 */
u32 vfd_char_fold(u32 ch)
{
	const struct look_alike *entry;

	if (ch < ASCII_END)
		return ch;

	entry = bsearch(&ch, look_alikes, ARRAY_SIZE(look_alikes), sizeof(*entry), compare_char);
	return entry ? entry->folded : ch;
}

/**
 * vfd_char_glyph() - draw a character from the built-in font
 * @ch: a folded character
 * @glyph: where to put its dots
 *
 * Return: false, with @glyph untouched, if the font lacks @ch.
 */
bool vfd_char_glyph(u32 ch, struct vfd_glyph *glyph)
{
	const struct shape *entry;

	entry = bsearch(&ch, shapes, ARRAY_SIZE(shapes), sizeof(*entry), compare_char);
	if (entry)
		*glyph = entry->glyph;
	return entry;
}

/**
 * vfd_char_standin() - find the nearest ASCII character
 * @ch: any character, folded or not
 *
 * Return: a printable character, which for a letter is never '?', or 0 if none
 * is near enough.
 */
char vfd_char_standin(u32 ch)
{
	const struct standin *entry;

	ch = vfd_char_fold(ch);
	if (is_printable_ascii(ch))
		return ch;

	entry = bsearch(&ch, standins, ARRAY_SIZE(standins), sizeof(*entry), compare_char);
	return entry ? entry->ascii : 0;
}

/**
 * vfd_char_is_accented() - tell whether a stand-in loses only an accent
 * @ch: any character, folded or not
 *
 * Return: true if @ch is its stand-in, or a look-alike of that, with an accent
 * or a stroke added.
 */
bool vfd_char_is_accented(u32 ch)
{
	const struct standin *entry;

	ch = vfd_char_fold(ch);
	entry = bsearch(&ch, standins, ARRAY_SIZE(standins), sizeof(*entry), compare_char);
	return entry && entry->accented;
}

/**
 * vfd_char_is_zero_width() - tell whether a character takes no cell
 * @ch: any character, not folded
 *
 * Return: true for combining marks, format characters, variation selectors,
 * tags and C1 controls. ASCII controls are the caller's business.
 */
bool vfd_char_is_zero_width(u32 ch)
{
	if (ch < FIRST_MARK)
		return (ch >= ASCII_END && ch < C1_END) || ch == SOFT_HYPHEN;

	return bsearch(&ch, zero_width, ARRAY_SIZE(zero_width), sizeof(*zero_width), compare_range);
}

/**
 * vfd_char_compose() - join a combining mark to the character before it
 * @base: that character, not folded
 * @mark: the mark
 *
 * Return: the canonical composition, if it is Latin, Greek, Cyrillic, kana or a
 * symbol, or else 0.
 */
u32 vfd_char_compose(u32 base, u32 mark)
{
	const u32 pair[] = { base, mark };
	const struct composition *entry;

	entry = bsearch(pair, compositions, ARRAY_SIZE(compositions), sizeof(*entry), compare_pair);
	return entry ? entry->ch : 0;
}

/**
 * vfd_char_from_cp1252() - read a byte as Windows-1252
 * @byte: any byte
 *
 * Return: its character, or U+FFFD for the five bytes that have none.
 */
u32 vfd_char_from_cp1252(u8 byte)
{
	if (byte < ASCII_END || byte >= C1_END)
		return byte;

	return cp1252[byte - ASCII_END];
}

/* As an HD44780 with the A00 mask shows @code; a blank for its glyphs. */
u32 vfd_char_from_hd44780(u8 code)
{
	return hd44780[code];
}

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

	if (is_printable_ascii(ch) && rom->chars[ch] == ch)
		return ch;
	if (!rom->index_len)
		return -1;

	entry = bsearch(&ch, rom->index, rom->index_len, sizeof(*entry), compare_char);
	return entry ? entry->code : -1;
}
