// SPDX-License-Identifier: GPL-2.0
/*
 * Texts: putting them together and taking them apart. open_memstream() would
 * not do, as glibc's drops what it has no memory for and reports no error.
 */

#include "strings.h"

/* Ctrl-Z counts as a blank, since some DOS programs end a file with it. */
#define BLANKS			" \t\r\n\x1a"
#define BYTE_ORDER_MARK		"\xef\xbb\xbf"

struct text text_of(const char *string)
{
	return (struct text){ (char *)string, strlen(string) };
}

/* Append to @text, which starts as zeroes and which the caller frees. A NUL follows its end. */
void text_add(struct text *text, const char *bytes, size_t len)
{
	size_t size = 64;

	while (size <= text->len + len)
		size *= 2;
	if (!text->bytes || text->len < size / 2)
		text->bytes = must_have(realloc(text->bytes, size));

	if (len)
		memcpy(text->bytes + text->len, bytes, len);
	text->len += len;
	text->bytes[text->len] = '\0';
}

/* Returns the length of @ch in UTF-8. */
static size_t encode(u32 ch, char bytes[4])
{
	size_t i, len = 1 + (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);

	for (i = len - 1; i; i--, ch >>= 6)
		bytes[i] = 0x80 | (ch & 0x3f);
	bytes[0] = len == 1 ? ch : ch | (0xf00 >> len & 0xf0);
	return len;
}

/* Read the first character of a text, as UTF-8 or else as Latin-1. Returns its length. */
size_t next_char(const char *text, size_t len, u32 *ch)
{
	size_t i, size = (u8)*text < 0xe0 ? 2 : (u8)*text < 0xf0 ? 3 : 4;
	char bytes[4];

	/* The bytes are valid if they are what their character is encoded as. */
	*ch = (u8)*text & 0x7f >> size;
	for (i = 1; i < size && i < len; i++)
		*ch = *ch << 6 | (text[i] & 0x3f);
	if (size <= len && encode(*ch, bytes) == size && !memcmp(bytes, text, size) &&
	    *ch <= 0x10ffff && (*ch < 0xd800 || *ch > 0xdfff))
		return size;

	*ch = (u8)*text;
	return 1;
}

void text_add_char(struct text *text, u32 ch)
{
	char bytes[4];

	text_add(text, bytes, encode(ch, bytes));
}

void text_printf(struct text *text, const char *format, ...)
{
	va_list args;
	char *bytes;
	int len;

	va_start(args, format);
	len = vasprintf(&bytes, format, args);
	va_end(args);

	text_add(text, must_have(len < 0 ? NULL : bytes), len);
	free(bytes);
}

bool starts_with(struct text text, const char *bytes, size_t len)
{
	return text.len >= len && !memcmp(text.bytes, bytes, len);
}

/* The text after the marks is moved to the start of the buffer. */
void drop_byte_order_marks(struct text *text)
{
	const size_t len = strlen(BYTE_ORDER_MARK);
	struct text rest = *text;

	while (starts_with(rest, BYTE_ORDER_MARK, len))
		rest = (struct text){ rest.bytes + len, rest.len - len };
	memmove(text->bytes, rest.bytes, rest.len);
	text->len = rest.len;
}

static bool is_blank(char byte)
{
	return byte && strchr(BLANKS, byte);
}

struct text trim_start(struct text text)
{
	while (text.len && is_blank(*text.bytes)) {
		text.bytes++;
		text.len--;
	}
	return text;
}

struct text trim_end(struct text text)
{
	while (text.len && is_blank(text.bytes[text.len - 1]))
		text.len--;
	return text;
}

/* Split a line off @rest, without its LF. An empty text is one empty line. */
bool next_line(struct text *rest, struct text *line)
{
	char *end;

	if (!rest->bytes)
		return false;

	end = memchr(rest->bytes, '\n', rest->len);
	*line = (struct text){ rest->bytes, end ? (size_t)(end - rest->bytes) : rest->len };
	*rest = (struct text){ end ? end + 1 : NULL, end ? rest->len - line->len - 1 : 0 };
	return true;
}

/* The start of @text for a message, until the next call. A control byte shows as its picture. */
const char *printable(struct text text)
{
	static struct text shown;
	size_t i;

	shown.len = 0;
	text_add(&shown, "", 0);
	for (i = 0; i < text.len && i < 80; i++) {
		if ((u8)text.bytes[i] < ' ')
			text_add_char(&shown, U'␀' + text.bytes[i]);
		else
			text_add(&shown, text.bytes + i, 1);
	}
	if (i < text.len)
		text_printf(&shown, "...");
	return shown.bytes;
}
