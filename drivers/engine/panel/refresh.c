// SPDX-License-Identifier: GPL-2.0
/*
 * Healing: send everything again, a piece at a time, in such a way that nothing
 * shows on a module that was well. Frames may come between the pieces, and so
 * each piece leaves the record true and the cursor in its place.
 */

#include "panel.h"
#include "plan.h"

/* Each stage sends its @index-th part, and returns whether it has more. */
typedef bool stage_fn(struct vfd_panel *panel, unsigned int index, unsigned int bytes);

static void resend_level(struct vfd_held *held)
{
	unsigned int level = held->regs.level;

	held->regs.level = VFD_UNKNOWN;
	vfd_held_set_level(held, level);
}

static bool resync(struct vfd_panel *panel, unsigned int index, unsigned int bytes)
{
	struct vfd_held *held = &panel->held;

	held->model->resync(&held->wire, &held->regs);
	held->regs.cell = VFD_UNKNOWN;
	held->regs.glyphs_selected = 0;
	held->regs.mode = VFD_UNKNOWN;
	vfd_held_set_mode(held, VFD_OP_OVERWRITE);

	/* Text with glyphs will soon want the others. Else they are cheaper to forget. */
	if (!panel->frame.slots)
		panel->slots.loaded = 0;
	return false;
}

/* A stray glyph does no harm until the module's glyphs are selected. */
static bool drop_stray_glyphs(struct vfd_panel *panel, unsigned int index, unsigned int bytes)
{
	struct vfd_held *held = &panel->held;
	u8 byte = ' ' + index;

	if (!held->model->undefine || !panel->slots.loaded)
		return false;

	if (!memchr(held->regs.slot_bytes, byte, held->model->nr_slots))
		held->model->undefine(&held->wire, byte);
	return byte < '~';
}

/* Where glyphs replace ROM bytes, it takes all of them to push a stray one out. */
static bool resend_glyph(struct vfd_panel *panel, unsigned int slot, unsigned int bytes)
{
	const struct vfd_model *model = panel->held.model;

	if (panel->slots.loaded & BIT(slot) || model->flags & VFD_MODEL_GLYPHS_REPLACE)
		vfd_held_define(&panel->held, slot, &panel->slots.glyphs[slot]);
	return slot + 1 < model->nr_slots;
}

/* These come after the glyphs, as a stray glyph may have disabled their commands. */
static bool resend_settings(struct vfd_panel *panel, unsigned int index, unsigned int bytes)
{
	struct vfd_held *held = &panel->held;
	const struct vfd_registers old = held->regs;
	unsigned int cell;

	held->regs.cell = VFD_UNKNOWN;
	held->regs.mode = VFD_UNKNOWN;
	held->regs.cursor = VFD_UNKNOWN;
	held->regs.table = VFD_UNKNOWN;
	held->regs.country = VFD_UNKNOWN;

	vfd_held_set_mode(held, VFD_OP_OVERWRITE);
	vfd_held_set_cursor(held, VFD_CURSOR_OFF);
	vfd_held_set_table(held, old.table);
	vfd_held_set_country(held, old.country);
	if (!old.level)
		resend_level(held);

	for (cell = 0; cell < vfd_model_cells(held->model); cell++)
		held->cells[cell] |= VFD_CODE_STALE;
	return false;
}

static bool resend_cells(struct vfd_panel *panel, unsigned int index, unsigned int bytes)
{
	const struct vfd_goal goal = { .cells = panel->frame.cells, .park = VFD_UNKNOWN };
	struct vfd_held *held = &panel->held;
	unsigned int cell, cost;
	bool more = false;

	for (cell = 0; cell < vfd_model_cells(held->model) && !more; cell++) {
		if (!(held->cells[cell] & VFD_CODE_STALE))
			continue;

		/* A rough guess, as it only sizes the piece. */
		more = !bytes;
		cost = held->cells[cell] & (VFD_CODE_SLOT | VFD_CODE_TABLE) ? 2 : 1;
		bytes -= min(bytes, cost);
		if (!more)
			held->cells[cell] |= VFD_CODE_UNKNOWN;
	}

	vfd_plan(held, &goal);
	if (panel->frame.regs.table != VFD_UNKNOWN)
		vfd_held_set_table(held, panel->frame.regs.table);
	return more;
}

static bool resend_mark(struct vfd_panel *panel, unsigned int column, unsigned int bytes)
{
	const struct vfd_model *model = panel->held.model;

	if (panel->marks)
		model->set_mark(&panel->held.wire, column, panel->marks & BIT(column));
	else if (model->clear_marks)
		model->clear_marks(&panel->held.wire);

	return panel->marks && column + 1 < model->columns;
}

/* Last, as a module that comes up dark may hold noise. */
static bool relight(struct vfd_panel *panel, unsigned int index, unsigned int bytes)
{
	if (panel->held.regs.level)
		resend_level(&panel->held);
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
	struct vfd_held *held = &panel->held;
	unsigned int sent, start = held->wire.total;

	if (panel->state == VFD_PANEL_ALL_ON) {
		held->model->resync(&held->wire, &held->regs);
		vfd_update_all_on(panel);
		refresh->stage = 0;
		return;
	}

	if (!refresh->stage)
		refresh->index = 0;
	vfd_held_set_cursor(held, VFD_CURSOR_OFF);

	for (sent = 0; sent < bytes; sent = held->wire.total - start) {
		if (stages[refresh->stage](panel, refresh->index++, bytes - sent))
			continue;

		refresh->index = 0;
		refresh->stage = (refresh->stage + 1) % ARRAY_SIZE(stages);
		if (!refresh->stage)
			break;
	}

	vfd_route(held, &goal, panel->frame.regs.cell);
	vfd_held_set_cursor(held, panel->frame.regs.cursor);
}
