/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The page, alert or pop-up that a command writes on.
 */
#ifndef VFDCTL_PLACE_H
#define VFDCTL_PLACE_H

#include "vfdctl.h"

#define PAGES	8
#define ALERTS	4

/* Each is the last letter of the escape that chooses it. */
enum screen { SCREEN_UNCHOSEN, SCREEN_PAGE = 'v', SCREEN_ALERT = 'y', SCREEN_POPUP = 'p' };

/**
 * struct place - a screen, and how long the text stays there
 * @screen: Its kind. With none chosen, the text goes to page 1.
 * @first: The number of the page or alert.
 * @last: Of a range of pages; else @first.
 * @ms: The text goes this long after the last write; 0 is never.
 * @tied: It goes when this program ends, whose text must then stay open.
 */
struct place {
	enum screen screen;
	unsigned int first, last;
	unsigned int ms;
	bool tied;
};

struct place place_for(const struct args *args);
void place_tie(struct place *place);
const char *place_escape(const struct place *place, unsigned int number);

#endif
