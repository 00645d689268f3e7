// SPDX-License-Identifier: GPL-2.0
/*
 * When the screens' drafts are published, and when their texts expire.
 */

#include "display.h"

/* Take the pop-up down, and have that published by @publish_ms. */
void vfd_display_drop_popup(struct vfd_display *display, u64 publish_ms)
{
	struct vfd_screen *popup = &display->screens[VFD_POPUP];

	vfd_screen_clear(popup);
	vfd_leases_drop(&display->leases, VFD_POPUP);
	popup->filled = false;
	popup->held_until_ms = 0;
	vfd_screen_schedule(popup, publish_ms);
}

/* The draft of the screen @index was edited, and is to be published within @wait_ms. */
void vfd_display_touch(struct vfd_display *display, unsigned int index, u64 now_ms,
		       unsigned int wait_ms)
{
	struct vfd_screen *screen = &display->screens[index];
	bool was_blank = !screen->filled && !screen->in_use;

	if (index != VFD_POPUP)
		vfd_screen_update_filled(screen, now_ms);
	vfd_screen_schedule(screen, now_ms + wait_ms);

	/*
	 * A new alert takes the pop-up down. An alert that was cleared a moment ago may not
	 * be new, so admit() decides that case when it can compare the two texts.
	 */
	if (vfd_screen_is_alert(index) && was_blank && screen->filled && !screen->back_by_ms &&
	    display->screens[VFD_POPUP].filled)
		vfd_display_drop_popup(display, now_ms + wait_ms);
}

/* A new alert shows at once. A screen that was blank for a moment gets its turn back. */
static void admit(struct vfd_display *display, unsigned int index, bool returns, bool differs,
		  u64 now_ms)
{
	if (!vfd_screen_is_alert(index) || (returns && !differs)) {
		vfd_turns_give_back(&display->turns, index, returns, now_ms);
		return;
	}

	vfd_turns_go(&display->turns, index, now_ms);
	if (returns && display->screens[VFD_POPUP].filled)
		vfd_display_drop_popup(display, now_ms);
}

/* Returns 0, or if a glyph has changed, a count of characters that is above any idle_threshold. */
static unsigned int publish_glyphs(struct vfd_display *display)
{
	bool changed = memcmp(display->shown.glyphs, display->draft.glyphs,
			      sizeof(display->draft.glyphs));

	display->shown = display->draft;
	return changed ? U16_MAX : 0;
}

static void publish(struct vfd_display *display, unsigned int index, u64 now_ms)
{
	struct vfd_screen *screen = &display->screens[index];
	bool arrives = screen->filled && !screen->in_use;
	bool returns = screen->back_by_ms, wakes = screen->wakes;
	unsigned int changed = vfd_screen_publish(screen);

	if (arrives && index != VFD_POPUP)
		admit(display, index, returns, changed, now_ms);
	vfd_turns_skip_blanks(&display->turns, now_ms);
	vfd_leases_sweep(&display->leases, index);
	display->stale = true;

	changed += publish_glyphs(display);
	if (wakes && changed > display->settings.idle_threshold &&
	    (index < VFD_PAGES ? index == display->turns.page.screen : screen->in_use))
		display->changed_ms = now_ms;
}

/* A bit for each screen whose draft is to be published by @when_ms. */
static unsigned int due_by(const struct vfd_display *display, u64 when_ms)
{
	unsigned int i, due = 0;

	for (i = 0; i < VFD_NR_SCREENS; i++) {
		if (display->screens[i].publish_ms <= when_ms)
			due |= BIT(i);
	}
	return due;
}

/* A bit for each screen that was cleared, and waits for its new text. */
static unsigned int held(const struct vfd_display *display)
{
	unsigned int i, screens = 0;

	for (i = 0; i < VFD_NR_SCREENS; i++) {
		if (display->screens[i].held_until_ms)
			screens |= BIT(i);
	}
	return screens;
}

/* Publish the edited ones of @screens, which has a bit for each, even if they are held. */
void vfd_display_publish(struct vfd_display *display, unsigned int screens, u64 now_ms)
{
	unsigned int i;

	/* Also publish an alert or a pop-up that is due soon, so it need not wait for the page. */
	if (screens & BIT(display->turns.page.screen))
		screens |= due_by(display, now_ms + VFD_GATHER_MS) & ~held(display) &
			   ~GENMASK(VFD_PAGES - 1, 0);

	for (i = 0; i < VFD_NR_SCREENS; i++) {
		/* Always publish a pop-up's removal, as it would hide the other screens. */
		bool wanted = screens & BIT(i) || (i == VFD_POPUP && !display->screens[i].filled);

		if (wanted && display->screens[i].publish_ms != VFD_NEVER)
			publish(display, i, now_ms);
	}
}

