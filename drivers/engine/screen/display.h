/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What users want a display to show: its screens, glyphs and settings.
 *
 * The engine has no clock and no lock. Callers pass a monotonic time in ms,
 * and serialise everything that takes a &struct vfd_display.
 */
#ifndef VFD_ENGINE_DISPLAY_H
#define VFD_ENGINE_DISPLAY_H

#include "lease.h"
#include "settings.h"
#include "turns.h"

/**
 * struct vfd_shared - what writers change for all screens
 * @glyphs: The user's glyphs.
 * @defined: A bit for each of @glyphs that has been defined.
 * @resets: How many times a reset of the module was asked for.
 */
struct vfd_shared {
	struct vfd_glyph glyphs[VFD_USER_GLYPHS];
	u16 defined;
	unsigned int resets;
};

/* Something that blinks. Its phase ends at @due_ms, and its cycle should end at @beat_ms. */
struct vfd_blink {
	enum { VFD_BLINK_DARK, VFD_BLINK_DRAWING, VFD_BLINK_LIT } phase;
	unsigned int period_ms;
	u64 due_ms;
	u64 beat_ms;
};

/**
 * struct vfd_display - what a display is wanted to show
 * @model: The kind of module.
 * @can_self_test: It has a command for a self-test, or a wired test line.
 * @has_backlight: It is an LCD whose backlight can be switched.
 * @settings: As users have set them. They apply at once.
 * @overrides: The list of descriptors that override some, the latest last.
 * @screens: The pages, the alerts and the pop-up.
 * @leases: The texts on them that expire or are tied.
 * @turns: Which of the screens show.
 * @draft: The glyphs as written. They are published together with any screen.
 * @shown: The glyphs as last published.
 * @stale: Something was published or overridden after the worker took its view.
 * @changed_ms: When the idle guard's time began: at new text, or when a user woke it.
 * @test_ends_ms: When a self-test is over by itself.
 * @blink: The display's blinking.
 * @cursor_blink: The blinking of a cursor that the driver draws.
 */
struct vfd_display {
	const struct vfd_model *model;
	bool can_self_test;
	bool has_backlight;
	struct vfd_settings settings;
	struct vfd_overrides *overrides;

	struct vfd_screen screens[VFD_NR_SCREENS];
	struct vfd_leases leases;
	struct vfd_turns turns;
	struct vfd_shared draft;
	struct vfd_shared shown;
	bool stale;
	u64 changed_ms;
	u64 test_ends_ms;

	struct vfd_blink blink;
	struct vfd_blink cursor_blink;
};

/* display.c */
void vfd_display_init(struct vfd_display *display, const struct vfd_model *model,
		      const struct vfd_port *port, struct vfd_arena *arena, u64 now_ms);
struct vfd_glyph vfd_display_fit_glyph(const struct vfd_display *display,
				       const struct vfd_glyph *glyph);
void vfd_display_define(struct vfd_display *display, unsigned int index,
			const struct vfd_glyph *glyph);
struct vfd_cursor vfd_display_settings_for(const struct vfd_display *display, unsigned int screen,
					   struct vfd_settings *settings);
u64 vfd_display_idle_ms(const struct vfd_display *display);
unsigned int vfd_display_level(const struct vfd_display *display,
			       const struct vfd_settings *settings, u64 now_ms);
bool vfd_display_shines(const struct vfd_display *display, const struct vfd_settings *settings,
			u64 now_ms);
unsigned int vfd_display_actual_level(const struct vfd_display *display, u64 now_ms);

/* publish.c */
void vfd_display_touch(struct vfd_display *display, unsigned int index, u64 now_ms,
		       unsigned int wait_ms);
bool vfd_display_begin_clear(struct vfd_display *display, unsigned int index, u64 now_ms);
void vfd_display_drop_popup(struct vfd_display *display, u64 publish_ms);
void vfd_display_end_text(struct vfd_display *display, struct vfd_lease *lease, u64 now_ms);
void vfd_display_finish(struct vfd_display *display, unsigned int screens, u64 now_ms);
void vfd_display_publish(struct vfd_display *display, unsigned int screens, u64 now_ms);
void vfd_display_expire(struct vfd_display *display, u64 now_ms);
void vfd_display_expire_all(struct vfd_display *display, u64 now_ms);
u64 vfd_display_publish_ms(const struct vfd_display *display);
u64 vfd_display_advance(struct vfd_display *display, u64 now_ms);

#endif
