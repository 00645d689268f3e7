// SPDX-License-Identifier: GPL-2.0
/*
 * The wanted screen: its defaults, publishing, and what follows from settings.
 */

#include "screen.h"

void vfd_screen_init(struct vfd_screen *screen, const struct vfd_model *model,
		     const struct vfd_port *port, struct vfd_arena *arena, u64 now_ms)
{
	struct vfd_settings *settings = &screen->settings;

	memset(screen, 0, sizeof(*screen));
	screen->model = model;
	vfd_text_init(&screen->draft, model, arena);
	vfd_text_init(&screen->shown, model, arena);
	screen->can_self_test = vfd_model_has(model, VFD_OP_SELF_TEST) ||
				port->lines & BIT(VFD_LINE_TEST);
	screen->publish_ms = VFD_NEVER;
	screen->test_ends_ms = VFD_NEVER;
	screen->changed_ms = now_ms;

	settings->brightness = 100;
	settings->line_overflow = model->rows == 1 ? VFD_LINE_MARQUEE : VFD_LINE_WRAP;
	settings->scroll_step_ms = VFD_SCROLL_STEP_MS;
	settings->scroll_pause_ms = 1000;
	settings->refresh_ms = 10000;
}

/* The draft was edited, and is to be published by @publish_ms. */
void vfd_screen_touch(struct vfd_screen *screen, u64 publish_ms)
{
	screen->publish_ms = min(screen->publish_ms, publish_ms);
}

void vfd_screen_publish(struct vfd_screen *screen, u64 now_ms)
{
	struct vfd_popup *popup = screen->popup;
	unsigned int changed;

	if (screen->publish_ms == VFD_NEVER)
		return;

	changed = vfd_text_copy(&screen->shown, &screen->draft);
	if (popup) {
		changed += vfd_text_copy(&popup->shown, &popup->draft);
		popup->published = true;
	}

	if (changed > screen->settings.idle_threshold)
		screen->changed_ms = now_ms;
	screen->publish_ms = VFD_NEVER;
	screen->published++;
	vfd_screen_trim(screen, now_ms);
}

/* As charlcd has it, the cursor and its blinking are two switches. */
void vfd_screen_switch_cursor(struct vfd_screen *screen, enum vfd_cursor_style style, bool on)
{
	if (on)
		screen->settings.cursor |= style;
	else
		screen->settings.cursor &= ~style;
}

enum vfd_cursor_style vfd_screen_cursor(const struct vfd_screen *screen)
{
	u32 switches = screen->settings.cursor;

	return switches & VFD_CURSOR_BLINK ? VFD_CURSOR_BLINK : switches;
}

/* When the idle guard sets in. */
u64 vfd_screen_idle_ms(const struct vfd_screen *screen)
{
	u32 timeout_s = screen->settings.idle_timeout_s;

	/* Aging takes hours of a picture that does not change. */
	if (!timeout_s || screen->settings.test != VFD_TEST_OFF)
		return VFD_NEVER;

	return screen->changed_ms + timeout_s * 1000;
}

/* The level in use, blinking aside, counted as &vfd_registers.level is. */
unsigned int vfd_screen_level(const struct vfd_screen *screen, u64 now_ms)
{
	const struct vfd_settings *settings = &screen->settings;
	const struct vfd_model *model = screen->model;
	bool idle = now_ms >= vfd_screen_idle_ms(screen);
	unsigned int level;

	if (!settings->brightness || screen->switched_off ||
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
