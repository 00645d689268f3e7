// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl show: a display's screen in the terminal.
 */

#include "../text/strings.h"

/* The title has the brightness too, if there is room. */
static void show_text(struct vfd *vfd, struct text screen)
{
	char title[64];
	int len = snprintf(title, sizeof(title), " %.32s", get(vfd, "model"));

	snprintf(title + len, sizeof(title) - len, ", %.3s%% ", get(vfd, "actual_brightness"));
	if ((int)strlen(title) > atoi(get(vfd, "columns")))
		strcpy(title + len, " ");
	print_frame(vfd, title, screen);
}

/* The device does not give the user's own glyphs back, so they are drawn as undefined. */
static void show_dots(struct vfd *vfd, struct text screen, const struct args *args)
{
	static const char * const copied[] = { "font", "marks", "test" };
	struct vfd *copy = preview_open_like(vfd);
	unsigned int i;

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
	struct vfd *vfd = open_lasting(args,
				       "a module cannot be read, and no kernel driver has its text; 'vfdctl preview' draws a text that you give it");
	struct text screen = read_screen(vfd);

	if (args->dots || args->blocks)
		show_dots(vfd, screen, args);
	else
		show_text(vfd, screen);

	free(screen.bytes);
	return close_display(vfd, args);
}
