/* SPDX-License-Identifier: GPL-2.0 */
/* Whether a virtual module's glass shows a text, for all tests in C. */
#ifndef SHOWS_H
#define SHOWS_H

#include "../../../userspace/virtual/vmod.h"

/* The next character of a row of UTF-8, or a space once @separator has ended the row. */
static inline __u32 next_in_row(const char **text, char separator)
{
	const unsigned char *at = (const unsigned char *)*text;
	unsigned int more = *at >= 0xf0 ? 3 : *at >= 0xe0 ? 2 : *at >= 0xc0;
	__u32 ch = *at & (more ? 0x3f >> more : 0x7f);

	if (!*at || **text == separator)
		return ' ';
	while (more--)
		ch = ch << 6 | (*++at & 0x3f);
	*text = (const char *)at + 1;
	return ch;
}

/* Blanks at a row's end, and blank rows at the end, may be left out of @rows. */
static inline bool glass_shows(const struct vmod_glass *glass, const char *rows, char separator)
{
	for (unsigned int i = 0; i < glass->columns * glass->rows; i++) {
		if (!vmod_dots_show(glass->cell[i].dots, next_in_row(&rows, separator)))
			return false;
		if ((i + 1) % glass->columns == 0 && *rows && *rows++ != separator)
			return false;
	}
	return !*rows;
}

#endif
