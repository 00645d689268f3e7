// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl clock.
 */

#include <locale.h>
#include <time.h>
#include <wchar.h>

#include "../text/strings.h"

#define MOST_CHARS	1024
#define NO_BREAK_SPACE	0xa0

/* A big digit takes this many more cells than a small one, with the gap beside it. */
#define BIG_DIGIT_EXTRA	3

/**
 * struct clock - a running clock
 * @vfd: The display.
 * @place: Where the time goes.
 * @format: In wide characters, as the narrow names of days are in the locale's encoding.
 * @widest: For a big clock, the greatest big_width() that the format ever gives.
 */
struct clock {
	struct vfd *vfd;
	struct vfd_place place;
	wchar_t format[MOST_CHARS];
	int widest;
};

static void set_format(struct clock *clock, const char *format)
{
	size_t len;
	u32 ch;

	for (len = 0; *format && len + 1 < MOST_CHARS; clock->format[len++] = ch)
		format += next_char(format, strlen(format), &ch);
	if (*format)
		fail(STATUS_USAGE, "--format is far too long");
}

static struct text format_time(const struct clock *clock, const struct tm *time)
{
	wchar_t wide[MOST_CHARS];
	size_t i, len = wcsftime(wide, MOST_CHARS, clock->format, time);
	struct text text = {};

	if (!len)
		fail(STATUS_USAGE, "--format gives no text, or far too much");

	/* A byte of Windows-1252 that Latin-1 lacks is passed on as it came, for libvfd to read. */
	for (i = 0; i < len; i++) {
		if (wide[i] < NO_BREAK_SPACE)
			text_add(&text, &(char){ wide[i] }, 1);
		else
			text_add_char(&text, wide[i]);
	}
	return text;
}

static struct text first_line(struct text text)
{
	text.len = strcspn(text.bytes, "\r\n");
	return trim_end(trim_start(text));
}

/* The first line's width in big digits. Signs count as small, since every time has the same. */
static int big_width(const struct clock *clock, struct text text)
{
	struct text line = first_line(text);
	char *copy = must_have(strndup(line.bytes, line.len));
	int width = vfd_cells(clock->vfd, copy);

	must(width < 0);
	while (line.len--)
		width += isdigit((u8)copy[line.len]) ? BIG_DIGIT_EXTRA : 0;
	free(copy);
	return width;
}

/* Try each day of the week in each month, before and after noon, with two digits in each number. */
static void find_widest(struct clock *clock)
{
	int i;

	for (i = 0; i < 12 * 7 * 2; i++) {
		struct tm time = {
			.tm_year = 130, .tm_mon = i / 14, .tm_mday = 22 + i / 2 % 7,
			.tm_hour = i % 2 ? 22 : 10, .tm_min = 59, .tm_sec = 59, .tm_isdst = -1,
		};
		struct text text;

		mktime(&time);
		text = format_time(clock, &time);
		clock->widest = max(clock->widest, big_width(clock, text));
		free(text.bytes);
	}
}

/* Make the first line as wide as it ever gets, so that the digits have one size all day. */
static struct text pad(const struct clock *clock, struct text text)
{
	int i, spare = clock->widest - big_width(clock, text);
	int before = spare * (int)clock->place.align / VFD_RIGHT;
	struct text line = first_line(text), padded = {};

	for (i = 0; i < before; i++)
		text_add_char(&padded, NO_BREAK_SPACE);
	text_add(&padded, line.bytes, line.len);
	for (; i < spare; i++)
		text_add_char(&padded, NO_BREAK_SPACE);
	text_printf(&padded, "%s", text.bytes + strcspn(text.bytes, "\r\n"));

	free(text.bytes);
	return padded;
}

/* Returns the time until the next second, in ms. */
static int draw(const struct clock *clock)
{
	struct timespec now;
	struct text text;

	/* time() may lag, and so repeat the second that has just ended. */
	clock_gettime(CLOCK_REALTIME, &now);
	text = format_time(clock, localtime(&now.tv_sec));
	if (clock->place.flags & VFD_BIG)
		text = pad(clock, text);

	must_show(clock->vfd, vfd_put(clock->vfd, &clock->place, text.bytes));
	free(text.bytes);
	return 1000 - now.tv_nsec / 1000000;
}

static const char *default_format(struct vfd *vfd, const struct args *args)
{
	if (args->big)
		return "%R";
	if (args->row || args->column || args->width || atoi(get(vfd, "rows")) == 1)
		return "%T";
	return "%T%n%a %-d %b %Y";
}

int run_clock(const struct args *args)
{
	struct clock clock = { .vfd = open_display(args) };
	int wait_ms;

	/* A clock that has stopped tells the wrong time, so it is always tied. */
	clock.place = place_from(clock.vfd, args);
	clock.place.tied = !args->once;
	if (!args->align)
		clock.place.align = VFD_CENTER;

	setlocale(LC_TIME, "");
	set_format(&clock, args->format ?: default_format(clock.vfd, args));
	if (args->big)
		find_widest(&clock);

	catch_signals();
	do
		wait_ms = draw(&clock);
	while (!args->once && wait_for(-1, 0, wait_ms));
	return close_display(clock.vfd, args);
}
