// SPDX-License-Identifier: GPL-2.0
/*
 * The order in which a frame is sent, so that no cell shows a wrong letter on
 * the way.
 *
 * A module may or may not redraw the cells that show a glyph when it is redefined,
 * and likewise when the table or national set is switched. So a cell that would
 * then be wrong is first given another code, and the rest are sent again afterwards.
 * Glyphs change before tables, so that a letter which the new table lacks has its
 * glyph ready when it has to leave the old one.
 */

#include "../plan/plan.h"
#include "../render/font.h"
#include "update.h"

/* What a frame changes: a bit for each slot that it redefines, and which registers. */
struct changes {
	u16 slots;
	bool table;
	bool country;
	bool slot_bytes;
};

static struct changes find_changes(const struct vfd_panel *panel)
{
	const struct vfd_registers *from = &panel->shadow.regs, *to = &panel->frame.regs;
	const struct vfd_model *model = panel->shadow.model;
	struct changes changes = {
		.table = from->table != to->table && !model->protocol->set_page,
		.country = from->country != to->country,
		.slot_bytes = memcmp(from->slot_bytes, to->slot_bytes, model->nr_slots),
	};
	unsigned int slot;

	for (slot = 0; slot < model->nr_slots; slot++) {
		if (changes.slot_bytes ||
		    (panel->frame.slots & BIT(slot) &&
		     !vfd_slot_holds(&panel->slots, slot, &panel->frame.glyphs[slot])))
			changes.slots |= BIT(slot);
	}
	return changes;
}

/* Whether @changes could alter the shape that @code shows. */
static bool depends(const struct vfd_model *model, const struct changes *changes, u16 code)
{
	if (code & VFD_CODE_SLOT)
		return changes->slots & BIT(code & VFD_CODE_BYTE);
	if (code & VFD_CODE_TABLE && (changes->table || changes->slot_bytes))
		return true;
	return changes->country && vfd_model_is_national(model, code);
}

/* What @cell shows while it waits for its glyph or table. Only new text may be dark. */
static u16 stopgap(const struct vfd_frame *frame, const struct vfd_model *model, unsigned int cell)
{
	char standin = vfd_char_standin(frame->chars[cell]);

	if (frame->new_rows & BIT(cell / model->columns))
		return VFD_CODE_BLANK;
	return isalnum(standin) ? standin : '?';
}

/* Reprint the cells that @next would spoil, with codes that need none of @pending. */
static void vacate(struct vfd_panel *panel, const struct changes *next,
		   const struct changes *pending)
{
	u16 *cells = panel->shadow.spare;
	const struct vfd_goal goal = { .cells = cells, .final = VFD_UNKNOWN };
	const struct vfd_model *model = panel->shadow.model;
	unsigned int cell;

	for (cell = 0; cell < vfd_model_cells(model); cell++) {
		u16 old = vfd_shadow_code(&panel->shadow, cell), new = panel->frame.cells[cell];

		/* A byte that stays can only turn into what it is to show. */
		if (!depends(model, next, old) ||
		    (!((old ^ new) & ~VFD_CODE_TABLE) && !next->slot_bytes))
			cells[cell] = old;
		else if (!depends(model, pending, new))
			cells[cell] = new;
		else
			cells[cell] = stopgap(&panel->frame, model, cell);
	}
	vfd_route_print(&panel->shadow, &goal, VFD_ALL_ROWS);
}

/* Have the cells sent again that may or may not have followed the changes. */
static void distrust(struct vfd_shadow *shadow, const struct changes *made)
{
	unsigned int cell;

	for (cell = 0; cell < vfd_model_cells(shadow->model); cell++) {
		if (depends(shadow->model, made, shadow->cells[cell]))
			shadow->cells[cell] |= VFD_CODE_UNKNOWN;
	}
}

