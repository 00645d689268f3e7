// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl clock.
 */

#include <locale.h>
#include <time.h>

#include "vfdctl.h"

static void draw(const struct layout *layout, const char *format)
{
	struct timespec now;
	char bytes[1024];
	struct text text = { bytes, 0 };

	/* time() may lag, and so repeat the second that has just ended. */
	clock_gettime(CLOCK_REALTIME, &now);
	text.len = strftime(bytes, sizeof(bytes), format, localtime(&now.tv_sec));
	if (!text.len)
		fail(STATUS_USAGE, "--format gives no text, or far too much");
	layout_print(layout, text, 0);
}

static int ms_to_next_second(void)
{
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	return 1000 - now.tv_nsec / 1000000;
}

int run_clock(const struct args *args)
{
	const struct layout layout = layout_for(open_display(args), args, ALIGN_CENTER);
	const char *format = layout.rows > 1 && !layout.row ? "%T%n%a %-d %b %Y" : "%T";

	setlocale(LC_TIME, "");
	catch_signals();
	do
		draw(&layout, args->format ?: format);
	while (!args->once && wait_for(-1, 0, ms_to_next_second()));

	/* A clock that has stopped tells the wrong time. */
	if (!args->once)
		layout_print(&layout, (struct text){ "", 0 }, 0);
	return close_display(layout.vfd, args);
}
