/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A menu's picture, on the display's pop-up.
 */
#ifndef VFDCTL_PANEL_VIEW_H
#define VFDCTL_PANEL_VIEW_H

#include "choices.h"

/* The pop-up lasts this long after it was last drawn, which is the most that a pop-up can. */
#define VIEW_LIFE_MS	3600000

/**
 * struct view - how a menu is drawn
 * @vfd: The display.
 * @choices: What is drawn.
 * @title: The heading, or %NULL.
 * @title_cells: Its width.
 * @columns: The display's width.
 * @rows: The display's height.
 * @top: The index of the first item that is in view.
 * @drawn: What the screen read as when it was last drawn.
 */
struct view {
	struct vfd *vfd;
	const struct choices *choices;
	const char *title;
	int title_cells, columns, rows;
	long long top;
	char *drawn;
};

void view_init(struct view *view, struct vfd *vfd, const struct choices *choices,
	       const char *title);
/* Cover whatever shows with a blank pop-up. One of the next two calls must follow. */
void view_raise(struct view *view);
void view_draw(struct view *view);
/* Draw only the title, if it has no room beside the items. Returns the ms to read it, or 0. */
int view_draw_lone_title(struct view *view);
/* Whether the last picture is the screen that shows, whole, on a lit display that is not idle. */
bool view_is_visible(const struct view *view);

#endif
