/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What users want a display to show: its screens, glyphs and settings.
 *
 * The engine has no clock and no lock. Callers pass a monotonic time in ms,
 * and serialise everything that takes a &struct vfd_display.
 */
#ifndef VFD_ENGINE_DISPLAY_H
#define VFD_ENGINE_DISPLAY_H

#include "turns.h"

/* How long a change waits for the rest of its text. */
#define VFD_GATHER_MS		20
#define VFD_GATHER_REPLACE_MS	250

#define VFD_FONT_AUTO		0	/* else 1 + the table's index */
#define VFD_SCROLL_STEP_MS	300

enum { VFD_ENCODING_UTF8, VFD_ENCODING_ROM, VFD_ENCODING_HD44780 };
enum { VFD_LINE_WRAP, VFD_LINE_CLIP, VFD_LINE_SHIFT, VFD_LINE_MARQUEE };
enum { VFD_SCREEN_SCROLL, VFD_SCREEN_WRAP };
enum { VFD_TEST_OFF, VFD_TEST_ALL_ON, VFD_TEST_SELF };
enum { VFD_IDLE_DIM, VFD_IDLE_BLANK, VFD_IDLE_SCROLL };
enum { VFD_SHUTDOWN_BLANK, VFD_SHUTDOWN_KEEP };

/* Each is the sysfs file of its name. */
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
};

/* What escapes can switch off, until they or a write to brightness switch it on again. */
enum vfd_part {
	VFD_PART_GLASS = BIT(0),
	VFD_PART_BACKLIGHT = BIT(1),
};

/**
 * struct vfd_shared - what writers change for all screens
 * @glyphs: The user's own glyphs.
 * @defined: A bit for each of @glyphs that is.
 * @resets: How often a reset of the module was asked for.
 */
struct vfd_shared {
	struct vfd_glyph glyphs[VFD_USER_GLYPHS];
	u16 defined;
	unsigned int resets;
};

/* Something that blinks. Its phase ends at @due_ms, and its cycle should at @beat_ms. */
struct vfd_blink {
	enum { VFD_BLINK_DARK, VFD_BLINK_DRAWING, VFD_BLINK_LIT } phase;
	unsigned int period_ms;
	u64 due_ms;
	u64 beat_ms;
};

/**
 * struct vfd_display - what a display is wanted to show
 * @model: The kind of module.
 * @can_self_test: By command, or through a wired test line.
 * @settings: These apply at once.
 * @switched_off: A mask of &enum vfd_part.
 * @screens: The pages, the alerts and the pop-up.
 * @turns: Which of them show.
 * @draft: As written. It is published together with any screen.
 * @shown: As last published.
 * @changed_ms: When new text last came up, for the idle guard.
 * @test_ends_ms: When a self-test is over by itself.
 * @blink: The display's blinking.
 * @cursor_blink: The drawn cursor's.
 */
struct vfd_display {
	const struct vfd_model *model;
	bool can_self_test;
	struct vfd_settings settings;
	unsigned int switched_off;

	struct vfd_screen screens[VFD_NR_SCREENS];
	struct vfd_turns turns;
	struct vfd_shared draft;
	struct vfd_shared shown;
	u64 changed_ms;
	u64 test_ends_ms;

	struct vfd_blink blink;
	struct vfd_blink cursor_blink;
};

void vfd_display_init(struct vfd_display *display, const struct vfd_model *model,
		      const struct vfd_port *port, struct vfd_arena *arena, u64 now_ms);

void vfd_display_touch(struct vfd_display *display, unsigned int index, u64 publish_ms);
void vfd_display_publish(struct vfd_display *display, unsigned int screens, u64 now_ms);
void vfd_display_expire(struct vfd_display *display, u64 now_ms);
u64 vfd_display_publish_ms(const struct vfd_display *display);
u64 vfd_display_advance(struct vfd_display *display, u64 now_ms);

void vfd_display_define(struct vfd_display *display, unsigned int index,
			const struct vfd_glyph *glyph);
void vfd_display_switch(struct vfd_display *display, enum vfd_part part, bool on);
void vfd_display_switch_cursor(struct vfd_display *display, enum vfd_cursor_style style, bool on);
enum vfd_cursor_style vfd_display_cursor(const struct vfd_display *display);
u64 vfd_display_idle_ms(const struct vfd_display *display);
unsigned int vfd_display_level(const struct vfd_display *display, u64 now_ms);
bool vfd_display_shines(const struct vfd_display *display, u64 now_ms);

#endif
