// SPDX-License-Identifier: GPL-2.0
/*
 * A screen's text in a frame, for the terminal.
 */

#include "strings.h"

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

/* The frame has the size of @vfd's glass. A row that scrolls is shown in full, and widens it. */
void print_frame(struct vfd *vfd, const char *title, struct text screen)
{
	unsigned int width = atoi(get(vfd, "columns")), rows = atoi(get(vfd, "rows"));
	struct text rest = screen, line;

	while (next_line(&rest, &line))
		width = max(width, count_chars(line));

	print_rule("┌", title, "┐", width);
	while (rows--) {
		if (!next_line(&screen, &line))
			line = text_of("");
		printf("│%.*s%*s│\n", (int)line.len, line.bytes, width - count_chars(line), "");
	}
	print_rule("└", "", "┘", width);
}

/* A copy of the screen that shows, without the last row's line end. The caller frees it. */
struct text read_screen(struct vfd *vfd)
{
	const char *rows = vfd_read(vfd);

	must(!rows);
	return (struct text){ must_have(strdup(rows)), strlen(rows) - 1 };
}