static void change_glyphs(struct vfd_panel *panel, const struct changes *changes)
{
	const struct changes next = { .slots = changes->slots, .slot_bytes = changes->slot_bytes };
	const struct vfd_frame *frame = &panel->frame;
	struct vfd_slots *slots = &panel->slots;
	struct vfd_shadow *shadow = &panel->shadow;
	unsigned int slot;

	vacate(panel, &next, changes);
	memcpy(shadow->regs.slot_bytes, frame->regs.slot_bytes, sizeof(shadow->regs.slot_bytes));

	for (slot = 0; slot < shadow->model->nr_slots; slot++) {
		if (!(changes->slots & BIT(slot)))
			continue;
		if (frame->slots & BIT(slot)) {
			slots->glyphs[slot] = frame->glyphs[slot];
			slots->loaded |= BIT(slot);
		}
		vfd_shadow_define(shadow, slot, &slots->glyphs[slot]);
	}
	distrust(shadow, &next);
}

static void change_tables(struct vfd_panel *panel, const struct changes *changes)
{
	const struct changes next = { .table = changes->table, .country = changes->country };
	struct vfd_shadow *shadow = &panel->shadow;

	vacate(panel, &next, &next);
	if (next.table)
		vfd_shadow_set_table(shadow, panel->frame.regs.table);
	vfd_shadow_set_country(shadow, panel->frame.regs.country);
	distrust(shadow, &next);
}

static bool needs_plan(const struct vfd_shadow *shadow, const struct vfd_goal *goal)
{
	unsigned int cell;

	for (cell = 0; cell < vfd_model_cells(shadow->model); cell++) {
		if (vfd_goal_differs(goal, shadow, cell))
			return true;
	}
	return goal->final != VFD_UNKNOWN && goal->final != shadow->regs.cell;
}

static void update_marks(struct vfd_panel *panel)
{
	const struct vfd_model *model = panel->shadow.model;
	u64 marks = panel->frame.marks;
	unsigned int column;

	if (panel->marks && !marks)
		model->protocol->clear_marks(&panel->shadow.wire);

	for (column = 0; marks && column < model->columns; column++) {
		if ((panel->marks ^ marks) & BIT_ULL(column))
			model->protocol->set_mark(&panel->shadow.wire, model, column,
						  marks >> column & 1);
	}
	panel->marks = marks;
}

/* Bring the module to @panel->frame. */
void vfd_update_text(struct vfd_panel *panel)
{
	const struct vfd_frame *frame = &panel->frame;
	const struct changes changes = find_changes(panel);
	const struct vfd_goal goal = {
		.cells = frame->cells,
		.final = frame->regs.cell,
		.changed_rows = frame->changed_rows,
		.new_rows = frame->new_rows,
		.keep_marks = panel->marks,
	};
	struct vfd_shadow *shadow = &panel->shadow;

	/* Dim first and brighten last, so that neither text is ever too bright. */
	if (frame->regs.level < shadow->regs.level)
		vfd_shadow_set_level(shadow, frame->regs.level);

	/* The module's cursor is hidden while sending, as it follows the write position. */
	if (changes.slots) {
		vfd_shadow_set_cursor(shadow, VFD_CURSOR_OFF);
		change_glyphs(panel, &changes);
	}
	if (changes.table || changes.country) {
		vfd_shadow_set_cursor(shadow, VFD_CURSOR_OFF);
		change_tables(panel, &changes);
	}
	if (needs_plan(shadow, &goal)) {
		vfd_shadow_set_cursor(shadow, VFD_CURSOR_OFF);
		vfd_plan(shadow, &goal);
	}

	if (frame->regs.table != VFD_UNKNOWN)
		vfd_shadow_set_table(shadow, frame->regs.table);
	update_marks(panel);
	vfd_shadow_set_cursor(shadow, frame->regs.cursor);
	vfd_shadow_set_level(shadow, frame->regs.level);
}

/* Light every dot with the module's own command, at its brightest. */
void vfd_update_all_on(struct vfd_panel *panel)
{
	struct vfd_shadow *shadow = &panel->shadow;
	unsigned int level = shadow->model->nr_levels;

	vfd_shadow_set_cursor(shadow, VFD_CURSOR_OFF);
	vfd_model_send(shadow->model, &shadow->wire, VFD_OP_ALL_ON);
	shadow->regs.level = level;
	shadow->model->protocol->light(&shadow->wire, &shadow->regs, level);
}
