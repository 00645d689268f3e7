/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What users want a display to show.
 *
 * Writers edit the draft. It is published when a writer is done, or has had
 * long enough, and only published text reaches the glass: a marquee step or a
 * refresh can then never show half of somebody's text.
 *
 * The engine has no clock and no lock. Callers pass a monotonic time in ms,
 * and serialise everything that takes a &struct vfd_display.
 */
#ifndef VFD_ENGINE_DISPLAY_H
#define VFD_ENGINE_DISPLAY_H

#include "text.h"

#define VFD_NEVER		U64_MAX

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
	u32 blink_ms;
	u64 marks;	/* a bit for each column */
	u32 test;
	u32 idle_timeout_s;
	u32 idle_threshold;
	u32 idle_action;
	u32 refresh_ms;
	u32 shutdown_action;
};

/**
 * struct vfd_heap - the caller's memory, for fields and the pop-up while they are in use
 * @take: Returns zeroed memory, or %NULL. It is called while the screen is being edited.
 * @give: Takes it back.
 */
struct vfd_heap {
	void *(*take)(size_t size);
	void (*give)(const void *memory);
};

/**
 * struct vfd_popup - a second screen, which covers the first for a while
 * @draft: As &vfd_display.draft. Only the first screen's glyphs count.
 * @shown: As &vfd_display.shown.
 * @published: It has been, and so covers the glass.
 * @until_ms: When it goes.
 * @arrays: The block of its rows and fields.
 */
struct vfd_popup {
	struct vfd_text draft;
	struct vfd_text shown;
	bool published;
	u64 until_ms;
	u64 arrays[];
};

/* Something that blinks. Its phase ends at @due_ms, and its cycle should at @beat_ms. */
struct vfd_blink {
	enum { VFD_BLINK_DARK, VFD_BLINK_DRAWING, VFD_BLINK_LIT } phase;
	unsigned int period_ms;
	u64 due_ms;
	u64 beat_ms;
};

/**
 * struct vfd_display - the wanted screen
 * @model: The kind of module.
 * @heap: Set by the caller, if it is to take writes.
 * @can_self_test: By command, or through a wired test line.
 * @settings: These apply at once.
 * @switched_off: By an escape.
 * @draft: The text with every write in it.
 * @shown: The text as last published.
 * @popup: Or %NULL.
 * @popups: How many have been raised; so also the newest one's number.
 * @dismissed: The number of the last that was taken down before its time.
 * @publish_ms: When @draft is to be published.
 * @published: How often it was.
 * @changed_ms: When that last changed the text, for the idle guard.
 * @test_ends_ms: When a self-test is over by itself.
 * @saved: The cursor of ESC 7.
 * @handed: Where a descriptor put the cursor, without printing.
 * @handed_until_ms: Until when the next descriptor starts there.
 * @blink: The display's blinking.
 * @cursor_blink: The drawn cursor's.
 */
struct vfd_display {
	const struct vfd_model *model;
	const struct vfd_heap *heap;
	bool can_self_test;
	struct vfd_settings settings;
	bool switched_off;

	struct vfd_text draft;
	struct vfd_text shown;
	struct vfd_popup *popup;
	unsigned int popups;
	unsigned int dismissed;
	u64 publish_ms;
	unsigned int published;
	u64 changed_ms;
	u64 test_ends_ms;

	struct vfd_cursor saved;
	struct vfd_cursor handed;
	u64 handed_until_ms;

	struct vfd_blink blink;
	struct vfd_blink cursor_blink;
};

void vfd_display_init(struct vfd_display *display, const struct vfd_model *model,
		     const struct vfd_port *port, struct vfd_arena *arena, u64 now_ms);
void vfd_display_free(struct vfd_display *display);
int vfd_display_reserve_fields(struct vfd_display *display);
int vfd_display_reserve_popup(struct vfd_display *display);
void vfd_display_trim(struct vfd_display *display, u64 now_ms);

void vfd_display_touch(struct vfd_display *display, u64 publish_ms);
void vfd_display_publish(struct vfd_display *display, u64 now_ms);

void vfd_display_switch_cursor(struct vfd_display *display, enum vfd_cursor_style style, bool on);
enum vfd_cursor_style vfd_display_cursor(const struct vfd_display *display);
u64 vfd_display_idle_ms(const struct vfd_display *display);
unsigned int vfd_display_level(const struct vfd_display *display, u64 now_ms);

#endif
