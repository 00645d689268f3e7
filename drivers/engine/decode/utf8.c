// SPDX-License-Identifier: GPL-2.0
/*
 * Bytes to characters, and back.
 */

#include "unicode.h"
#include "utf8.h"

static unsigned int sequence_length(u8 lead)
{
	if (lead < 0xe0)
		return 2;
	return lead < 0xf0 ? 3 : 4;
}

/* The Unicode Standard's table 3-7: no overlong forms, no surrogates. */
static bool continues(const struct vfd_utf8 *utf8, u8 byte)
{
	u8 lead = utf8->bytes[0], low = 0x80, high = 0xbf;

	if (utf8->len == 1) {
		if (lead == 0xe0)
			low = 0xa0;
		else if (lead == 0xed)
			high = 0x9f;
		else if (lead == 0xf0)
			low = 0x90;
		else if (lead == 0xf4)
			high = 0x8f;
	}

	return lead <= 0xf4 && byte >= low && byte <= high;
}

/* Give up on an unfinished sequence. Returns how many @chars it stands for. */
unsigned int vfd_utf8_flush(struct vfd_utf8 *utf8, u32 chars[VFD_UTF8_MAX])
{
	unsigned int i, count = utf8->len;

	for (i = 0; i < count; i++)
		chars[i] = vfd_char_from_cp1252(utf8->bytes[i]);
	utf8->len = 0;

	return count;
}

/*
 * Take a byte above ASCII. Returns how many @chars are complete with it. 0xfe
 * and 0xff wait like lead bytes, as either may be half of a UTF-16 mark.
 */
unsigned int vfd_utf8_decode(struct vfd_utf8 *utf8, u8 byte, u32 chars[VFD_UTF8_MAX])
{
	unsigned int i, count;

	if (!utf8->len || !continues(utf8, byte)) {
		count = vfd_utf8_flush(utf8, chars);
		if ((byte >= 0xc2 && byte <= 0xf4) || byte >= 0xfe)
			utf8->bytes[utf8->len++] = byte;
		else
			chars[count++] = vfd_char_from_cp1252(byte);
		return count;
	}

	utf8->bytes[utf8->len++] = byte;
	if (utf8->len < sequence_length(utf8->bytes[0]))
		return 0;

	chars[0] = utf8->bytes[0] & (0x7f >> utf8->len);
	for (i = 1; i < utf8->len; i++)
		chars[0] = chars[0] << 6 | (utf8->bytes[i] & 0x3f);
	utf8->len = 0;

	return 1;
}

/* Returns the length, at most %VFD_UTF8_MAX. */
unsigned int vfd_utf8_encode(u32 ch, char *buf)
{
	unsigned int i, len = 1 + (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);

	for (i = len - 1; i; i--, ch >>= 6)
		buf[i] = 0x80 | (ch & 0x3f);
	buf[0] = len == 1 ? ch : ch | (0xf00 >> len & 0xf0);

	return len;
}
