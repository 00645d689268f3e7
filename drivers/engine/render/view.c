// SPDX-License-Identifier: GPL-2.0
/*
 * What time does to a display: turns, scrolling and blinking.
 */

#include "scroll.h"
#include "view.h"

#define CURSOR_BLINK_MS	500

/*
 * Returns whether the text is to be lit, which it stays with a period of 0.
 *
 * A slow bus takes long to draw it, and that is no lit time. So the caller is
 * asked back at once, which is when the drawing is done, and the lit half starts
 * then. The dark half gives up to a third of its time, to keep the beat.
 */
static bool blink(struct vfd_blink *blink, unsigned int period_ms, u64 now_ms, u64 *next_ms)
{
	if (blink->period_ms != period_ms)
		*blink = (struct vfd_blink){ .period_ms = period_ms, .due_ms = now_ms };
	if (!period_ms)
		return true;

	if (now_ms >= blink->due_ms && blink->phase == VFD_BLINK_DARK) {
		blink->phase = VFD_BLINK_DRAWING;
		blink->beat_ms = blink->due_ms + 2 * period_ms;
	} else if (blink->phase == VFD_BLINK_DRAWING) {
		blink->phase = VFD_BLINK_LIT;
		blink->due_ms = now_ms + period_ms;
	} else if (now_ms >= blink->due_ms) {
		blink->phase = VFD_BLINK_DARK;
		blink->due_ms = max(blink->beat_ms, now_ms + period_ms - period_ms / 3);
	}
	*next_ms = min(*next_ms, max(blink->due_ms, now_ms));

	return blink->phase != VFD_BLINK_DARK;
}

/*
 * Give the programs' own glyphs the numbers of shared ones that are not on view. If
 * there is none left, the glass has more shapes than any module has slots.
 */
static void number_own_glyphs(struct vfd_view *view, const struct vfd_text *text)
{
	u32 *ch, *end = view->chars + text->nr_rows * text->columns;
	u32 chars[VFD_USER_GLYPHS] = {};
	unsigned int own, slot = 0, taken = 0;

	for (ch = view->chars; ch < end; ch++) {
		if (*ch - VFD_USER_GLYPH_BASE < VFD_USER_GLYPHS)
			taken |= BIT(*ch - VFD_USER_GLYPH_BASE);
	}

	for (ch = view->chars; ch < end; ch++) {
		if (!(*ch & VFD_OWN_GLYPH))
			continue;

		own = *ch - VFD_OWN_GLYPH;
		while (taken & BIT(slot))
			slot++;
		if (!chars[own] && slot < VFD_USER_GLYPHS) {
			chars[own] = VFD_USER_GLYPH_BASE + slot;
			view->glyphs[slot] = text->own_glyphs[own].shape;
			view->defined |= BIT(slot++);
		}
		*ch = chars[own] ?: '?';
	}
}

static void fill(struct vfd_view *view, const struct vfd_display *display, unsigned int index,
		 u64 now_ms)
{
	struct vfd_cursor cursor = vfd_display_settings_for(display, index, &view->settings);
	const struct vfd_screen *screen = &display->screens[index];
	int cursor_cell = vfd_scroll_fill(display, screen, &cursor, view->chars, now_ms);

	view->cursor = cursor_cell < 0 ? VFD_CURSOR_OFF : vfd_settings_cursor(&view->settings);
	view->cursor_cell = max(cursor_cell, 0);
	view->cursor_lit = true;
	view->shared_rows = screen->in_use ? screen->shown.shared_rows : 0;
	memcpy(view->glyphs, display->shown.glyphs, sizeof(view->glyphs));
	view->defined = display->shown.defined;
	number_own_glyphs(view, &screen->shown);
	view->level = vfd_display_level(display, &view->settings, now_ms);
	view->backlight = view->level && vfd_display_shines(display, &view->settings, now_ms);
	view->resets = display->shown.resets;
}

/* Nothing moves, and so nothing wakes the machine, where nobody can see it. */
static bool is_seen(const struct vfd_display *display, const struct vfd_settings *settings,
		    u64 now_ms)
{
	return settings->test == VFD_TEST_OFF && vfd_display_level(display, settings, now_ms);
}

/* Returns whether the screen that shows now can be seen. */
static bool take_settings(struct vfd_view *view, const struct vfd_display *display, u64 now_ms)
{
	vfd_display_settings_for(display, vfd_turns_top(&display->turns), &view->settings);
	return is_seen(display, &view->settings, now_ms);
}

/**
 * vfd_view_take() - let time pass on a display, and see what it shows
 * @view: Is filled in.
 * @display: What is wanted.
 * @now_ms: The time.
 *
 * Return: when the view will next change by itself, or %VFD_NEVER.
 */
u64 vfd_view_take(struct vfd_view *view, struct vfd_display *display, u64 now_ms)
{
	const struct vfd_settings *settings = &view->settings;
	u64 next_ms = vfd_display_advance(display, now_ms);
	struct vfd_screen *screen, *top;
	bool seen, drawn_blink;

	/* A program that darkens its own screen must not keep the others from their turns. */
	seen = take_settings(view, display, now_ms) || is_seen(display, &display->settings, now_ms);
	vfd_turns_step(&display->turns, settings->page_ms, seen, now_ms, &next_ms);

	if (now_ms < vfd_display_idle_ms(display))
		next_ms = min(next_ms, vfd_display_idle_ms(display));

	seen = take_settings(view, display, now_ms);
	top = &display->screens[vfd_turns_top(&display->turns)];
	for (screen = display->screens; screen < display->screens + VFD_NR_SCREENS; screen++) {
		if (screen != top && screen->in_use)
			vfd_scroll_step(display, &screen->shown, false, now_ms, &next_ms);
	}
	view->moving = top->in_use && vfd_scroll_step(display, &top->shown, seen, now_ms, &next_ms);
	fill(view, display, top - display->screens, now_ms);

	if (!blink(&display->blink, seen ? settings->blink_ms : 0, now_ms, &next_ms))
		view->level = 0;

	drawn_blink = seen && view->cursor == VFD_CURSOR_BLINK &&
		      !vfd_model_has_cursor(display->model, VFD_CURSOR_BLINK, false);
	view->cursor_lit = blink(&display->cursor_blink, drawn_blink ? CURSOR_BLINK_MS : 0,
				 now_ms, &next_ms);

	return next_ms;
}

/**
 * vfd_view_still() - what to leave on the glass when updates stop
 * @view: Is filled in.
 * @display: What is wanted.
 * @dark: Nothing, rather than the published text.
 * @now_ms: The time.
 *
 * A pop-up is left out, as nothing would take it down.
 */
void vfd_view_still(struct vfd_view *view, const struct vfd_display *display, bool dark,
		    u64 now_ms)
{
	fill(view, display, vfd_turns_below(&display->turns), now_ms);
	view->settings.refresh_ms = 0;
	if (dark) {
		view->level = 0;
		view->backlight = false;
		view->settings.test = VFD_TEST_OFF;
	}
}
