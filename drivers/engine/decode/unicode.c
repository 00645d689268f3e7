// SPDX-License-Identifier: GPL-2.0
/*
 * Look-ups in the tables that tools/gen/update makes from Unicode's data.
 */
#include "../base/charset.h"
#include "unicode.h"

#define ASCII_END	0x80
#define C1_END		0xa0
#define SOFT_HYPHEN	0xad
#define FIRST_MARK	0x300

struct composition {
	u16 base;
	u16 mark;
	u16 ch;
};

struct char_range {
	u32 first;
	u32 last;
};

#include "unicode-tables.h"

static int compare_pair(const void *key, const void *entry)
{
	const struct composition *composition = entry;
	const u32 *pair = key;

	return vfd_char_compare(&pair[0], &composition->base) ?:
	       vfd_char_compare(&pair[1], &composition->mark);
}

static int compare_range(const void *key, const void *entry)
{
	const struct char_range *range = entry;
	u32 ch = *(const u32 *)key;

	return (ch > range->last) - (ch < range->first);
}

/**
 * vfd_char_is_zero_width() - tell whether a character takes no cell
 * @ch: any character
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

/* Whether @ch can be part of an emoji: Unicode's Extended_Pictographic. */
bool vfd_char_is_pictograph(u32 ch)
{
	return bsearch(&ch, pictographs, ARRAY_SIZE(pictographs), sizeof(*pictographs),
		       compare_range);
}

/**
 * vfd_char_compose() - join a combining mark to the character before it
 * @base: that character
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
