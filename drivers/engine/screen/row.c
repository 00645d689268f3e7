// SPDX-License-Identifier: GPL-2.0
/*
 * Editing and copying lines of characters.
 */

#include "../base/charset.h"
#include "row.h"

/* Blank the columns from @from up to, but not including, @to. */
void vfd_row_erase(struct vfd_row *row, unsigned int from, unsigned int to)
{
	if (to >= row->len) {
		row->len = min(row->len, from);
		return;
	}

	while (from < to)
		row->chars[from++] = ' ';
}

/* Drop the first of @columns characters, which leaves the last one blank. */
void vfd_row_slide(struct vfd_row *row, unsigned int columns)
{
	if (!row->len)
		return;

	row->len = min(row->len, columns) - 1;
	memmove(row->chars, row->chars + 1, row->len * sizeof(*row->chars));
}

/*
 * The length of a row without the spaces at its end, so that padding does not make it
 * scroll. Beyond the cells of its @room, any character that looks blank counts as padding.
 */
unsigned int vfd_row_length(const struct vfd_row *row, unsigned int room)
{
	unsigned int len = row->len;

	while (len > room && vfd_char_is_blank(vfd_row_get(row, len - 1)))
		len--;
	while (len && row->chars[len - 1] == ' ')
		len--;
	return len;
}

/**
 * vfd_row_copy() - give a row new text
 * @to: The row. If it scrolls, it keeps its place provided that at least half of
 *	the new characters are the old ones, as with a ticking time in a long line.
 * @from: The text.
 * @room: The cells that it is shown in.
 *
 * Return: how many characters that changed.
 */
unsigned int vfd_row_copy(struct vfd_row *to, const struct vfd_row *from, unsigned int room)
{
	unsigned int i, len = vfd_row_length(from, room), kept = 0, changed = 0;

	for (i = 0; i < max(len, to->len); i++) {
		if (vfd_row_get(to, i) != (i < len ? vfd_row_get(from, i) : ' '))
			changed++;
		else if (i < min(len, to->len))
			kept++;
	}

	if (len > room && (to->len <= room || 2 * kept < len))
		to->scroll = (struct vfd_scroll){};
	to->len = len;
	memcpy(to->chars, from->chars, len * sizeof(*to->chars));
	return changed;
}
