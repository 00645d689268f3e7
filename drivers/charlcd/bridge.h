/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The bridge from /dev/lcd to one display. It is a module of its own, as it can
 * never be unloaded once it has /dev/lcd, and so knows nothing of the core.
 */
#ifndef VFD_CORE_BRIDGE_H
#define VFD_CORE_BRIDGE_H

#include <linux/types.h>

#define VFD_BRIDGE_GLYPHS	8
#define VFD_BRIDGE_GLYPH_ROWS	8

enum vfd_bridge_action {
	VFD_BRIDGE_MOVE,	/* to @row and @column */
	VFD_BRIDGE_PUT,		/* the HD44780 code @value, there */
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

/**
 * struct vfd_bridge_client - a display, to the bridge
 * @node: In vfd.ko's list of displays.
 * @number: The N of its /dev/vfdN.
 * @columns: In view.
 * @rows: Likewise.
 * @apply: Called for each event, one at a time. May sleep.
 */
struct vfd_bridge_client {
	struct list_head node;
	unsigned int number;
	unsigned int columns;
	unsigned int rows;
	void (*apply)(struct vfd_bridge_client *client, const struct vfd_bridge_event *event);
};

int vfd_bridge_connect(struct vfd_bridge_client *client);

#endif
