// SPDX-License-Identifier: GPL-2.0
/*
 * A screen's draft and its published text.
 */

#include "screen.h"

#define RETURN_MS	1000

/* @screen must be zeroed. */
void vfd_screen_init(struct vfd_screen *screen, const struct vfd_model *model,
		     struct vfd_arena *arena)
{
	vfd_text_init(&screen->draft, model, arena);
	vfd_text_init(&screen->shown, model, arena);
	screen->publish_ms = VFD_NEVER;
}

/* Blank the draft, and put its cursor home. */
void vfd_screen_clear(struct vfd_screen *screen)
{
	vfd_text_clear(&screen->draft);
	screen->draft.cursor = (struct vfd_cursor){};
	screen->handed_until_ms = 0;
}

/* Keep the published text while a cleared draft is filled. Returns whether that wait is new. */
bool vfd_screen_hold(struct vfd_screen *screen, u64 now_ms)
{
	if (!screen->in_use || screen->held_until_ms)
		return false;

	screen->held_until_ms = now_ms + VFD_GATHER_REPLACE_MS;
	return true;
}

/* Note whether the draft of a page or an alert has become blank, or has got text. */
void vfd_screen_update_filled(struct vfd_screen *screen, u64 now_ms)
{
	bool filled = !vfd_text_is_blank(&screen->draft);

	if (screen->filled && !filled && screen->in_use) {
		screen->back_by_ms = now_ms + RETURN_MS;
		vfd_screen_hold(screen, now_ms);
	} else if (!screen->filled && !screen->in_use && !vfd_screen_may_return(screen, now_ms)) {
		vfd_text_clear(&screen->shown);
		screen->back_by_ms = 0;
	}
	screen->filled = filled;
}

/*
 * Have an edited draft published by @publish_ms. While it is held, each edit puts
 * that off instead, and a blank one waits as long as it may.
 */
void vfd_screen_schedule(struct vfd_screen *screen, u64 publish_ms)
{
	if (!screen->held_until_ms)
		screen->publish_ms = min(screen->publish_ms, publish_ms);
	else if (vfd_text_is_blank(&screen->draft))
		screen->publish_ms = screen->held_until_ms;
	else
		screen->publish_ms = min(screen->held_until_ms, publish_ms);
}

/* Returns how many characters differ from those of the last text that was not blank. */
unsigned int vfd_screen_publish(struct vfd_screen *screen)
{
	screen->in_use = screen->filled;
	screen->wakes = false;
	screen->publish_ms = VFD_NEVER;
	screen->held_until_ms = 0;
	screen->published++;

	if (!screen->filled && screen->back_by_ms) {
		screen->shown.cursor = screen->draft.cursor;
		screen->shown.pan = screen->draft.pan;
		return 0;
	}
	screen->back_by_ms = 0;
	return vfd_text_copy(&screen->shown, &screen->draft);
}
