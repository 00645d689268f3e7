// SPDX-License-Identifier: GPL-2.0
/*
 * A display's defaults, the publishing of its screens, and what follows from its settings.
 */

#include "display.h"

void vfd_display_init(struct vfd_display *display, const struct vfd_model *model,
		      const struct vfd_port *port, struct vfd_arena *arena, u64 now_ms)
{
	struct vfd_settings *settings = &display->settings;
	unsigned int i;

	memset(display, 0, sizeof(*display));
	display->model = model;
	for (i = 0; i < VFD_NR_SCREENS; i++)
		vfd_screen_init(&display->screens[i], model, arena);
	vfd_turns_init(&display->turns, display->screens);
	display->can_self_test = vfd_model_has(model, VFD_OP_SELF_TEST) ||
				 port->lines & BIT(VFD_LINE_TEST);
	display->test_ends_ms = VFD_NEVER;
	display->changed_ms = now_ms;

	settings->brightness = 100;
	settings->font = model->sure_tables == BIT(0) ? 1 : VFD_FONT_AUTO;
	settings->line_overflow = model->rows == 1 ? VFD_LINE_MARQUEE : VFD_LINE_WRAP;
	settings->scroll_step_ms = VFD_SCROLL_STEP_MS;
	settings->scroll_pause_ms = 1000;
	settings->page_ms = VFD_TURN_MS;
	settings->refresh_ms = 10000;
}

/* The draft of the screen @index was edited, and is to be published by @publish_ms. */
void vfd_display_touch(struct vfd_display *display, unsigned int index, u64 publish_ms)
{
	struct vfd_screen *screen = &display->screens[index], *popup = &display->screens[VFD_POPUP];
	bool was_blank = !screen->filled && !screen->in_use;

	screen->publish_ms = min(screen->publish_ms, publish_ms);
	if (screen == popup)
		return;

	screen->filled = !vfd_text_is_blank(&screen->draft);
	if (vfd_screen_is_alert(index) && was_blank && screen->filled && popup->filled)
		vfd_screen_blank(popup, publish_ms);
}

