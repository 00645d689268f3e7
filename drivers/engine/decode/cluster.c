// SPDX-License-Identifier: GPL-2.0
/*
 * An emoji of many code points has one cell, and a ligature or a flag has one
 * for each of its letters.
 */

#include "../base/charset.h"
#include "cluster.h"
#include "unicode.h"

#define JOINER			0x200d
#define FIRST_VOICING_MARK	0x3099
#define LAST_VOICING_MARK	0x309a
#define FIRST_SPACING_MARK	0x309b
#define FLAG_LETTER_A		0x1f1e6
#define FLAG_LETTER_Z		0x1f1ff
#define FIRST_SKIN_TONE		0x1f3fb
#define LAST_SKIN_TONE		0x1f3ff

/* In ascending order: Croatian's digraphs, and the ligatures of typesetters. */
static const struct ligature {
	u16 ch;
	u16 letters[VFD_CLUSTER_CELLS];
} ligatures[] = {
	{ 0x01c4, { 'D', 0x17d } }, { 0x01c5, { 'D', 0x17e } }, { 0x01c6, { 'd', 0x17e } },
	{ 0x01c7, { 'L', 'J' } }, { 0x01c8, { 'L', 'j' } }, { 0x01c9, { 'l', 'j' } },
	{ 0x01ca, { 'N', 'J' } }, { 0x01cb, { 'N', 'j' } }, { 0x01cc, { 'n', 'j' } },
	{ 0x01f1, { 'D', 'Z' } }, { 0x01f2, { 'D', 'z' } }, { 0x01f3, { 'd', 'z' } },
	{ 0xfb00, { 'f', 'f' } }, { 0xfb01, { 'f', 'i' } }, { 0xfb02, { 'f', 'l' } },
	{ 0xfb03, { 'f', 'f', 'i' } }, { 0xfb04, { 'f', 'f', 'l' } },
	{ 0xfb05, { 's', 't' } }, { 0xfb06, { 's', 't' } },
};

/* Whether @ch adds to the emoji that ends with @last. */
static bool extends_emoji(u32 last, u32 ch)
{
	if (ch == JOINER || (ch >= FIRST_SKIN_TONE && ch <= LAST_SKIN_TONE))
		return vfd_char_is_pictograph(last);

	return last == JOINER && vfd_char_is_pictograph(ch);
}

static unsigned int spell(u32 ch, u32 cells[VFD_CLUSTER_CELLS])
{
	const struct ligature *ligature;
	unsigned int i;

	if (ch >= FLAG_LETTER_A && ch <= FLAG_LETTER_Z)
		ch = ch - FLAG_LETTER_A + 'A';

	ligature = bsearch(&ch, ligatures, ARRAY_SIZE(ligatures), sizeof(*ligature),
			   vfd_char_compare);
	if (!ligature) {
		cells[0] = ch;
		return 1;
	}

	for (i = 0; i < VFD_CLUSTER_CELLS && ligature->letters[i]; i++)
		cells[i] = ligature->letters[i];
	return i;
}

/**
 * vfd_cluster_cells() - find the new cells that a character brings
 * @last: The last character of the text so far, or 0 at its start. It is updated,
 *	but the caller has to store what vfd_char_compose() makes of it.
 * @ch: The next character, which is no ASCII control.
 * @cells: Where to put their characters.
 *
 * Return: how many there are. With none, @ch may be an accent for the cell before.
 */
unsigned int vfd_cluster_cells(u32 *last, u32 ch, u32 cells[VFD_CLUSTER_CELLS])
{
	unsigned int count;

	if (extends_emoji(*last, ch)) {
		if (ch == JOINER || *last == JOINER)
			*last = ch;
		return 0;
	}

	/* A kana without its mark is another syllable, so a mark that cannot join gets a cell. */
	if (ch >= FIRST_VOICING_MARK && ch <= LAST_VOICING_MARK && *last &&
	    !vfd_char_compose(*last, ch))
		ch += FIRST_SPACING_MARK - FIRST_VOICING_MARK;
	else if (vfd_char_is_zero_width(ch))
		return 0;

	count = spell(ch, cells);
	*last = cells[count - 1];
	return count;
}
