// SPDX-License-Identifier: GPL-2.0
/*
 * Characters that the display would show as a question mark. The C library can
 * spell some out, by the tables of the locale that main() has chosen.
 */

#include <err.h>
#include <iconv.h>
#include <unistd.h>

#include "language.h"

#define ZERO_WIDTH_JOINER	0x200d

/* Until the next call; empty if it has no spelling. */
static struct text spelling_of(wchar_t ch)
{
	static char ascii[32];
	static iconv_t converter;
	size_t left = sizeof(ch), room = sizeof(ascii);
	char *from = (char *)&ch, *to = ascii;

	converter = converter ?: iconv_open("ASCII//TRANSLIT", "WCHAR_T");
	if (converter == (iconv_t)-1)
		fail(STATUS_FAILED, "cannot start iconv: %m");

	if (iconv(converter, &from, &left, &to, &room) == (size_t)-1 || *ascii == '?')
		to = ascii;
	return trim_end((struct text){ ascii, to - ascii });
}

/* The display would spell these out too, but then a row could not be cut within one. */
static bool is_ligature(u32 ch)
{
	return ch >= U'ﬀ' && ch <= U'ﬆ';
}

static void spell_run(struct text *out, struct run run, void *layout)
{
	size_t i;

	for (i = 0; i < run.count; i++) {
		u32 ch = run.chars[i], before = i ? run.chars[i - 1] : ' ';
		struct text spelling = {};

		if (before != ZERO_WIDTH_JOINER && (!can_show(layout, ch) || is_ligature(ch)))
			spelling = spelling_of(ch);

		/* A fraction comes with a blank before it, which only 1⅓ needs. */
		if (before < '0' || before > '9')
			spelling = trim_start(spelling);

		if (spelling.len)
			text_add(out, spelling.bytes, spelling.len);
		else
			text_add_char(out, ch);
	}
}

struct text spell_out(const struct layout *layout, struct text line)
{
	return rewrite_runs(line, spell_run, (void *)layout);
}

static bool warned;

static void warn_of_run(struct text *name, struct run run, void *layout)
{
	u32 before = 0;

	for (; run.count && !warned; before = *run.chars++, run.count--) {
		if (before == ZERO_WIDTH_JOINER || can_show(layout, *run.chars))
			continue;

		text_add_char(name, *run.chars);
		warnx("the display has no shape for %s (U+%04X), and shows it and its like as ?",
		      name->bytes, *run.chars);
		warned = true;
	}
}

/* Once, and only to a person: a script cannot do anything about it. */
void warn_of_unshown(const struct layout *layout, struct text line)
{
	if (!warned && isatty(STDERR_FILENO))
		free(rewrite_runs(line, warn_of_run, (void *)layout).bytes);
}
