// SPDX-License-Identifier: GPL-2.0
/*
 * Text from arguments and files, however an editor saved them. The display
 * itself copes with UTF-8, Windows-1252 and CR LF.
 */

#include <iconv.h>

#include "strings.h"

#define MAX_FILE_SIZE	(1024 * 1024)

/* What @text's byte-order mark names, as iconv has it; or %NULL for UTF-8 and for none. */
const char *marked_encoding(struct text text)
{
	if (starts_with(text, "\xff\xfe\0\0", 4) || starts_with(text, "\0\0\xfe\xff", 4))
		return "UTF-32";
	if (starts_with(text, "\xff\xfe", 2) || starts_with(text, "\xfe\xff", 2))
		return "UTF-16";
	return NULL;
}

static struct text to_utf8(struct text text, const char *encoding, const char *name)
{
	iconv_t converter = iconv_open("UTF-8", encoding);
	size_t room = 2 * text.len;
	char *utf8 = must_have(malloc(room)), *from = text.bytes, *to = utf8;

	if (converter == (iconv_t)-1 ||
	    iconv(converter, &from, &text.len, &to, &room) == (size_t)-1)
		fail(STATUS_USAGE, "cannot read %s as the %s that its mark names: %m", name,
		     encoding);

	iconv_close(converter);
	free(text.bytes);
	return (struct text){ utf8, to - utf8 };
}

/* "-" is standard input. The caller frees the text. */
struct text read_file(const char *path)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "re") : stdin;
	const char *name = file == stdin ? "the input" : path;
	struct text text = { must_have(malloc(MAX_FILE_SIZE + 1)), 0 };
	const char *encoding;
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

	encoding = marked_encoding(text);
	if (encoding)
		text = to_utf8(text, encoding, name);
	if (memchr(text.bytes, '\0', text.len))
		fail(STATUS_USAGE, "%s has NULs: it is binary, or UTF-16 or UTF-32 %s", name,
		     "without a byte-order mark; save it as UTF-8, or convert it with iconv");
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