/* A writer is done with @screens. Those that are held wait for others to add their text. */
void vfd_display_finish(struct vfd_display *display, unsigned int screens, u64 now_ms)
{
	unsigned int i, waiting = screens & held(display);

	for (i = 0; i < VFD_NR_SCREENS; i++) {
		if (waiting & BIT(i))
			vfd_screen_schedule(&display->screens[i], now_ms + VFD_GATHER_MS);
	}
	if (screens & ~waiting)
		vfd_display_publish(display, screens & ~waiting, now_ms);
}

/**
 * vfd_display_begin_clear() - hold a screen that is about to be cleared
 * @display: The display.
 * @index: The screen, whose draft is as a finished write left it.
 * @now_ms: The time.
 *
 * A program that clears before each frame may never pause. Its next clear means
 * that the last frame is complete. So that frame is published here, if the screen has
 * been held for %VFD_GATHER_MS or more.
 *
 * Return: whether this clear starts a wait, and does not just prolong one.
 */
bool vfd_display_begin_clear(struct vfd_display *display, unsigned int index, u64 now_ms)
{
	struct vfd_screen *screen = &display->screens[index];

	if (screen->held_until_ms && !vfd_text_is_blank(&screen->draft) &&
	    now_ms + VFD_GATHER_REPLACE_MS >= screen->held_until_ms + VFD_GATHER_MS)
		publish(display, index, now_ms);
	return vfd_screen_hold(screen, now_ms);
}

/* Blank the text of @lease, as an edit of its screen. The pop-up ends with its last text. */
void vfd_display_end_text(struct vfd_display *display, struct vfd_lease *lease, u64 now_ms)
{
	unsigned int index = lease->screen;
	struct vfd_screen *screen = &display->screens[index];
	bool had_cells = vfd_lease_expire(&display->leases, lease);
	bool blank = vfd_text_is_blank(&screen->draft);

	if (blank && index == VFD_POPUP) {
		vfd_display_drop_popup(display, now_ms);
	} else if (had_cells) {
		if (blank)
			vfd_screen_clear(screen);
		vfd_display_touch(display, index, now_ms, VFD_GATHER_MS);
	}
}

/* Blank the texts whose time is up. That shows at once, unless it would show half a write. */
void vfd_display_expire(struct vfd_display *display, u64 now_ms)
{
	unsigned int settled = 0;
	struct vfd_lease *lease;

	for (lease = display->leases.list; lease < vfd_leases_end(&display->leases); lease++) {
		if (now_ms < lease->until_ms)
			continue;
		if (display->screens[lease->screen].publish_ms == VFD_NEVER)
			settled |= BIT(lease->screen);
		vfd_display_end_text(display, lease, now_ms);
	}
	if (settled)
		vfd_display_publish(display, settled, now_ms);
}

/* Blank every text that has a time, for a caller that will not be there when that is up. */
void vfd_display_expire_all(struct vfd_display *display, u64 now_ms)
{
	struct vfd_lease *lease;

	for (lease = display->leases.list; lease < vfd_leases_end(&display->leases); lease++) {
		if (lease->until_ms != VFD_NEVER)
			vfd_display_end_text(display, lease, now_ms);
	}
}

/* When the next draft is due. It is 0 if one awaits the worker, and %VFD_NEVER if none is. */
u64 vfd_display_publish_ms(const struct vfd_display *display)
{
	u64 first_ms = display->stale ? 0 : VFD_NEVER;
	unsigned int i;

	for (i = 0; i < VFD_NR_SCREENS; i++)
		first_ms = min(first_ms, display->screens[i].publish_ms);
	return first_ms;
}

/* Publish the drafts, and end the texts and tests, that are due. Returns when the next is. */
u64 vfd_display_advance(struct vfd_display *display, u64 now_ms)
{
	struct vfd_lease *first;
	u64 next_ms;

	vfd_display_expire(display, now_ms);
	vfd_display_publish(display, due_by(display, now_ms), now_ms);
	display->stale = false;

	if (now_ms >= display->test_ends_ms) {
		display->settings.test = VFD_TEST_OFF;
		display->test_ends_ms = VFD_NEVER;
	}

	first = vfd_leases_first(&display->leases);
	next_ms = min(display->test_ends_ms, vfd_display_publish_ms(display));
	return first ? min(next_ms, first->until_ms) : next_ms;
}
