// SPDX-License-Identifier: GPL-2.0
/*
 * A text's characters, escapes and cells, as the display will find them.
 */

#include "engine/decode/cluster.h"
#include "engine/decode/escape.h"
#include "engine/decode/unicode.h"
#include "engine/decode/utf8.h"
#include "private.h"

/* The first character of a text that is not empty. Returns its length. */
size_t vfd_next_char(const char *text, size_t len, u32 *ch)
{
	struct vfd_utf8 utf8 = {};
	u32 chars[VFD_UTF8_MAX];
	size_t used = 0;

	while (used < len && text[used] & 0x80) {
		unsigned int count = vfd_utf8_decode(&utf8, text[used++], chars);

		if (count == 1 && !utf8.len) {
			*ch = chars[0];
			return used;
		}
		if (count)
			break;
	}

	*ch = *text & 0x80 ? vfd_char_from_cp1252(*text) : (u32)*text;
	return 1;
}

size_t vfd_encode_char(u32 ch, char bytes[VFD_CHAR_SIZE])
{
	return vfd_utf8_encode(ch, bytes);
}

bool vfd_is_zero_width(u32 ch)
{
	return vfd_char_is_zero_width(ch);
}

/* The length of the escape with which @text starts, even a broken one; or 0. */
size_t vfd_escape_length(const char *text, size_t len)
{
	struct vfd_escape escape = {};
	size_t used = 0;

	while (used < len && (!used || escape.state) &&
	       vfd_escape_take(&escape, text[used]) != VFD_ESCAPE_NOT_MINE)
		used++;
	return used;
}

/* Returns the length of the first character or escape. An escape leaves ESC in @ch. */
static size_t next_piece(const char *text, size_t len, bool raw, u32 *ch)
{
	*ch = (u8)*text;
	return vfd_escape_length(text, len) ?: raw ? 1 : vfd_next_char(text, len, ch);
}

static bool is_control(u32 ch, bool raw)
{
	return (ch < ' ' && ch != '\t') || (!raw && ch >= 0x7f && ch < 0xa0);
}

/**
 * vfd_make_plain() - copy a text without anything that could act
 * @out: Gets valid UTF-8, in which the only controls are LF and TAB.
 * @text: Any bytes.
 * @len: How many.
 * @raw: Bytes are codes of the ROM, and stay as they are.
 *
 * Return: the length of the copy. No NUL is added.
 */
size_t vfd_make_plain(char *out, const char *text, size_t len, bool raw)
{
	size_t at = 0, size = 0;
	u32 ch;

	while (at < len) {
		at += next_piece(text + at, len - at, raw, &ch);
		if (ch != '\n' && is_control(ch, raw))
			continue;

		if (raw)
			out[size++] = ch;
		else
			size += vfd_utf8_encode(ch, out + size);
	}
	return size;
}

/* CR, FF, and the escapes that place the cursor or choose a screen. */
static bool starts_anew(const char *piece, size_t len)
{
	if (len > 2 && !strncmp(piece, "\033[", 2))
		return piece[2] == 'L' ? len > 4 && piece[3] != 'G' :
					 !!memchr("HfGdwpvy", piece[len - 1], 8);
	return *piece == '\r' || *piece == '\f';
}

/* Bytes 0 to 7 print the user's glyphs. */
static unsigned int cells_of(u32 *last, u32 ch, bool raw)
{
	u32 cells[VFD_CLUSTER_CELLS];
	unsigned int count;

	if (raw || ch < 0x80) {
		*last = ch;
		return ch < '\b' || !is_control(ch, raw);
	}

	count = vfd_cluster_cells(last, ch, cells);
	if (!count)
		*last = vfd_char_compose(*last, ch) ?: *last;
	return count;
}

/* How many bytes of a line fit in *@cells, which becomes the cells that those take. */
size_t vfd_fit_cells(const char *text, size_t len, bool raw, unsigned int *cells)
{
	unsigned int taken = 0, count;
	u32 ch, last = 0;
	size_t at, size;

	for (at = 0; at < len; at += size) {
		size = next_piece(text + at, len - at, raw, &ch);
		count = cells_of(&last, ch, raw);
		if (count > *cells - taken)
			break;
		taken = starts_anew(text + at, size) ? 0 : taken + count;
	}
	*cells = taken;
	return at;
}
