/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The events that vfd-charlcd.ko makes of a write to /dev/lcd.
 */
#ifndef VFD_CHARLCD_EVENT_H
#define VFD_CHARLCD_EVENT_H

#include "../engine/base/types.h"

#define VFD_BRIDGE_GLYPHS	8
#define VFD_BRIDGE_GLYPH_ROWS	8

enum vfd_bridge_action {
	VFD_BRIDGE_MOVE,	/* to @row and @column */
	VFD_BRIDGE_PUT,		/* the HD44780 code @value, at that place */
	VFD_BRIDGE_CLEAR,
	VFD_BRIDGE_RESET,
	VFD_BRIDGE_SHIFT,	/* the display: left if @value, else right */
	VFD_BRIDGE_DISPLAY,	/* these four: on if @value */
	VFD_BRIDGE_BACKLIGHT,
	VFD_BRIDGE_CURSOR,
	VFD_BRIDGE_BLINK,
	VFD_BRIDGE_DEFINE,	/* glyph @value as @dots */
};

/* What an HD44780 would have done. One or two rows have 40 columns each, in view or not. */
struct vfd_bridge_event {
	enum vfd_bridge_action action;
	u8 row;
	u8 column;
	u8 value;
	const u8 *dots;
};

#endif
