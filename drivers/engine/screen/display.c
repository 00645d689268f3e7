// SPDX-License-Identifier: GPL-2.0
/*
 * A display's defaults, and the light that follows from its settings and overrides.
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
	vfd_leases_init(&display->leases, display->screens, arena);
	vfd_turns_init(&display->turns, display->screens);
	display->can_self_test = vfd_model_has(model, VFD_OP_SELF_TEST) ||
				 port->lines & BIT(VFD_LINE_TEST);
	display->has_backlight = model->backlit && port->lines & BIT(VFD_LINE_BACKLIGHT);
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

/* @glyph with only the dots that the glass has. */
struct vfd_glyph vfd_display_fit_glyph(const struct vfd_display *display,
				       const struct vfd_glyph *glyph)
{
	unsigned int row, rows = VFD_GLYPH_ROWS + display->model->eighth_row;
	struct vfd_glyph fitted = {};

	for (row = 0; row < rows; row++)
		fitted.rows[row] = glyph->rows[row] & VFD_GLYPH_ROW_MASK;
	return fitted;
}

void vfd_display_define(struct vfd_display *display, unsigned int index,
			const struct vfd_glyph *glyph)
{
	display->draft.glyphs[index] = vfd_display_fit_glyph(display, glyph);
	display->draft.defined |= BIT(index);
}

/**
 * vfd_display_settings_for() - apply the overrides that hold while a screen shows
 * @display: The display.
 * @screen: The screen's number.
 * @settings: Gets the settings that are in force then.
 *
 * Return: where the cursor is then.
 */
struct vfd_cursor vfd_display_settings_for(const struct vfd_display *display, unsigned int screen,
					   struct vfd_settings *settings)
{
	struct vfd_cursor cursor = display->screens[screen].shown.cursor;
	const struct vfd_overrides *each;

	*settings = display->settings;
	for (each = display->overrides; each; each = each->next) {
		/* There is only one pop-up, and it may be another program's by now. */
		if (screen == VFD_POPUP && !vfd_leases_on_popup(&display->leases, each->owner))
			continue;

		vfd_overrides_apply(each, screen, settings);
		if (each->cursor_style.screens & BIT(screen)) {
			settings->cursor = each->cursor_style.value;
			cursor = each->cursor;
		}
	}
	return cursor;
}

/* When the idle guard sets in. */
u64 vfd_display_idle_ms(const struct vfd_display *display)
{
	struct vfd_settings settings;

	vfd_display_settings_for(display, vfd_turns_top(&display->turns), &settings);

	/* An alert has to be seen, and aging takes hours of a picture that does not change. */
	if (!settings.idle_timeout_s || vfd_turns_has_alert(&display->turns) ||
	    settings.test != VFD_TEST_OFF)
		return VFD_NEVER;

	return display->changed_ms + settings.idle_timeout_s * 1000;
}

/* The level under @settings, blinking aside, counted as &vfd_registers.level is. */
unsigned int vfd_display_level(const struct vfd_display *display,
			       const struct vfd_settings *settings, u64 now_ms)
{
	const struct vfd_model *model = display->model;
	bool idle = now_ms >= vfd_display_idle_ms(display);
	unsigned int level;

	/* Brightness 0 leaves an LCD its text, if there is a backlight to switch off instead. */
	if ((!settings->brightness && !display->has_backlight) ||
	    settings->switched_off & VFD_PART_GLASS ||
	    (idle && settings->idle_action == VFD_IDLE_BLANK))
		return 0;
	if (idle && settings->idle_action == VFD_IDLE_DIM)
		return 1;

	/* Take the nearest level, and on a tie the brighter one. */
	for (level = 1; level < model->nr_levels; level++) {
		if (2 * settings->brightness < model->levels[level - 1] + model->levels[level] + 0U)
			break;
	}
	return level;
}

/* False while an LCD is to keep its text under @settings, but have no backlight. */
bool vfd_display_shines(const struct vfd_display *display, const struct vfd_settings *settings,
			u64 now_ms)
{
	bool dimmed = settings->idle_action == VFD_IDLE_DIM &&
		      now_ms >= vfd_display_idle_ms(display);

	return !display->model->backlit ||
	       (settings->brightness && !dimmed && !(settings->switched_off & VFD_PART_BACKLIGHT));
}

/* The level of the light that the display gives now, with the overrides; 0 if it gives none. */
unsigned int vfd_display_actual_level(const struct vfd_display *display, u64 now_ms)
{
	struct vfd_settings settings;

	vfd_display_settings_for(display, vfd_turns_top(&display->turns), &settings);
	if (!vfd_display_shines(display, &settings, now_ms))
		return 0;
	return vfd_display_level(display, &settings, now_ms);
}
