// SPDX-License-Identifier: GPL-2.0
/*
 * Letting the screenfuls take turns, where the pages are too few for them.
 *
 * The display turns the pages, by itself or at a button. We follow it, and give each page
 * that it has left the screenful that is next in line. So the user sees them all, in order,
 * as if there were enough pages.
 */

#include "../vfdctl.h"
#include "pages.h"

/* The length of a turn where the display does not turn its pages by itself */
#define STILL_TURN_MS	4000

static unsigned int setting(struct vfd *vfd, const char *name)
{
	return atoi(vfd_get(vfd, name) ?: "0");
}

/* The display would have turned the page by now, if it were going to. */
static bool is_overdue(const struct pages *pages)
{
	unsigned int cells = pages->written[pages->turns.page].scrolling_cells;
	struct vfd *vfd = pages->grid.vfd;
	unsigned int turn_ms = setting(vfd, "page_ms") ?: STILL_TURN_MS;

	/* The display makes a turn last until its text has scrolled past, with a gap after it. */
	if (cells) {
		unsigned int pass_ms = (cells + pages->grid.width) * setting(vfd, "scroll_step_ms");

		turn_ms = max(turn_ms, setting(vfd, "scroll_pause_ms") + pass_ms);
	}
	return pages->turns.seen_ms >= turn_ms + (pages->count > 1 ? TICK_MS : 0);
}

static void advance(struct pages *pages, unsigned int screenfuls, unsigned int page)
{
	struct turns *turns = &pages->turns;

	turns->screenful = (turns->screenful + screenfuls) % pages->wanted;
	turns->page = page % pages->count;
	turns->seen_ms = 0;
}

void turns_follow(struct pages *pages)
{
	struct turns *turns = &pages->turns;
	unsigned int page;
	bool is_ours;

	/* Nothing turns below an alert or a pop-up. */
	if (sscanf(vfd_get(pages->grid.vfd, "showing") ?: "", "page %u", &page) != 1)
		return;

	page -= pages->first;
	is_ours = page < pages->count;
	if (is_ours && page != turns->page) {
		advance(pages, (page + pages->count - turns->page) % pages->count, page);
	} else if (is_ours && turns->is_seen) {
		turns->seen_ms += TICK_MS;
		if (is_overdue(pages))
			advance(pages, 1, page);
	} else if (turns->is_seen) {
		advance(pages, 1, turns->page + 1);
	}
	turns->is_seen = is_ours;
}

/* The screenful that belongs on our @page. Both count from 0. */
unsigned int turns_screenful(const struct pages *pages, unsigned int page)
{
	unsigned int ahead = (page + pages->count - pages->turns.page) % pages->count;

	return (pages->turns.screenful + ahead) % pages->wanted;
}
