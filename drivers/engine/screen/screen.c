// SPDX-License-Identifier: GPL-2.0
/*
 * A screen's draft and its published text.
 */

#include "screen.h"

/* @screen must be zeroed. */
void vfd_screen_init(struct vfd_screen *screen, const struct vfd_model *model,
		     struct vfd_arena *arena)
{
	vfd_text_init(&screen->draft, model, arena);
	vfd_text_init(&screen->shown, model, arena);
	screen->publish_ms = VFD_NEVER;
	vfd_screen_disown(screen);
}

/* Make the draft as new, to be published by @publish_ms. */
void vfd_screen_blank(struct vfd_screen *screen, u64 publish_ms)
{
	vfd_text_clear(&screen->draft);
	screen->draft.cursor = (struct vfd_cursor){};
	screen->filled = false;
	screen->blankings++;
	screen->publish_ms = min(screen->publish_ms, publish_ms);
	screen->handed_until_ms = 0;
	vfd_screen_disown(screen);
}

/* Returns how many characters that changed. */
unsigned int vfd_screen_publish(struct vfd_screen *screen)
{
	screen->in_use = screen->filled;
	screen->publish_ms = VFD_NEVER;
	screen->published++;
	return vfd_text_copy(&screen->shown, &screen->draft);
}
