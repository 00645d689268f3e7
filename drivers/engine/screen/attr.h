/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A display's facts and settings as text, for sysfs and for libvfd.
 */
#ifndef VFD_ENGINE_ATTR_H
#define VFD_ENGINE_ATTR_H

#include "display.h"

/* Room for any value, or any description of the values allowed. */
#define VFD_ATTR_SIZE	128

enum vfd_attr {
	VFD_ATTR_MODEL,
	VFD_ATTR_COLUMNS,
	VFD_ATTR_ROWS,
	VFD_ATTR_GLYPH_SLOTS,
	VFD_ATTR_GLYPH_ROWS,
	VFD_ATTR_BACKLIGHT,
	VFD_ATTR_SHOWING,
	VFD_ATTR_IDLE,
	VFD_ATTR_ACTUAL_BRIGHTNESS,
	VFD_ATTR_MAX_BRIGHTNESS,
	VFD_ATTR_BRIGHTNESS_LEVELS,
	VFD_ATTR_AVAILABLE_FONTS,
	VFD_ATTR_BRIGHTNESS,
	VFD_ATTR_FONT,
	VFD_ATTR_ENCODING,
	VFD_ATTR_COUNTRY,
	VFD_ATTR_CURSOR,
	VFD_ATTR_LINE_OVERFLOW,
	VFD_ATTR_SCREEN_OVERFLOW,
	VFD_ATTR_SCROLL_STEP_MS,
	VFD_ATTR_SCROLL_PAUSE_MS,
	VFD_ATTR_PAGE_MS,
	VFD_ATTR_PAGE,
	VFD_ATTR_BLINK_MS,
	VFD_ATTR_MARKS,
	VFD_ATTR_TEST,
	VFD_ATTR_IDLE_TIMEOUT_S,
	VFD_ATTR_IDLE_THRESHOLD,
	VFD_ATTR_IDLE_ACTION,
	VFD_ATTR_REFRESH_MS,
	VFD_ATTR_SHUTDOWN_ACTION,
	VFD_NR_ATTRS
};

const char *vfd_attr_name(enum vfd_attr attr);
enum vfd_attr vfd_attr_named(const struct vfd_model *model, const char *name);
size_t vfd_attr_setting(enum vfd_attr attr);
bool vfd_attr_is_writable(enum vfd_attr attr);
bool vfd_attr_exists(const struct vfd_model *model, enum vfd_attr attr);

void vfd_attr_show(const struct vfd_display *display, enum vfd_attr attr, char buf[VFD_ATTR_SIZE],
		   u64 now_ms);
void vfd_attr_describe(const struct vfd_display *display, enum vfd_attr attr,
		       char buf[VFD_ATTR_SIZE]);
bool vfd_attr_parse(const struct vfd_display *display, enum vfd_attr attr, const char *text,
		    u64 *value);
int vfd_attr_store(struct vfd_display *display, enum vfd_attr attr, const char *text, u64 now_ms);
void vfd_attr_set(struct vfd_display *display, enum vfd_attr attr, u64 value, u64 now_ms);

#endif
