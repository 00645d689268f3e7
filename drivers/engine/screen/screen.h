/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A page, an alert or the pop-up.
 *
 * Writers edit a screen's draft. It is published when a writer is done, or has
 * had long enough, and only published text reaches the glass: a marquee step or
 * a refresh can then never show half of somebody's text.
 *
 * Most programs clear the screen and then write. Two things keep that from
 * flickering, and from costing the screen its turn. A draft that was cleared is
 * held back for a while, until its new text is complete. If it has to be published
 * blank all the same, the screen keeps its old text out of sight for a second, and
 * new text within that time goes on from there.
 */
#ifndef VFD_ENGINE_SCREEN_H
#define VFD_ENGINE_SCREEN_H

#include "text.h"

#define VFD_NEVER	U64_MAX

/* A change waits this long for the rest of its text, and a replacement or a clear longer. */
#define VFD_GATHER_MS		20
#define VFD_GATHER_REPLACE_MS	250

/* A display's screens are numbered: the pages from 0, then the alerts, then the pop-up. */
#define VFD_FIRST_ALERT	VFD_PAGES
#define VFD_POPUP	(VFD_FIRST_ALERT + VFD_ALERTS)
#define VFD_NR_SCREENS	(VFD_POPUP + 1)
#define VFD_ALL_SCREENS	GENMASK(VFD_POPUP, 0)

/**
 * struct vfd_screen - a screenful of text
 * @draft: The text with every write in it.
 * @shown: The text as last published. Unless @in_use, it is shown as blanks.
 * @filled: @draft is not blank; or, on the pop-up, it has been raised.
 * @in_use: @filled, as last published. Only such a screen gets a turn.
 * @wakes: @draft has changes that may end the idle guard.
 * @published: How many times @draft has been published.
 * @publish_ms: When it is to be published next.
 * @held_until_ms: When the wait for new text after a clear ends; 0 if there is no wait.
 * @back_by_ms: After a blanking, new text until then goes on from the old; else 0.
 * @saved: The cursor of ESC 7.
 * @handed: Where a descriptor put the cursor, without printing.
 * @handed_until_ms: Until when the next descriptor starts there.
 */
struct vfd_screen {
	struct vfd_text draft;
	struct vfd_text shown;
	bool filled;
	bool in_use;
	bool wakes;
	unsigned int published;
	u64 publish_ms;
	u64 held_until_ms;
	u64 back_by_ms;

	struct vfd_cursor saved;
	struct vfd_cursor handed;
	u64 handed_until_ms;
};

static inline bool vfd_screen_is_alert(unsigned int index)
{
	return index >= VFD_FIRST_ALERT && index < VFD_POPUP;
}

/* Whether the screen was blanked so recently that its writer may be about to fill it. */
static inline bool vfd_screen_may_return(const struct vfd_screen *screen, u64 now_ms)
{
	return now_ms < screen->back_by_ms;
}

void vfd_screen_init(struct vfd_screen *screen, const struct vfd_model *model,
		     struct vfd_arena *arena);
void vfd_screen_clear(struct vfd_screen *screen);
bool vfd_screen_hold(struct vfd_screen *screen, u64 now_ms);
void vfd_screen_update_filled(struct vfd_screen *screen, u64 now_ms);
void vfd_screen_schedule(struct vfd_screen *screen, u64 publish_ms);
unsigned int vfd_screen_publish(struct vfd_screen *screen);

#endif