/* Returns how many characters that changed. */
static unsigned int publish(struct vfd_display *display, unsigned int index)
{
	struct vfd_screen *screen = &display->screens[index];
	bool is_new = screen->filled && !screen->in_use;
	unsigned int changed = vfd_screen_publish(screen);

	if (vfd_screen_is_alert(index) && is_new)
		vfd_turns_go(&display->turns, index);
	vfd_turns_skip_blanks(&display->turns);
	return changed;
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

/* Publish the edited ones of @screens, which has a bit for each. */
void vfd_display_publish(struct vfd_display *display, unsigned int screens, u64 now_ms)
{
	unsigned int i, changed;

	/* A pop-up that was taken down must not hide what is published in its place. */
	if (!display->screens[VFD_POPUP].filled)
		screens |= BIT(VFD_POPUP);

	/* A page must not take the wire just before an alert or a pop-up covers it. */
	if (screens & BIT(display->turns.page.screen))
		screens |= due_by(display, now_ms + VFD_GATHER_MS) & ~GENMASK(VFD_PAGES - 1, 0);

	for (i = 0; i < VFD_NR_SCREENS; i++) {
		if (!(screens & BIT(i)) || display->screens[i].publish_ms == VFD_NEVER)
			continue;

		changed = publish(display, i);
		if (memcmp(display->shown.glyphs, display->draft.glyphs,
			   sizeof(display->draft.glyphs)))
			changed = U16_MAX;
		display->shown = display->draft;

		if (changed > display->settings.idle_threshold &&
		    (i < VFD_PAGES ? i == display->turns.page.screen : display->screens[i].in_use))
			display->changed_ms = now_ms;
	}
}

/*
 * Blank the screens whose time is up. To the idle guard that is no new text. The
 * worker needs no notice, as it is due to run by then.
 */
void vfd_display_expire(struct vfd_display *display, u64 now_ms)
{
	unsigned int i;

	for (i = 0; i < VFD_NR_SCREENS; i++) {
		if (now_ms >= display->screens[i].until_ms) {
			vfd_screen_blank(&display->screens[i], now_ms);
			publish(display, i);
		}
	}
}

/* When the first of the drafts is to be published. */
u64 vfd_display_publish_ms(const struct vfd_display *display)
{
	u64 first_ms = VFD_NEVER;
	unsigned int i;

	for (i = 0; i < VFD_NR_SCREENS; i++)
		first_ms = min(first_ms, display->screens[i].publish_ms);
	return first_ms;
}

/* Publish the drafts and end the screens and tests that are due. Returns when the next is. */
u64 vfd_display_advance(struct vfd_display *display, u64 now_ms)
{
	u64 next_ms = VFD_NEVER;
	unsigned int i;

	for (i = 0; i < VFD_NR_SCREENS; i++) {
		if (now_ms < display->screens[i].until_ms)
			next_ms = min(next_ms, display->screens[i].until_ms);
	}
	vfd_display_publish(display, due_by(display, now_ms), now_ms);
	vfd_display_expire(display, now_ms);

	if (now_ms >= display->test_ends_ms) {
		display->settings.test = VFD_TEST_OFF;
		display->test_ends_ms = VFD_NEVER;
	}
	next_ms = min(next_ms, display->test_ends_ms);
	return min(next_ms, vfd_display_publish_ms(display));
}

void vfd_display_define(struct vfd_display *display, unsigned int index,
			const struct vfd_glyph *glyph)
{
	unsigned int row, rows = VFD_GLYPH_ROWS + display->model->eighth_row;

	for (row = 0; row < rows; row++)
		display->draft.glyphs[index].rows[row] = glyph->rows[row] & VFD_GLYPH_ROW_MASK;
	display->draft.defined |= BIT(index);
}

void vfd_display_switch(struct vfd_display *display, enum vfd_part part, bool on)
{
	if (on)
		display->switched_off &= ~part;
	else
		display->switched_off |= part;
}

/* As charlcd has it, the cursor and its blinking are two switches. */
void vfd_display_switch_cursor(struct vfd_display *display, enum vfd_cursor_style style, bool on)
{
	if (on)
		display->settings.cursor |= style;
	else
		display->settings.cursor &= ~style;
}

enum vfd_cursor_style vfd_display_cursor(const struct vfd_display *display)
{
	u32 switches = display->settings.cursor;

	return switches & VFD_CURSOR_BLINK ? VFD_CURSOR_BLINK : switches;
}

/* When the idle guard sets in. */
u64 vfd_display_idle_ms(const struct vfd_display *display)
{
	u32 timeout_s = display->settings.idle_timeout_s;

	/* An alert has to be seen, and aging takes hours of a picture that does not change. */
	if (!timeout_s || vfd_turns_has_alert(&display->turns) ||
	    display->settings.test != VFD_TEST_OFF)
		return VFD_NEVER;

	return display->changed_ms + timeout_s * 1000;
}

/* The level in use, blinking aside, counted as &vfd_registers.level is. */
unsigned int vfd_display_level(const struct vfd_display *display, u64 now_ms)
{
	const struct vfd_settings *settings = &display->settings;
	const struct vfd_model *model = display->model;
	bool idle = now_ms >= vfd_display_idle_ms(display);
	unsigned int level;

	if (!settings->brightness || display->switched_off & VFD_PART_GLASS ||
	    (idle && settings->idle_action == VFD_IDLE_BLANK))
		return 0;
	if (idle && settings->idle_action == VFD_IDLE_DIM)
		return 1;

	/* The nearest; on a tie, the brighter. */
	for (level = 1; level < model->nr_levels; level++) {
		if (2 * settings->brightness < model->levels[level - 1] + model->levels[level] + 0U)
			break;
	}
	return level;
}

/* False while an LCD is to keep its text, but have no backlight. */
bool vfd_display_shines(const struct vfd_display *display, u64 now_ms)
{
	bool dimmed = display->settings.idle_action == VFD_IDLE_DIM &&
		      now_ms >= vfd_display_idle_ms(display);

	return !display->model->backlit || !(dimmed || display->switched_off & VFD_PART_BACKLIGHT);
}
