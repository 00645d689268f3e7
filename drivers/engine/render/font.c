// SPDX-License-Identifier: GPL-2.0
/*
 * Look-ups in the tables that tools/gen/update makes from font.txt.
 */
#include "font.h"

#define PLANE_1		0x10000

struct shape {
	u16 ch;
	struct vfd_glyph glyph;
};

struct mapping {
	u16 from;
	u16 to;
};

/*
 * Letters from @first to @last, whose other cases run on from @other. If that
 * is the one after @first, the two cases take turns.
 */
struct case_run {
	u16 first;
	u16 last;
	u16 other;
};

#include "font-tables.h"

/* Returns 0 if @ch is not in @table. */
static u32 map(const struct mapping *table, size_t len, u32 ch)
{
	const struct mapping *entry = bsearch(&ch, table, len, sizeof(*entry), vfd_char_compare);

	return entry ? entry->to : 0;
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
	if (vfd_char_is_ascii(ch))
		return ch;
	if (ch >= PLANE_1)
		return map(look_alikes_1, ARRAY_SIZE(look_alikes_1), ch - PLANE_1) ?: ch;

	return map(look_alikes, ARRAY_SIZE(look_alikes), ch) ?: ch;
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

	entry = bsearch(&ch, shapes, ARRAY_SIZE(shapes), sizeof(*entry), vfd_char_compare);
	if (entry)
		*glyph = entry->glyph;
	return entry;
}

/**
 * vfd_char_base() - take one accent, stroke or tail off a character
 * @ch: any character, not folded
 *
 * Return: what is left, in the same alphabet, or 0 if there is nothing to take.
 */
u32 vfd_char_base(u32 ch)
{
	return map(bases, ARRAY_SIZE(bases), ch);
}

static int compare_run(const void *key, const void *entry)
{
	const struct case_run *run = entry;
	u32 ch = *(const u32 *)key;

	return (ch > run->last) - (ch < run->first);
}

/**
 * vfd_char_other_case() - find a small letter's capital, or a capital's small letter
 * @ch: a character beyond ASCII, not folded, as look-alikes differ in this
 *
 * Return: that letter, or 0.
 */
u32 vfd_char_other_case(u32 ch)
{
	const struct case_run *run;

	run = bsearch(&ch, case_runs, ARRAY_SIZE(case_runs), sizeof(*run), compare_run);
	if (!run)
		return 0;
	if (run->other == run->first + 1)
		return run->first + ((ch - run->first) ^ 1);

	return run->other + ch - run->first;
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
	for (ch = vfd_char_fold(ch); ch && !vfd_char_is_ascii(ch); ch = vfd_char_fold(ch))
		ch = map(standins, ARRAY_SIZE(standins), ch) ?: vfd_char_base(ch);

	return ch;
}
