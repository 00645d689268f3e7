// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl clock.
 */

#include <err.h>
#include <locale.h>
#include <time.h>
#include <wchar.h>

#include "../text/screen.h"

#define MOST_CHARS	1024

static int count_line_ends(struct text text)
{
	int count = 0;

	while (text.len--)
		count += *text.bytes++ == '\n';
	return count;
}

/* The first of @rows becomes as tall as the others leave room for; failing that, it stays. */
static void enlarge(const struct layout *layout, struct text *rows)
{
	struct text big = {}, rest = *rows, first;
	static bool warned;
	const char *problem;

	next_line(&rest, &first);
	problem = add_big_digits(&big, layout, first, rows_left(layout) - count_line_ends(*rows));
	if (problem) {
		if (!warned)
			warnx("the digits stay small, as %s", problem);
		warned = true;
		return;
	}

	text_add(&big, rows->bytes + first.len, rows->len - first.len);
	free(rows->bytes);
	*rows = big;
}

/* In wide characters, as the narrow names of days and months are in the locale's encoding. */
static struct text format_time(const char *format)
{
	wchar_t wide_format[MOST_CHARS], wide[MOST_CHARS];
	struct text text = {};
	struct timespec now;
	size_t i, len;
	u32 ch;

	for (len = 0; *format && len + 1 < MOST_CHARS; wide_format[len++] = ch)
		format += vfd_next_char(format, strlen(format), &ch);
	wide_format[len] = 0;

	/* time() may lag, and so repeat the second that has just ended. */
	clock_gettime(CLOCK_REALTIME, &now);
	len = *format ? 0 : wcsftime(wide, MOST_CHARS, wide_format, localtime(&now.tv_sec));
	if (!len)
		fail(STATUS_USAGE, "--format gives no text, or far too much");

	for (i = 0; i < len; i++)
		text_add_char(&text, wide[i]);
	return text;
}

/* Returns how many rows it took after the first. */
static int draw(const struct layout *layout, const char *format, bool big)
{
	struct text time = format_time(format), rows = layout_rows(layout, time);
	int count;

	free(time.bytes);
	if (big)
		enlarge(layout, &rows);
	layout_put(layout, rows, 0);

	count = count_line_ends(rows);
	free(rows.bytes);
	return count;
}

/* A clock that has stopped tells the wrong time. */
static void blank(const struct layout *layout, int line_ends)
{
	struct text rows = {};

	text_add(&rows, "", 0);
	while (line_ends--)
		text_add_char(&rows, '\n');
	layout_put(layout, rows, 0);
	free(rows.bytes);
}

static int ms_to_next_second(void)
{
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	return 1000 - now.tv_nsec / 1000000;
}

static const char *default_format(const struct layout *layout, bool big)
{
	if (big)
		return "%R";
	return layout->rows > 1 && !layout->row ? "%T%n%a %-d %b %Y" : "%T";
}

int run_clock(const struct args *args)
{
	struct layout layout = layout_for(open_display(args), args, VFD_CENTER);
	int line_ends;

	if (args->big)
		need_utf8(&layout, "--big");

	layout.place.tied = layout.place.screen && !args->once;
	setlocale(LC_TIME, "");
	catch_signals();
	do
		line_ends = draw(&layout, args->format ?: default_format(&layout, args->big),
				 args->big);
	while (!args->once && wait_for(-1, 0, ms_to_next_second()));

	if (!args->once && !layout.place.tied)
		blank(&layout, line_ends);
	return close_display(layout.vfd, args);
}
