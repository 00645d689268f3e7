// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl chart: every ROM code on the glass, and in the terminal what our
 * tables say that it is.
 */

#include "../borrow.h"
#include "../text/screen.h"

#define END_CODE	0x100

static struct borrowed settings[] = {
	{ "font", "auto", NULL }, { "test", "off", NULL }, {}
};

/* Rows of "A0: " and 16, 8 or fewer codes, as many as fit. Returns the code after the last. */
static unsigned int show_page(const struct layout *layout, unsigned int code)
{
	unsigned int row, i, per_row = 16, end = code < ' ' ? ' ' : END_CODE;
	struct text page = {};

	while (per_row > 1 && strlen("A0: ") + per_row > layout->columns)
		per_row /= 2;

	code -= code % per_row;
	for (row = 0; row < layout->rows && code < end; row++) {
		text_printf(&page, "%02X: ", code);
		for (i = 0; i < per_row; i++)
			text_add_char(&page, FIRST_ROM_CHAR + code++);
		text_add_char(&page, '\n');
	}

	cover_display(page);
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

/* False if the user has had enough. */
static bool show_font(const struct layout *layout, const char *font, int seconds)
{
	unsigned int code = vfd_first_code(layout->vfd);
	const char *rows;

	must(vfd_set(layout->vfd, "font", font));
	while (code < END_CODE) {
		code = show_page(layout, code);
		rows = vfd_read(layout->vfd);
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
	const struct layout layout = layout_for(open_display(args), args, VFD_LEFT);
	char fonts[VFD_VALUE_SIZE], *font;

	snprintf(fonts, sizeof(fonts), "%s", args->font ?: get(layout.vfd, "available_fonts"));
	borrow_display(layout.vfd, args, settings);

	printf("The glass should show these; � is a code of unknown shape.%s\n",
	       seconds < 0 ? " Enter goes on, q ends." : "");
	for (font = strtok(fonts, " "); font; font = strtok(NULL, " ")) {
		if ((args->font || strcmp(font, "auto")) && !show_font(&layout, font, seconds))
			break;
	}

	give_back_display();
	return close_display(layout.vfd, args);
}
