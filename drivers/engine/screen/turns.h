/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Which screen shows: the pop-up; or else the alerts, in turn; or else the pages.
 */
#ifndef VFD_ENGINE_TURNS_H
#define VFD_ENGINE_TURNS_H

#include "screen.h"

#define VFD_TURN_MS	4000

/**
 * struct vfd_turn - the pages' or the alerts' turn
 * @screen: The screen that has the turn. That screen is blank only if all of its kind are.
 * @since_ms: When the turn began; %VFD_NEVER while its time is not being counted.
 * @owed: The screen that last gave its turn up by being blank, or %VFD_NR_SCREENS.
 * @spent_ms: The part of its turn that this screen had used.
 */
struct vfd_turn {
	unsigned int screen;
	u64 since_ms;
	unsigned int owed;
	u64 spent_ms;
};

struct vfd_turns {
	struct vfd_screen *screens;
	struct vfd_turn page;
	struct vfd_turn alert;
};

static inline bool vfd_turns_has_alert(const struct vfd_turns *turns)
{
	return turns->screens[turns->alert.screen].in_use;
}

/* The screen that shows if there is no pop-up. */
static inline unsigned int vfd_turns_below(const struct vfd_turns *turns)
{
	return vfd_turns_has_alert(turns) ? turns->alert.screen : turns->page.screen;
}

static inline unsigned int vfd_turns_top(const struct vfd_turns *turns)
{
	return turns->screens[VFD_POPUP].in_use ? VFD_POPUP : vfd_turns_below(turns);
}

void vfd_turns_init(struct vfd_turns *turns, struct vfd_screen *screens);
unsigned int vfd_turns_top_draft(const struct vfd_turns *turns);
unsigned int vfd_turns_other_page(const struct vfd_turns *turns, bool forward);
void vfd_turns_go(struct vfd_turns *turns, unsigned int index, u64 now_ms);
void vfd_turns_give_back(struct vfd_turns *turns, unsigned int index, bool in_time, u64 now_ms);
void vfd_turns_skip_blanks(struct vfd_turns *turns, u64 now_ms);
void vfd_turns_step(struct vfd_turns *turns, u32 page_ms, bool seen, u64 now_ms, u64 *next_ms);

#endif
