// SPDX-License-Identifier: GPL-2.0
/*
 * What the events of /dev/lcd do to a display. Like the engine, this is plain C.
 */

#include "../engine/decode/unicode.h"
#include "edit.h"

#define HD44780_GLYPH_CODES	0x10

static u32 vfd_lcd_char(u8 code)
{
	if (code < HD44780_GLYPH_CODES)
		return VFD_USER_GLYPH_BASE + code % VFD_BRIDGE_GLYPHS;

	return vfd_char_from_hd44780(code);
}

/* /dev/lcd writes on page 1. charlcd does not say when a write ends, so a timeout publishes it. */
void vfd_lcd_edit(struct vfd_display *display, const struct vfd_bridge_event *event, u64 now_ms)
{
	struct vfd_cursor at = { .column = event->column, .row = event->row, .address = true };
	struct vfd_screen *page = &display->screens[0];
	struct vfd_text *text = &page->draft;
	struct vfd_glyph glyph;

	vfd_display_expire(display, now_ms);

	switch (event->action) {
	case VFD_BRIDGE_MOVE:
		text->cursor = at;
		break;
	case VFD_BRIDGE_PUT:
		if (at.row < display->model->rows)
			vfd_text_put(text, at.row, at.column, vfd_lcd_char(event->value));
		break;
	case VFD_BRIDGE_CLEAR:
		vfd_display_begin_clear(display, 0, now_ms);
		vfd_text_clear(text);
		break;
	case VFD_BRIDGE_RESET:
		display->draft.resets++;
		break;
	case VFD_BRIDGE_SHIFT:
		vfd_text_pan(text, event->value);
		break;
	case VFD_BRIDGE_DISPLAY:
		vfd_settings_switch(&display->settings, VFD_PART_GLASS, event->value);
		break;
	case VFD_BRIDGE_BACKLIGHT:
		vfd_settings_switch(&display->settings, VFD_PART_BACKLIGHT, event->value);
		break;
	case VFD_BRIDGE_CURSOR:
		vfd_settings_switch_cursor(&display->settings, VFD_CURSOR_ON, event->value);
		break;
	case VFD_BRIDGE_BLINK:
		vfd_settings_switch_cursor(&display->settings, VFD_CURSOR_BLINK, event->value);
		break;
	case VFD_BRIDGE_DEFINE:
		memcpy(glyph.rows, event->dots, sizeof(glyph.rows));
		vfd_display_define(display, event->value, &glyph);
		break;
	}
	page->wakes = true;
	vfd_display_touch(display, 0, now_ms, VFD_GATHER_MS);
}
