/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A display's settings, and the values that a descriptor lays over them for a while.
 */
#ifndef VFD_ENGINE_SETTINGS_H
#define VFD_ENGINE_SETTINGS_H

#include "text.h"

#define VFD_FONT_AUTO		0	/* any other value is 1 + the table's index */
#define VFD_SCROLL_STEP_MS	300

enum { VFD_ENCODING_UTF8, VFD_ENCODING_ROM, VFD_ENCODING_HD44780 };
enum { VFD_LINE_WRAP, VFD_LINE_CLIP, VFD_LINE_SHIFT, VFD_LINE_MARQUEE };
enum { VFD_SCREEN_SCROLL, VFD_SCREEN_WRAP };
enum { VFD_TEST_OFF, VFD_TEST_ALL_ON, VFD_TEST_SELF };
enum { VFD_IDLE_DIM, VFD_IDLE_BLANK, VFD_IDLE_SCROLL };
enum { VFD_SHUTDOWN_BLANK, VFD_SHUTDOWN_KEEP };

/* Escapes can switch these off. They, or a write to brightness, switch them on again. */
enum vfd_part {
	VFD_PART_GLASS = BIT(0),
	VFD_PART_BACKLIGHT = BIT(1),
};

/* Each but the last is the sysfs file of its name. */
struct vfd_settings {
	u32 brightness;
	u32 font;
	u32 encoding;
	u32 country;
	u32 cursor;	/* escapes switch VFD_CURSOR_ON and _BLINK as two bits */
	u32 line_overflow;
	u32 screen_overflow;
	u32 scroll_step_ms;
	u32 scroll_pause_ms;
	u32 page_ms;
	u32 blink_ms;
	u64 marks;	/* a bit for each column */
	u32 test;
	u32 idle_timeout_s;
	u32 idle_threshold;
	u32 idle_action;
	u32 refresh_ms;
	u32 shutdown_action;
	u32 switched_off;	/* a mask of enum vfd_part */
};

#define VFD_SETTING(name)	offsetof(struct vfd_settings, name)

/* The number of settings that can be overridden; override.c lists them. */
#define VFD_NR_OVERRIDES	10

/**
 * struct vfd_override - another value for one setting
 * @value: The value.
 * @setting: The setting, as a VFD_SETTING().
 * @screens: A bit for the screen that has to show; 0 if the override has ended.
 */
struct vfd_override {
	u64 value;
	u16 setting;
	u16 screens;
};

struct vfd_writer;

/**
 * struct vfd_overrides - what one descriptor lays over the display
 * @next: Those of the next descriptor on the display's list, which win over these.
 * @owner: The descriptor; %NULL while these are not on that list.
 * @list: Its settings, in the order in which they apply.
 * @cursor_style: Its own cursor, as an override of that setting.
 * @cursor: Where that cursor is.
 */
struct vfd_overrides {
	struct vfd_overrides *next;
	const struct vfd_writer *owner;
	struct vfd_override list[VFD_NR_OVERRIDES];
	struct vfd_override cursor_style;
	struct vfd_cursor cursor;
};

/* Whoever sets the brightness expects light, so that also switches every part on. */
static inline void vfd_settings_put(struct vfd_settings *settings, size_t setting, u64 value)
{
	if (setting == VFD_SETTING(marks))
		settings->marks = value;
	else
		*(u32 *)((char *)settings + setting) = value;

	if (setting == VFD_SETTING(brightness))
		settings->switched_off = 0;
}

static inline void vfd_overrides_apply(const struct vfd_overrides *overrides, unsigned int screen,
				       struct vfd_settings *settings)
{
	const struct vfd_override *each;

	for (each = overrides->list; each < overrides->list + VFD_NR_OVERRIDES; each++) {
		if (each->screens & BIT(screen))
			vfd_settings_put(settings, each->setting, each->value);
	}
}

static inline void vfd_settings_switch(struct vfd_settings *settings, enum vfd_part part, bool on)
{
	if (on)
		settings->switched_off &= ~part;
	else
		settings->switched_off |= part;
}

/* As charlcd has it, the cursor and its blinking are two switches. */
static inline void vfd_settings_switch_cursor(struct vfd_settings *settings,
					      enum vfd_cursor_style style, bool on)
{
	settings->cursor = on ? settings->cursor | style : settings->cursor & ~style;
}

static inline enum vfd_cursor_style vfd_settings_cursor(const struct vfd_settings *settings)
{
	return settings->cursor & VFD_CURSOR_BLINK ? VFD_CURSOR_BLINK : settings->cursor;
}

#endif
