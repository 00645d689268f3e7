// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl chart: show every ROM code on the glass, and print in the terminal which
 * character our tables take it for.
 */

#include <signal.h>

#include "../text/strings.h"

#define END_CODE	0x100

/* Show rows of "A0: " and 16, 8 or fewer codes, as many as fit. Returns the next code. */
static unsigned int show_page(struct vfd *vfd, unsigned int code)
{
	unsigned int columns = atoi(get(vfd, "columns")), rows = atoi(get(vfd, "rows"));
	unsigned int row, i, per_row = 16, end = code < ' ' ? ' ' : END_CODE;
	struct text page = {};

	while (per_row > 1 && strlen("A0: ") + per_row > columns)
		per_row /= 2;

	code -= code % per_row;
	for (row = 0; row < rows && code < end; row++) {
		text_printf(&page, "%s%02X: ", row ? "\n" : "", code);
		for (i = 0; i < per_row; i++)
			text_add_char(&page, FIRST_ROM_CHAR + code++);
	}

	must(vfd_put(vfd, &pattern_popup, page.bytes) ?: vfd_sync(vfd));
	free(page.bytes);
	return code;
}

static bool turn_page(int seconds)
{
	struct text line;

	if (fflush(stdout))
		return false;
	if (seconds >= 0)
		return wait_for(-1, 0, seconds * 1000);
	return read_line(&line, false) && tolower((u8)*line.bytes) != 'q';
}

/* Returns false if the user has had enough. */
static bool show_font(struct vfd *vfd, const char *font, int seconds)
{
	unsigned int code = atoi(get(vfd, "first_code"));
	const char *rows;

	must(vfd_override(vfd, &pattern_popup, "font", font));
	while (code < END_CODE) {
		code = show_page(vfd, code);
		rows = vfd_read(vfd);
		must(!rows);
		printf("%s\n%s", font, rows);
		if (!turn_page(seconds))
			return false;
	}
	return true;
}

int run_chart(const struct args *args)
{
	int seconds = args->seconds ? (int)parse_number("--seconds", args->seconds, 0, 3600) : -1;
	struct vfd *vfd = open_display(args);
	char *fonts = must_have(strdup(args->font ?: get(vfd, "available_fonts"))), *font;

	catch_signals();
	signal(SIGPIPE, SIG_IGN);
	must(vfd_override(vfd, &pattern_popup, "test", "off"));

	printf("The glass should show these; � is a code of unknown shape.%s\n",
	       seconds < 0 ? " Enter goes on, q ends." : "");
	for (font = strtok(fonts, " "); font; font = strtok(NULL, " ")) {
		if ((args->font || strcmp(font, "auto")) && !show_font(vfd, font, seconds))
			break;
	}

	free(fonts);
	return close_display(vfd, args);
}
