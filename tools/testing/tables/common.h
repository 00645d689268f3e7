/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the tests of the character tables share.
 */
#ifndef GEN_TEST_COMMON_H
#define GEN_TEST_COMMON_H

#include <err.h>
#include <iconv.h>
#include <wchar.h>

#include "../../../drivers/engine/render/font.h"
#include "../../../drivers/engine/decode/unicode.h"
#include "../check/check.h"

#define UNICODE_END	0x110000
#define REPLACEMENT	0xfffd

/* What the C library makes of a byte in this charset, or 0. */
static inline u32 iconv_char(const char *charset, u8 byte)
{
	iconv_t converter = iconv_open("WCHAR_T", charset);
	wchar_t ch = 0;
	size_t in_len = sizeof(byte), out_len = sizeof(ch);
	char *in = (char *)&byte, *out = (char *)&ch;

	if (converter == (iconv_t)-1)
		err(1, "iconv from %s", charset);
	iconv(converter, &in, &in_len, &out, &out_len);
	iconv_close(converter);
	return ch;
}

#endif
