// SPDX-License-Identifier: GPL-2.0
/*
 * The escapes that concern the descriptor itself: where its text goes, how that is
 * read, and the glyphs, cursor and settings that are its own. They write on no screen.
 */

#include "../base/number.h"
#include "../screen/override.h"
#include "steer.h"
#include "target.h"

#define POPUP_MS	2000U

/* ESC [ number ; ms ; tied ; flags, for one of the @count screens from @first on. */
static void choose(struct vfd_writer *writer, const char *body, unsigned int first,
		   unsigned int count)
{
	u32 numbers[4] = {};

	vfd_escape_numbers(body, numbers, ARRAY_SIZE(numbers));
	vfd_target_choose(writer, (struct vfd_target){
		.screen = first + clamp(numbers[0], 1U, count) - 1,
		.ms = min(numbers[1], VFD_MAX_TEXT_MS),
		.tied = numbers[2],
		.flags = numbers[3],
	});
}

/* ESC [ ms ; tied ; flags p */
static void choose_popup(struct vfd_writer *writer, const char *body)
{
	u32 numbers[3] = { POPUP_MS };

	vfd_escape_numbers(body, numbers, ARRAY_SIZE(numbers));
	if (!numbers[0]) {
		vfd_target_dismiss_popup(writer);
		return;
	}

	vfd_target_choose(writer, (struct vfd_target){
		.screen = VFD_POPUP,
		.ms = min(numbers[0], VFD_MAX_POPUP_MS),
		.tied = numbers[1],
		.flags = numbers[2],
	});
}

/* ESC [ more z */
static void end_text(struct vfd_writer *writer, const char *body)
{
	u32 more = 0;

	vfd_escape_numbers(body, &more, 1);
	vfd_target_end_text(writer);
	writer->no_autowrap = false;
	writer->always_utf8 = false;
	if (!more)
		vfd_target_send(writer);
}

/* ESC [ row ; column ; style x */
static void show_own_cursor(struct vfd_writer *writer, const char *body)
{
	const struct vfd_model *model = writer->display->model;
	struct vfd_overrides *overrides = &writer->overrides;
	u32 numbers[3] = {};

	vfd_escape_numbers(body, numbers, ARRAY_SIZE(numbers));
	overrides->cursor.row = clamp(numbers[0], 1U, model->rows) - 1;
	overrides->cursor.column = clamp(numbers[1], 1U, model->columns) - 1;
	overrides->cursor_style.value = min_t(u32, numbers[2], VFD_CURSOR_BLINK);
	overrides->cursor_style.screens = numbers[2] ? BIT(writer->target.screen) : 0;
	vfd_overrides_add(writer->display, overrides, writer);
}

/* ESC [ L s name = value ; */
static void override(struct vfd_writer *writer, const char *body)
{
	char text[VFD_ESCAPE_MAX];

	scnprintf(text, sizeof(text), "%.*s", (int)strcspn(body, ";"), body);
	vfd_override_set(writer->display, &writer->overrides, text, writer->target.screen);
	vfd_overrides_add(writer->display, &writer->overrides, writer);
}

/* ESC [ L g key , slot rows ; */
static void define_own_glyph(struct vfd_writer *writer, const char *body)
{
	struct vfd_display *display = writer->display;
	struct vfd_pen *pen = &writer->pen;
	struct vfd_glyph glyph;
	unsigned int i;
	int slot;
	u32 key;

	if (!vfd_take_number(&body, &key) || !key || *body != ',')
		return;
	slot = vfd_escape_glyph(body + 1, &glyph);
	if (slot < 0)
		return;

	pen->key = key;
	pen->glyphs[slot] = vfd_display_fit_glyph(display, &glyph);
	pen->defined |= BIT(slot);
	for (i = 0; i < VFD_NR_SCREENS; i++) {
		if (vfd_text_redefine(&display->screens[i].draft, pen, slot))
			vfd_target_touch(writer, i, VFD_GATHER_MS);
	}
}

/* Run an escape if it is one of this file's. Returns whether it was. */
bool vfd_steer(struct vfd_writer *writer, const struct vfd_escape *escape)
{
	const char *body = escape->body;

	if (vfd_escape_is_csi(escape, 'v'))
		choose(writer, body, 0, VFD_PAGES);
	else if (vfd_escape_is_csi(escape, 'y'))
		choose(writer, body, VFD_FIRST_ALERT, VFD_ALERTS);
	else if (vfd_escape_is_csi(escape, 'p'))
		choose_popup(writer, body);
	else if (vfd_escape_is_csi(escape, 'z'))
		end_text(writer, body);
	else if (vfd_escape_is_csi(escape, 'x'))
		show_own_cursor(writer, body);
	else if (escape->kind == VFD_ESCAPE_CHARLCD && body[0] == 's')
		override(writer, body + 1);
	else if (escape->kind == VFD_ESCAPE_CHARLCD && body[0] == 'g')
		define_own_glyph(writer, body + 1);
	else if (escape->kind == VFD_ESCAPE_PLAIN && body[0] == '%')
		writer->always_utf8 = body[1] == 'G';
	else
		return false;
	return true;
}
