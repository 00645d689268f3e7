// SPDX-License-Identifier: GPL-2.0
/*
 * Healing: send everything again, a piece at a time, in such a way that nothing
 * shows on a module that was well. Frames may come between the pieces, and so
 * each piece leaves the record true and the cursor in its place.
 */

#include "../plan/route.h"
#include "refresh.h"
#include "update.h"

/* Each stage sends its @index-th part, and returns whether it has more. */
typedef bool stage_fn(struct vfd_panel *panel, unsigned int index, unsigned int bytes);

static void resend_level(struct vfd_shadow *shadow)
{
	unsigned int level = shadow->regs.level;

	shadow->regs.level = VFD_UNKNOWN;
	vfd_shadow_set_level(shadow, level);
}

static bool resync(struct vfd_panel *panel, unsigned int index, unsigned int bytes)
{
	struct vfd_shadow *shadow = &panel->shadow;

	shadow->model->protocol->resync(&shadow->wire, shadow->model, &shadow->regs);
	shadow->regs.cell = VFD_UNKNOWN;
	shadow->regs.glyphs_selected = 0;
	shadow->regs.mode = VFD_UNKNOWN;
	vfd_shadow_set_mode(shadow, VFD_OP_OVERWRITE);

	/* Text with glyphs will soon want the others. Else they are cheaper to forget. */
	if (!panel->frame.slots)
		panel->slots.loaded = 0;
	return false;
}

/* A stray glyph does no harm until the module's glyphs are selected. */
static bool drop_stray_glyphs(struct vfd_panel *panel, unsigned int index, unsigned int bytes)
{
	struct vfd_shadow *shadow = &panel->shadow;
	u8 byte = ' ' + index;

	if (!shadow->model->protocol->undefine || !panel->slots.loaded)
		return false;

	if (!memchr(shadow->regs.slot_bytes, byte, shadow->model->nr_slots))
		shadow->model->protocol->undefine(&shadow->wire, byte);
	return byte < '~';
}

/* Where glyphs replace ROM bytes, it takes all of them to push a stray one out. */
static bool resend_glyph(struct vfd_panel *panel, unsigned int slot, unsigned int bytes)
{
	const struct vfd_model *model = panel->shadow.model;

	if (panel->slots.loaded & BIT(slot) || model->protocol->first_glyph_byte)
		vfd_shadow_define(&panel->shadow, slot, &panel->slots.glyphs[slot]);
	return slot + 1 < model->nr_slots;
}

/* These come after the glyphs, as a stray glyph may have disabled their commands. */
static bool resend_settings(struct vfd_panel *panel, unsigned int index, unsigned int bytes)
{
	struct vfd_shadow *shadow = &panel->shadow;
	const struct vfd_registers old = shadow->regs;
	unsigned int cell;

	shadow->regs.cell = VFD_UNKNOWN;
	shadow->regs.mode = VFD_UNKNOWN;
	shadow->regs.cursor = VFD_UNKNOWN;
	shadow->regs.table = VFD_UNKNOWN;
	shadow->regs.country = VFD_UNKNOWN;

	vfd_shadow_set_mode(shadow, VFD_OP_OVERWRITE);
	vfd_shadow_set_cursor(shadow, VFD_CURSOR_OFF);
	vfd_shadow_set_table(shadow, old.table);
	vfd_shadow_set_country(shadow, old.country);
	if (!old.level)
		resend_level(shadow);

	for (cell = 0; cell < vfd_model_cells(shadow->model); cell++)
		shadow->cells[cell] |= VFD_CODE_STALE;
	return false;
}

static bool resend_cells(struct vfd_panel *panel, unsigned int index, unsigned int bytes)
{
	const struct vfd_goal goal = { .cells = panel->frame.cells, .final = VFD_UNKNOWN };
	struct vfd_shadow *shadow = &panel->shadow;
	unsigned int cell, cost;
	bool more = false;

	for (cell = 0; cell < vfd_model_cells(shadow->model) && !more; cell++) {
		if (!(shadow->cells[cell] & VFD_CODE_STALE))
			continue;

		/* A rough guess, as it only sizes the piece. */
		more = !bytes;
		cost = shadow->cells[cell] & VFD_CODE_TABLE ? 2 : 1;
		if (shadow->cells[cell] & VFD_CODE_SLOT)
			cost = 5;
		bytes -= min(bytes, cost);
		if (!more)
			shadow->cells[cell] |= VFD_CODE_UNKNOWN;
	}

	vfd_route_print(shadow, &goal, VFD_ALL_ROWS);
	if (panel->frame.regs.table != VFD_UNKNOWN)
		vfd_shadow_set_table(shadow, panel->frame.regs.table);
	return more;
}

static bool resend_mark(struct vfd_panel *panel, unsigned int column, unsigned int bytes)
{
	const struct vfd_model *model = panel->shadow.model;

	if (panel->marks)
		model->protocol->set_mark(&panel->shadow.wire, model, column,
					  panel->marks >> column & 1);
	else if (model->protocol->clear_marks)
		model->protocol->clear_marks(&panel->shadow.wire);

	return panel->marks && column + 1 < model->columns;
}

/* Last, as a module that comes up dark may hold noise. */
static bool relight(struct vfd_panel *panel, unsigned int index, unsigned int bytes)
{
	if (panel->shadow.regs.level)
		resend_level(&panel->shadow);
	return false;
}

static stage_fn * const stages[] = {
	resync, drop_stray_glyphs, resend_glyph, resend_settings, resend_cells, resend_mark,
	relight,
};

/* Go on with the refresh, or start one, until about @bytes have been sent. */
void vfd_refresh_some(struct vfd_panel *panel, unsigned int bytes)
{
	const struct vfd_goal goal = { .cells = panel->frame.cells };
	struct vfd_refresh *refresh = &panel->refresh;
	struct vfd_shadow *shadow = &panel->shadow;
	unsigned int sent, start = shadow->wire.total;

	if (panel->state == VFD_PANEL_ALL_ON) {
		shadow->model->protocol->resync(&shadow->wire, shadow->model, &shadow->regs);
		vfd_update_all_on(panel);
		refresh->stage = 0;
		return;
	}

	if (!refresh->stage)
		refresh->index = 0;
	vfd_shadow_set_cursor(shadow, VFD_CURSOR_OFF);

	for (sent = 0; sent < bytes; sent = shadow->wire.total - start) {
		if (stages[refresh->stage](panel, refresh->index++, bytes - sent))
			continue;

		refresh->index = 0;
		refresh->stage = (refresh->stage + 1) % ARRAY_SIZE(stages);
		if (!refresh->stage)
			break;
	}

	vfd_route(shadow, &goal, panel->frame.regs.cell);
	vfd_shadow_set_cursor(shadow, panel->frame.regs.cursor);
}
