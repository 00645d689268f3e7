// SPDX-License-Identifier: GPL-2.0
/*
 * Text from arguments and files, however an editor saved them. The display
 * itself copes with UTF-8, Windows-1252 and CR LF.
 */

#include "engine/decode/utf8.h"
#include "../vfdctl.h"

#define MAX_FILE_SIZE	(1024 * 1024)

/* @unit is the size of a code unit. */
struct encoding {
	const char *name, *mark;
	unsigned int unit;
	bool big_endian;
};

static const struct encoding utf32le = { "UTF-32LE", "\xff\xfe\0\0", 4, false };
static const struct encoding utf32be = { "UTF-32BE", "\0\0\xfe\xff", 4, true };
static const struct encoding utf16le = { "UTF-16LE", "\xff\xfe", 2, false };
static const struct encoding utf16be = { "UTF-16BE", "\xfe\xff", 2, true };

/* Without a mark, UTF-16 shows by a zero in every character, or in its last LF and another. */
static bool looks_like(struct text text, const struct encoding *utf16)
{
	bool line_end = false;
	size_t i, zeros = 0;

	for (i = 0; i + 1 < text.len; i += 2) {
		char low = text.bytes[i + utf16->big_endian];
		char high = text.bytes[i + !utf16->big_endian];

		if (!high && !low)
			return false;
		zeros += !high;
		line_end = !high && low == '\n';
	}
	return text.len % 2 == 0 && zeros > 1 && (zeros == text.len / 2 || line_end);
}

static const struct encoding *find_encoding(struct text text)
{
	static const struct encoding * const marked[] = { &utf32le, &utf32be, &utf16le, &utf16be };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(marked); i++) {
		if (starts_with(text, marked[i]->mark, marked[i]->unit))
			return marked[i];
	}
	if (looks_like(text, &utf16le))
		return &utf16le;
	return looks_like(text, &utf16be) ? &utf16be : NULL;
}

/* The name of the UTF-16 or UTF-32 that @text is in, or %NULL. */
const char *wide_encoding(struct text text)
{
	const struct encoding *encoding = find_encoding(text);

	return encoding ? encoding->name : NULL;
}

static u32 unit_at(struct text text, size_t at, const struct encoding *encoding)
{
	unsigned int i, size = encoding->unit;
	u32 unit = 0;

	if (at + size > text.len)
		return VFD_REPLACEMENT_CHAR;
	for (i = 0; i < size; i++)
		unit = unit << 8 | (u8)text.bytes[at + (encoding->big_endian ? i : size - 1 - i)];
	return unit;
}

/* iconv() would need its modules, which small systems leave out. */
static struct text to_utf8(struct text text, const struct encoding *encoding)
{
	struct text utf8 = { must_have(malloc(2 * text.len + VFD_UTF8_MAX)), 0 };
	size_t at;

	for (at = 0; at < text.len; at += encoding->unit) {
		u32 ch = unit_at(text, at, encoding), low = unit_at(text, at + 2, encoding);

		if (encoding->unit == 2 && ch >> 10 == 0xd800 >> 10 && low >> 10 == 0xdc00 >> 10) {
			ch = 0x10000 + ((ch & 0x3ff) << 10 | (low & 0x3ff));
			at += 2;
		} else if ((ch >= 0xd800 && ch <= 0xdfff) || ch > 0x10ffff) {
			ch = VFD_REPLACEMENT_CHAR;
		}
		utf8.len += vfd_utf8_encode(ch, utf8.bytes + utf8.len);
	}

	free(text.bytes);
	return utf8;
}

/* "-" is standard input. The caller frees the text. */
struct text read_file(const char *path)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "re") : stdin;
	const char *name = file == stdin ? "the input" : path;
	struct text text = { must_have(malloc(MAX_FILE_SIZE + 1)), 0 };
	const struct encoding *encoding;
	char *cr;

	if (file)
		text.len = fread(text.bytes, 1, MAX_FILE_SIZE + 1, file);
	if (!file || ferror(file))
		fail(STATUS_USAGE, "cannot read %s: %m", name);
	if (text.len > MAX_FILE_SIZE)
		fail(STATUS_USAGE, "%s is over 1 MiB; for a stream, use 'vfdctl print --follow'",
		     name);
	if (file != stdin)
		fclose(file);

	encoding = find_encoding(text);
	if (encoding)
		text = to_utf8(text, encoding);
	drop_byte_order_marks(&text);

	/* Some programs on a Mac still end lines with CR alone. */
	if (!memchr(text.bytes, '\n', text.len)) {
		for (cr = text.bytes; (cr = memchr(cr, '\r', text.bytes + text.len - cr));)
			*cr = '\n';
	}
	return text;
}

/* The words from @first_word on, joined as echo does; or else --file, or standard input. */
struct text read_text(const struct args *args, int first_word)
{
	struct text text = {};
	int i;

	if (args->count == first_word)
		return read_file(args->file ?: "-");
	if (args->file)
		fail(STATUS_USAGE, "give either a text or --file");

	for (i = first_word; i < args->count; i++)
		text_printf(&text, "%s%s", i > first_word ? " " : "", args->words[i]);
	return text;
}
