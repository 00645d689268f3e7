// SPDX-License-Identifier: GPL-2.0
/*
 * The characters of a client's bytes, from iconv.
 */

#include <iconv.h>

#include "emulator.h"

/* From U+00A0, so no control; and not from U+E000 to U+EFFF, which print glyphs and ROM codes. */
static bool is_printable(const char *utf8)
{
	return strcmp(utf8, "\u00a0") >= 0 && (u8)*utf8 != 0xee;
}

static bool convert(iconv_t converter, char code, struct cell *cell)
{
	size_t left = 1, room = sizeof(cell->text) - 1;
	char *in = &code, *out = cell->text;

	/* The second call fetches a letter that is held back in case an accent follows. */
	*cell = (struct cell){};
	iconv(converter, &in, &left, &out, &room);
	iconv(converter, NULL, NULL, &out, &room);
	return is_printable(cell->text);
}

/* Returns false, and changes nothing, unless iconv has such a page of single bytes. */
bool emulator_load_page(struct emulator *emulator, const char *name)
{
	struct cell high[HIGH_CODES];
	unsigned int i, known = 0;
	iconv_t converter;

	if (emulator->page_is_fixed || emulator->page == name)
		return true;

	converter = iconv_open("UTF-8", name);
	if (converter == (iconv_t)-1)
		return false;

	for (i = 0; i < HIGH_CODES; i++) {
		if (convert(converter, HIGH_CODES + i, &high[i]))
			known++;
		else
			high[i] = (struct cell){ .text = "?" };
	}
	iconv_close(converter);
	if (!known)
		return false;

	memcpy(emulator->high, high, sizeof(high));
	emulator->page = name;
	return true;
}

struct cell emulator_character(const struct emulator *emulator, u8 code)
{
	if (code >= HIGH_CODES)
		return emulator->high[code - HIGH_CODES];
	return code > ' ' && code <= '~' ? (struct cell){ .text = { code } } : BLANK_CELL;
}
