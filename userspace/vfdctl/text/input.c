// SPDX-License-Identifier: GPL-2.0
/*
 * Text from arguments and files, however an editor saved them. UTF-16 and UTF-32 are
 * converted here, while libvfd itself reads UTF-8, Windows-1252 and CR LF.
 */

#include <err.h>
#include <iconv.h>

#include "strings.h"

#define MAX_FILE_SIZE	(1024 * 1024)

/* iconv's name for the encoding that @text's byte-order mark gives; %NULL for UTF-8 or none. */
const char *marked_encoding(struct text text)
{
	if (starts_with(text, "\xff\xfe\0\0", 4) || starts_with(text, "\0\0\xfe\xff", 4))
		return "UTF-32";
	if (starts_with(text, "\xff\xfe", 2) || starts_with(text, "\xfe\xff", 2))
		return "UTF-16";
	return NULL;
}

static bool convert(struct text *text, const char *encoding)
{
	iconv_t converter = iconv_open("UTF-8", encoding);
	size_t room = 2 * text->len;
	char *utf8 = must_have(malloc(room + 1)), *from = text->bytes, *to = utf8;
	bool done = converter != (iconv_t)-1 &&
		    iconv(converter, &from, &text->len, &to, &room) != (size_t)-1;

	if (converter != (iconv_t)-1)
		iconv_close(converter);
	free(text->bytes);
	*text = (struct text){ utf8, to - utf8 };
	return done;
}

static VFD_PRINTF(2, 3) bool refuse(struct text *text, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vwarnx(format, args);
	va_end(args);

	free(text->bytes);
	return false;
}

/* @advice is for a file that is too large. */
static bool load(const char *path, struct text *text, const char *advice)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "re") : stdin;
	const char *name = file == stdin ? "the input" : path, *encoding;
	bool failed;
	char *cr;

	*text = (struct text){ must_have(malloc(MAX_FILE_SIZE + 1)), 0 };
	if (file)
		text->len = fread(text->bytes, 1, MAX_FILE_SIZE + 1, file);
	failed = !file || ferror(file);
	if (file && file != stdin)
		fclose(file);
	if (failed)
		return refuse(text, "cannot read %s: %m", name);
	if (text->len > MAX_FILE_SIZE)
		return refuse(text, "%s is over 1 MiB; %s", name, advice);

	encoding = marked_encoding(*text);
	if (encoding && !convert(text, encoding))
		return refuse(text, "cannot read %s as the %s that its mark names: %m", name,
			      encoding);
	if (memchr(text->bytes, '\0', text->len))
		return refuse(text, "%s has NULs: it is binary, or UTF-16 or UTF-32 %s", name,
			      "without a byte-order mark; save it as UTF-8, or convert it with iconv");
	drop_byte_order_marks(text);
	text->bytes[text->len] = '\0';

	/* Some programs on a Mac still end lines with CR alone. */
	if (!strchr(text->bytes, '\n')) {
		for (cr = text->bytes; (cr = strchr(cr, '\r'));)
			*cr = '\n';
	}
	return true;
}

/* As read_file(), but a file that is wrong only gets a warning, and gives false. */
bool load_file(const char *path, struct text *text)
{
	return load(path, text, "this command takes only a short file, so check the name");
}

/* "-" is standard input. The caller frees the text, after whose end a NUL stands. */
struct text read_file(const char *path)
{
	struct text text;

	if (!load_file(path, &text))
		quit(STATUS_USAGE);
	return text;
}

/* The words from @first_word on, joined as echo does; or else --file, or standard input. */
struct text read_text(const struct args *args, int first_word)
{
	struct text text = {};
	int i;

	if (args->count > first_word && args->file)
		fail(STATUS_USAGE, "give either a text or --file");
	if (args->count == first_word &&
	    !load(args->file ?: "-", &text, "for a stream, use 'vfdctl print --follow'"))
		quit(STATUS_USAGE);

	for (i = first_word; i < args->count; i++)
		text_printf(&text, "%s%s", i > first_word ? " " : "", args->words[i]);
	return text;
}
