// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl chart: every ROM code on the glass, and in the terminal what our
 * tables say that it is.
 */

#include <signal.h>

#include "vfdctl.h"

#define FIRST_CODE	0x20
#define END_CODE	0x100

/* What the chart changes, and puts back. */
static struct setting {
	const char *name, *value;
	char old[VFD_ATTR_SIZE];
} settings[] = {
	{ "encoding", "rom", "" }, { "font", "auto", "" }, { "test", "off", "" },
};

/* As many whole rows of "A0: " and 16 or 8 codes as fit. Returns the code after the last. */
static int show_page(const struct layout *layout, unsigned int code)
{
	unsigned int row, i, per_row = layout->columns >= 20 ? 16 : 8;
	struct text page;
	FILE *out = must_have(open_memstream(&page.bytes, &page.len));
	int err;

	for (row = 0; row < layout->rows && code < END_CODE; row++) {
		fprintf(out, "%02X: ", code);
		for (i = 0; i < per_row; i++)
			fputc(code++, out);
		fputc('\n', out);
	}
	fclose(out);

	err = vfd_write(layout->vfd, page.bytes, page.len, 0) ?: vfd_sync(layout->vfd);
	free(page.bytes);
	return err ?: (int)code;
}

static bool turn_page(int seconds)
{
	struct text line;

	if (fflush(stdout))
		return false;
	if (seconds >= 0)
		return wait_for(-1, 0, seconds * 1000);
	return read_line(&line) && tolower((u8)*line.bytes) != 'q';
}

/* Returns 1 to go on, 0 if the user has had enough, or -1 as libvfd does. */
static int show_font(const struct layout *layout, const char *font, int seconds)
{
	int code = FIRST_CODE;
	const char *rows;

	if (vfd_set(layout->vfd, "font", font))
		return -1;

	while (code < END_CODE) {
		code = show_page(layout, code);
		rows = code < 0 ? NULL : vfd_read(layout->vfd);
		if (!rows)
			return -1;
		printf("%s\n%s", font, rows);
		if (!turn_page(seconds))
			return 0;
	}
	return 1;
}

int run_chart(const struct args *args)
{
	int seconds = args->seconds ? (int)parse_number("--seconds", args->seconds, 0, 3600) : -1;
	const struct layout layout = layout_for(open_display(args), args, ALIGN_LEFT);
	char fonts[VFD_ATTR_SIZE], text[VFD_MAX_READ + 1], *font;
	struct vfd *vfd = layout.vfd;
	int result = 1, error;
	unsigned int i;

	snprintf(fonts, sizeof(fonts), "%s", args->font ?: get(vfd, "available_fonts"));
	snprintf(text, sizeof(text), "%s", vfd_read(vfd) ?: "");

	/* Whatever ends it, the display is put back as it was. */
	catch_signals();
	signal(SIGPIPE, SIG_IGN);
	for (i = 0; i < ARRAY_SIZE(settings); i++) {
		snprintf(settings[i].old, VFD_ATTR_SIZE, "%s", get(vfd, settings[i].name));
		must(vfd_set(vfd, settings[i].name, settings[i].value));
	}

	printf("The glass should show these; � is a code of unknown shape.%s\n",
	       seconds < 0 ? " Enter goes on, q ends." : "");
	for (font = strtok(fonts, " "); font && result > 0; font = strtok(NULL, " ")) {
		if (args->font || strcmp(font, "auto"))
			result = show_font(&layout, font, seconds);
	}
	error = errno;

	if (!vfd_set(vfd, "encoding", "utf-8"))
		vfd_write(vfd, text, strlen(text), 0);
	for (i = 0; i < ARRAY_SIZE(settings); i++)
		must(vfd_set(vfd, settings[i].name, settings[i].old));
	if (result < 0)
		fail_as_library(error);

	return close_display(vfd, args);
}
