// SPDX-License-Identifier: GPL-2.0
/*
 * In place of unicode.c where its libraries are missing. Lines break after blanks, and
 * right-to-left text stays in the order given.
 */

#include "layout.h"

void vfd_find_breaks(const struct vfd_span *line, char *breaks)
{
	unsigned int i;

	for (i = 0; i < line->len; i++)
		breaks[i] = i && line->chars[i - 1] == ' ' && line->chars[i] != ' ';
}

enum vfd_direction vfd_find_direction(const struct vfd_span *line)
{
	return VFD_NO_DIRECTION;
}

int vfd_reorder(struct vfd_span *row)
{
	return 0;
}
