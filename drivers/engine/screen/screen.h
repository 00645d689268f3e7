/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A page, an alert or the pop-up.
 *
 * Writers edit a screen's draft. It is published when a writer is done, or has
 * had long enough, and only published text reaches the glass: a marquee step or
 * a refresh can then never show half of somebody's text.
 */
#ifndef VFD_ENGINE_SCREEN_H
#define VFD_ENGINE_SCREEN_H

#include "text.h"

#define VFD_NEVER	U64_MAX

/* A display's screens are numbered: the pages from 0, then the alerts, then the pop-up. */
#define VFD_PAGES	8U
#define VFD_ALERTS	4U
#define VFD_FIRST_ALERT	VFD_PAGES
#define VFD_POPUP	(VFD_FIRST_ALERT + VFD_ALERTS)
#define VFD_NR_SCREENS	(VFD_POPUP + 1)
#define VFD_ALL_SCREENS	GENMASK(VFD_POPUP, 0)

struct vfd_writer;

/**
 * struct vfd_screen - a screenful, and how long it stays
 * @draft: The text with every write in it.
 * @shown: The text as last published.
 * @filled: @draft is not blank; or, on the pop-up, it has been raised.
 * @in_use: @filled, as last published. Only such a screen gets a turn.
 * @publish_ms: When @draft is to be published.
 * @published: How often it was.
 * @blankings: How often vfd_screen_blank() was called on it.
 * @author: The descriptor that wrote on it last, while that is open; or %NULL.
 * @tied: It is blanked when @author closes.
 * @until_ms: When it is blanked.
 * @saved: The cursor of ESC 7.
 * @handed: Where a descriptor put the cursor, without printing.
 * @handed_until_ms: Until when the next descriptor starts there.
 */
struct vfd_screen {
	struct vfd_text draft;
	struct vfd_text shown;
	bool filled;
	bool in_use;
	u64 publish_ms;
	unsigned int published;
	unsigned int blankings;

	struct vfd_writer *author;
	bool tied;
	u64 until_ms;

	struct vfd_cursor saved;
	struct vfd_cursor handed;
	u64 handed_until_ms;
};

static inline bool vfd_screen_is_alert(unsigned int index)
{
	return index >= VFD_FIRST_ALERT && index < VFD_POPUP;
}

/* The text is nobody's now, and stays. */
static inline void vfd_screen_disown(struct vfd_screen *screen)
{
	screen->author = NULL;
	screen->until_ms = VFD_NEVER;
}

void vfd_screen_init(struct vfd_screen *screen, const struct vfd_model *model,
		     struct vfd_arena *arena);
void vfd_screen_blank(struct vfd_screen *screen, u64 publish_ms);
unsigned int vfd_screen_publish(struct vfd_screen *screen);

#endif
