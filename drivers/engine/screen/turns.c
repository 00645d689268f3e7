// SPDX-License-Identifier: GPL-2.0
/*
 * Turning from page to page, and from alert to alert.
 */

#include "turns.h"

/* Scrolling text makes a turn this long at most. At the default speed, any line takes less. */
#define LONGEST_MS	90000U

void vfd_turns_init(struct vfd_turns *turns, struct vfd_screen *screens)
{
	turns->screens = screens;
	turns->page = (struct vfd_turn){ 0, VFD_NEVER, VFD_NR_SCREENS };
	turns->alert = (struct vfd_turn){ VFD_FIRST_ALERT, VFD_NEVER, VFD_NR_SCREENS };
}

static struct vfd_turn *turn_for(struct vfd_turns *turns, unsigned int index)
{
	return index < VFD_PAGES ? &turns->page : &turns->alert;
}

/* The screen of the same kind after or before @index, going round. */
static unsigned int neighbour(unsigned int index, bool forward)
{
	unsigned int first = index < VFD_PAGES ? 0 : VFD_FIRST_ALERT;
	unsigned int count = index < VFD_PAGES ? VFD_PAGES : VFD_ALERTS;

	return first + (index - first + (forward ? 1 : count - 1)) % count;
}

/*
 * The nearest screen of the same kind that has text, or that at @now_ms may be about
 * to get its text back; @from if there is no other. With %VFD_NEVER, only text counts.
 */
static unsigned int nearest(const struct vfd_turns *turns, unsigned int from, bool forward,
			    u64 now_ms)
{
	unsigned int index = from;

	do {
		index = neighbour(index, forward);
	} while (index != from && !turns->screens[index].in_use &&
		 !vfd_screen_may_return(&turns->screens[index], now_ms));
	return index;
}

/* The page with text that comes after, or before, the one that is up. */
unsigned int vfd_turns_other_page(const struct vfd_turns *turns, bool forward)
{
	return nearest(turns, turns->page.screen, forward, VFD_NEVER);
}

static void begin(struct vfd_turns *turns, struct vfd_turn *turn, unsigned int index)
{
	const struct vfd_text *text = &turns->screens[index].shown;
	unsigned int i;

	turn->screen = index;
	turn->since_ms = VFD_NEVER;
	for (i = 0; i < vfd_text_nr_lines(text); i++)
		vfd_text_line(text, i)->scroll = (struct vfd_scroll){};
}

/* A blank screen passes its turn on. One that was only just blanked is owed the rest of it. */
static void skip_blank(struct vfd_turns *turns, struct vfd_turn *turn, u64 now_ms)
{
	unsigned int next;

	if (turns->screens[turn->screen].in_use)
		return;
	next = nearest(turns, turn->screen, true, VFD_NEVER);
	if (next == turn->screen)
		return;

	if (turn->owed == VFD_NR_SCREENS ||
	    !vfd_screen_may_return(&turns->screens[turn->owed], now_ms)) {
		turn->owed = turn->screen;
		turn->spent_ms = now_ms - min(turn->since_ms, now_ms);
	}
	begin(turns, turn, next);
}

void vfd_turns_skip_blanks(struct vfd_turns *turns, u64 now_ms)
{
	skip_blank(turns, &turns->page, now_ms);
	skip_blank(turns, &turns->alert, now_ms);
}

/* Begin the turn of a page or an alert, or of the next that has text. */
void vfd_turns_go(struct vfd_turns *turns, unsigned int index, u64 now_ms)
{
	struct vfd_turn *turn = turn_for(turns, index);

	turn->owed = VFD_NR_SCREENS;
	begin(turns, turn, index);
	skip_blank(turns, turn, now_ms);
}

/* A blank screen has got text. If that came @in_time, it gets the turn that it is owed. */
void vfd_turns_give_back(struct vfd_turns *turns, unsigned int index, bool in_time, u64 now_ms)
{
	struct vfd_turn *turn = turn_for(turns, index);

	if (turn->owed != index)
		return;

	turn->owed = VFD_NR_SCREENS;
	if (in_time) {
		turn->screen = index;
		turn->since_ms = now_ms - turn->spent_ms;
	}
}

static unsigned int once_published(const struct vfd_turns *turns, const struct vfd_turn *turn)
{
	const struct vfd_screen *screens = turns->screens;
	unsigned int index = turn->screen;

	while (!screens[index].filled) {
		index = neighbour(index, true);
		if (index == turn->screen)
			break;
	}
	return index;
}

/* The screen that shows once the drafts that were blanked or raised have been published. */
unsigned int vfd_turns_top_draft(const struct vfd_turns *turns)
{
	unsigned int alert = once_published(turns, &turns->alert);

	if (turns->screens[VFD_POPUP].filled)
		return VFD_POPUP;
	return turns->screens[alert].filled ? alert : once_published(turns, &turns->page);
}

/* Whether a marquee or a field has yet to go round. Rows that the idle guard moves do not count. */
static bool has_unread_text(const struct vfd_text *text)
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
	bool unread = has_unread_text(&turns->screens[turn->screen].shown);

	return turn->since_ms + (unread ? max(turn_ms, LONGEST_MS) : turn_ms);
}

/* Returns when @turn ends. It runs out only while it shows and another screen waits. */
static u64 step(struct vfd_turns *turns, struct vfd_turn *turn, u32 turn_ms, u64 now_ms)
{
	unsigned int next = nearest(turns, turn->screen, true, now_ms);

	if (!turn_ms || next == turn->screen || turn->screen != vfd_turns_top(turns) ||
	    !turns->screens[turn->screen].in_use) {
		turn->since_ms = VFD_NEVER;
		return VFD_NEVER;
	}

	if (turn->since_ms != VFD_NEVER && now_ms >= end_ms(turns, turn, turn_ms))
		vfd_turns_go(turns, next, now_ms);
	turn->since_ms = min(turn->since_ms, now_ms);
	return end_ms(turns, turn, turn_ms);
}

/**
 * vfd_turns_step() - let time pass for the turns
 * @turns: The display's turns.
 * @page_ms: The setting of that name.
 * @seen: The glass is lit and shows text. If not, nothing turns.
 * @now_ms: The time.
 * @next_ms: Is brought forward to the end of the turn.
 */
void vfd_turns_step(struct vfd_turns *turns, u32 page_ms, bool seen, u64 now_ms, u64 *next_ms)
{
	u32 alert_ms = page_ms ?: VFD_TURN_MS;

	*next_ms = min(*next_ms, step(turns, &turns->page, seen ? page_ms : 0, now_ms));
	*next_ms = min(*next_ms, step(turns, &turns->alert, seen ? alert_ms : 0, now_ms));
}
