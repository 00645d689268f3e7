// SPDX-License-Identifier: GPL-2.0
/*
 * Unicode's rules for breaking lines and for right-to-left text, from libunistring and FriBidi.
 */

#include <fribidi.h>
#include <unilbrk.h>

#include "layout.h"

#define FIRST_RIGHT_TO_LEFT	0x590

/* Set @breaks[i] if a row may start at the line's character i, and clear it if not. */
void vfd_find_breaks(const struct vfd_span *line, char *breaks)
{
	unsigned int i;

	u32_possible_linebreaks(line->chars, line->len, "UTF-8", breaks);
	for (i = 0; i < line->len; i++)
		breaks[i] = breaks[i] == UC_BREAK_POSSIBLE;
}

static bool has_right_to_left(const u32 *chars, unsigned int len)
{
	while (len--) {
		if (chars[len] >= FIRST_RIGHT_TO_LEFT &&
		    FRIBIDI_IS_RTL(fribidi_get_bidi_type(chars[len])))
			return true;
	}
	return false;
}

enum vfd_direction vfd_find_direction(const struct vfd_span *line)
{
	FriBidiCharType types[VFD_LINE_SIZE];

	if (!has_right_to_left(line->chars, line->len))
		return VFD_NO_DIRECTION;

	fribidi_get_bidi_types(line->chars, line->len, types);
	return fribidi_get_par_direction(types, line->len) == FRIBIDI_PAR_RTL ? VFD_RIGHT_TO_LEFT :
										VFD_LEFT_TO_RIGHT;
}

/* Put a row's characters in the order of their cells. Escapes stay where they are. */
int vfd_reorder(struct vfd_span *row)
{
	FriBidiParType paragraph = row->direction == VFD_RIGHT_TO_LEFT ? FRIBIDI_PAR_RTL :
									 FRIBIDI_PAR_LTR;
	FriBidiChar visual[VFD_LINE_SIZE];
	unsigned int start, len;

	for (start = 0; start < row->len; start += len + 1) {
		u32 *run = row->chars + start;

		for (len = 0; start + len < row->len && !vfd_is_escape_char(run[len]);)
			len++;
		if (!has_right_to_left(run, len))
			continue;

		if (!fribidi_log2vis(run, len, &paragraph, visual, NULL, NULL, NULL))
			return vfd_fail(-ENOMEM, "%m");
		memcpy(run, visual, len * sizeof(*run));
	}
	return 0;
}
