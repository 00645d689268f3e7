// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl show: a display's screen in the terminal.
 */

#include "../simulate/preview.h"
#include "../text/strings.h"

static unsigned int count_chars(struct text text)
{
	unsigned int count = 0;

	while (text.len--)
		count += (*text.bytes++ & 0xc0) != 0x80;
	return count;
}

static void print_rule(const char *left, const char *title, const char *right, unsigned int width)
{
	unsigned int used = printf("%s%.*s", left, (int)width, title) - strlen(left);

	while (used++ < width)
		fputs("─", stdout);
	puts(right);
}

/* A marquee row is shown in full, and widens the frame. */
static void show_text(struct vfd *vfd, struct text screen)
{
	struct text rest = screen, line;
	unsigned int width = 0;
	char title[64];
	int len;

	while (next_line(&rest, &line))
		width = max(width, count_chars(line));

	len = snprintf(title, sizeof(title), " %.32s", get(vfd, "model"));
	snprintf(title + len, sizeof(title) - len, ", %.3s%% ", get(vfd, "actual_brightness"));
	if (strlen(title) > width)
		strcpy(title + len, " ");

	print_rule("┌", title, "┐", width);
	for (rest = screen; next_line(&rest, &line);)
		printf("│%.*s%*s│\n", (int)line.len, line.bytes, width - count_chars(line), "");
	print_rule("└", "", "┘", width);
}

/* The device does not give the user's own glyphs back, so they are drawn as undefined. */
static void show_dots(struct vfd *vfd, struct text screen, const struct args *args)
{
	static const char * const copied[] = { "font", "marks", "test" };
	struct vfd *copy;
	unsigned int i;

	copy = preview_open_like(vfd);
	for (i = 0; i < ARRAY_SIZE(copied); i++) {
		if (vfd_get(vfd, copied[i]))
			vfd_set(copy, copied[i], get(vfd, copied[i]));
	}
	must(vfd_set(copy, "brightness", get(vfd, "actual_brightness")));
	must(vfd_put(copy, &(struct vfd_place){ .fit = VFD_CUT, .flags = VFD_VERBATIM },
		     screen.bytes));
	preview_close(copy, args);
}

int run_show(const struct args *args)
{
	struct text screen;
	const char *rows;
	struct vfd *vfd;

	vfd = open_lasting(args, "a module cannot be read, and no kernel driver has its text; 'vfdctl preview' draws a text that you give it");
	rows = vfd_read(vfd);
	must(!rows);
	screen = (struct text){ must_have(strdup(rows)), strlen(rows) - 1 };

	if (args->dots || args->blocks)
		show_dots(vfd, screen, args);
	else
		show_text(vfd, screen);

	free(screen.bytes);
	return close_display(vfd, args);
}
