/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Keeping the display's pages up to date.
 */
#ifndef MONITOR_PAGES_H
#define MONITOR_PAGES_H

#include "design.h"

/**
 * struct turns - which screenful goes where, when there are more of them than pages
 * @page: The page that shows, or else the next that will. It counts from our first, and from 0.
 * @screenful: The screenful on that page. The following pages hold the following ones.
 * @is_seen: That page showed at the last tick.
 * @seen_ms: For how long it has shown this screenful.
 */
struct turns {
	unsigned int page, screenful;
	bool is_seen;
	unsigned int seen_ms;
};

/**
 * struct pages - the monitor's pages
 * @first: The number of the first.
 * @count: How many there are.
 * @tied: Their text goes when this program does.
 * @grid: The display.
 * @written: What each page was last given. One with no fields is blank.
 * @ticks: The number of updates since the display was opened.
 * @wanted: The number of screenfuls at the last update.
 * @turns: Used while @wanted is more than @count.
 */
struct pages {
	unsigned int first, count;
	bool tied;
	struct grid grid;
	struct page written[VFD_PAGES];
	unsigned int ticks, wanted;
	struct turns turns;
};

/* pages.c; these return 0, or -1 as libvfd does. */
int pages_start(struct pages *pages, struct vfd *vfd, unsigned int columns, unsigned int rows);
int pages_update(struct pages *pages, struct lines *lines);

/* turns.c */
void turns_follow(struct pages *pages);
unsigned int turns_screenful(const struct pages *pages, unsigned int page);

#endif
