// SPDX-License-Identifier: GPL-2.0
/*
 * The wanted screen: its defaults, publishing, and what follows from settings.
 */

#include "display.h"

void vfd_display_init(struct vfd_display *display, const struct vfd_model *model,
		     const struct vfd_port *port, struct vfd_arena *arena, u64 now_ms)
{
	struct vfd_settings *settings = &display->settings;

	memset(display, 0, sizeof(*display));
	display->model = model;
	vfd_text_init(&display->draft, model, arena);
	vfd_text_init(&display->shown, model, arena);
	display->can_self_test = vfd_model_has(model, VFD_OP_SELF_TEST) ||
				port->lines & BIT(VFD_LINE_TEST);
	display->publish_ms = VFD_NEVER;
	display->test_ends_ms = VFD_NEVER;
	display->changed_ms = now_ms;

	settings->brightness = 100;
	settings->line_overflow = model->rows == 1 ? VFD_LINE_MARQUEE : VFD_LINE_WRAP;
	settings->scroll_step_ms = VFD_SCROLL_STEP_MS;
	settings->scroll_pause_ms = 1000;
	settings->refresh_ms = 10000;
}

/* The draft was edited, and is to be published by @publish_ms. */
void vfd_display_touch(struct vfd_display *display, u64 publish_ms)
{
	display->publish_ms = min(display->publish_ms, publish_ms);
}

void vfd_display_publish(struct vfd_display *display, u64 now_ms)
{
	struct vfd_popup *popup = display->popup;
	unsigned int changed;

	if (display->publish_ms == VFD_NEVER)
		return;

	changed = vfd_text_copy(&display->shown, &display->draft);
	if (popup) {
		changed += vfd_text_copy(&popup->shown, &popup->draft);
		popup->published = true;
	}

	if (changed > display->settings.idle_threshold)
		display->changed_ms = now_ms;
	display->publish_ms = VFD_NEVER;
	display->published++;
	vfd_display_trim(display, now_ms);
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

	/* Aging takes hours of a picture that does not change. */
	if (!timeout_s || display->settings.test != VFD_TEST_OFF)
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

	if (!settings->brightness || display->switched_off ||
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
