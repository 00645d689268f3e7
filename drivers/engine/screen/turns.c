// SPDX-License-Identifier: GPL-2.0
/*
 * Turning from page to page, and from alert to alert.
 */

#include "turns.h"

/* Scrolling text makes a turn this long at most. */
#define LONGEST_MS	60000U

void vfd_turns_init(struct vfd_turns *turns, struct vfd_screen *screens)
{
	turns->screens = screens;
	turns->page = (struct vfd_turn){ 0, VFD_NEVER };
	turns->alert = (struct vfd_turn){ VFD_FIRST_ALERT, VFD_NEVER };
}

/* The next screen of the same kind that has text, going round; @from if no other has. */
static unsigned int next_in_use(const struct vfd_turns *turns, unsigned int from)
{
	unsigned int first = from < VFD_PAGES ? 0 : VFD_FIRST_ALERT;
	unsigned int count = from < VFD_PAGES ? VFD_PAGES : VFD_ALERTS;
	unsigned int index = from;

	do {
		index = first + (index - first + 1) % count;
	} while (index != from && !turns->screens[index].in_use);
	return index;
}

unsigned int vfd_turns_next_page(const struct vfd_turns *turns)
{
	return next_in_use(turns, turns->page.screen);
}

/* Begin the turn of a page or an alert, or of the next that has text. */
void vfd_turns_go(struct vfd_turns *turns, unsigned int index)
{
	struct vfd_turn *turn = index < VFD_PAGES ? &turns->page : &turns->alert;
	const struct vfd_text *text;
	unsigned int i;

	if (!turns->screens[index].in_use)
		index = next_in_use(turns, index);
	*turn = (struct vfd_turn){ index, VFD_NEVER };

	text = &turns->screens[index].shown;
	for (i = 0; i < vfd_text_nr_lines(text); i++)
		vfd_text_line(text, i)->scroll = (struct vfd_scroll){};
}

void vfd_turns_skip_blanks(struct vfd_turns *turns)
{
	if (!turns->screens[turns->page.screen].in_use)
		vfd_turns_go(turns, turns->page.screen);
	if (!vfd_turns_has_alert(turns))
		vfd_turns_go(turns, turns->alert.screen);
}

/* Whether a marquee or a field has yet to go round. Rows that the idle guard moves do not count. */
static bool is_passing(const struct vfd_text *text)
{
	unsigned int i;

	for (i = 0; i < vfd_text_nr_lines(text); i++) {
		const struct vfd_row *line = vfd_text_line(text, i);

		if (line->scroll.moving && !line->scroll.passed &&
		    (i >= text->nr_rows || line->len > text->columns))
			return true;
	}
	return false;
}

static u64 end_ms(const struct vfd_turns *turns, const struct vfd_turn *turn, u32 turn_ms)
{
	bool passing = is_passing(&turns->screens[turn->screen].shown);

	return turn->since_ms + (passing ? max(turn_ms, LONGEST_MS) : turn_ms);
}

/* Returns when @turn ends. It runs out only while it shows and another screen waits. */
static u64 step(struct vfd_turns *turns, struct vfd_turn *turn, u32 turn_ms, u64 now_ms)
{
	unsigned int next = next_in_use(turns, turn->screen);

	if (!turn_ms || next == turn->screen || turn->screen != vfd_turns_top(turns)) {
		turn->since_ms = VFD_NEVER;
		return VFD_NEVER;
	}

	if (turn->since_ms != VFD_NEVER && now_ms >= end_ms(turns, turn, turn_ms))
		vfd_turns_go(turns, next);
	turn->since_ms = min(turn->since_ms, now_ms);
	return end_ms(turns, turn, turn_ms);
}

/**
 * vfd_turns_step() - let time pass for the turns
 * @turns: The display's.
 * @page_ms: The setting.
 * @seen: If not, nothing turns.
 * @now_ms: The time.
 * @next_ms: Is brought forward to the end of the turn.
 */
void vfd_turns_step(struct vfd_turns *turns, u32 page_ms, bool seen, u64 now_ms, u64 *next_ms)
{
	u32 alert_ms = page_ms ?: VFD_TURN_MS;

	*next_ms = min(*next_ms, step(turns, &turns->page, seen ? page_ms : 0, now_ms));
	*next_ms = min(*next_ms, step(turns, &turns->alert, seen ? alert_ms : 0, now_ms));
}
