// SPDX-License-Identifier: GPL-2.0
/*
 * A client's bytes to characters, one byte at a time.
 */

#include "code-page.h"

/* Returns the character, MORE_BYTES, or U'?'. */
static u32 convert(iconv_t converter, char *bytes, size_t len)
{
	wchar_t chars[4] = {};
	size_t room = sizeof(chars);
	char *out = (char *)chars;
	bool unfinished = iconv(converter, &bytes, &len, &out, &room) == (size_t)-1 &&
			  errno == EINVAL;

	/* This fetches a letter that is held back in case an accent follows. */
	iconv(converter, NULL, NULL, &out, &room);
	return unfinished ? MORE_BYTES : chars[0] ?: '?';
}

void code_page_free(struct code_page *page)
{
	if (page->name)
		iconv_close(page->converter);
}

/* Returns false, and changes nothing, if iconv lacks @name or its ASCII is not single bytes. */
bool code_page_load(struct code_page *page, const char *name)
{
	iconv_t converter;

	page->len = 0;
	if (page->name == name)
		return true;

	converter = iconv_open("WCHAR_T", name);
	if (converter == (iconv_t)-1)
		return false;
	if (convert(converter, (char []){ 'A' }, 1) != 'A') {
		iconv_close(converter);
		return false;
	}

	code_page_free(page);
	*page = (struct code_page){ .name = name, .converter = converter };
	return true;
}

/*
 * A control would act on the display, and U+E000 to U+EFFF print glyphs and ROM codes.
 * glibc's UTF-8 also gives numbers past the end of Unicode.
 */
static bool is_printable(u32 ch)
{
	return (ch >= ' ' && ch <= '~') || (ch >= 0xa0 && ch <= 0x10ffff && ch >> 12 != 0xe);
}

/* Returns a printable character or MORE_BYTES. @byte must not be a control code. */
u32 code_page_take(struct code_page *page, u8 byte)
{
	u32 ch;

	if (!page->len && byte < 0x80)
		return is_printable(byte) ? byte : ' ';

	page->pending[page->len++] = byte;
	ch = convert(page->converter, page->pending, page->len);
	if (ch == MORE_BYTES && page->len < sizeof(page->pending))
		return MORE_BYTES;

	/* After a character that was cut short, a digit or letter must not be lost. */
	page->len = 0;
	if (ch == '?' && byte < 0x7f)
		return byte;
	return is_printable(ch) ? ch : '?';
}
