/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a display is to show at one instant: a copy to work from without its lock.
 */
#ifndef VFD_ENGINE_VIEW_H
#define VFD_ENGINE_VIEW_H

#include "../screen/display.h"

/**
 * struct vfd_view - what the glass should show now
 * @chars: The character in each cell, along the rows.
 * @glyphs: The user's own glyphs.
 * @defined: A bit for each of @glyphs that has been defined.
 * @level: As &vfd_registers.level.
 * @backlight: An LCD is to be lit from behind.
 * @cursor: Its style; off if it is out of view.
 * @cursor_cell: Where it is.
 * @cursor_lit: False during the dark half of a drawn cursor's blink.
 * @moving: A marquee, a field or the idle guard is scrolling text.
 * @shared_rows: As &vfd_text.shared_rows.
 * @resets: As &vfd_shared.resets.
 * @settings: The display's, with the overrides that hold for this screen.
 */
struct vfd_view {
	u32 *chars;
	struct vfd_glyph glyphs[VFD_USER_GLYPHS];
	u16 defined;
	u8 level;
	bool backlight;
	u8 cursor;
	u8 cursor_cell;
	bool cursor_lit;
	bool moving;
	unsigned int shared_rows;
	unsigned int resets;
	struct vfd_settings settings;
};

static inline void vfd_view_init(struct vfd_view *view, const struct vfd_model *model,
				 struct vfd_arena *arena)
{
	view->chars = vfd_arena_take(arena, vfd_model_cells(model), sizeof(*view->chars));
}

u64 vfd_view_take(struct vfd_view *view, struct vfd_display *display, u64 now_ms);
void vfd_view_still(struct vfd_view *view, const struct vfd_display *display, bool dark,
		    u64 now_ms);

#endif
