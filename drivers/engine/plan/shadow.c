// SPDX-License-Identifier: GPL-2.0
/*
 * Each function that sends a command also applies it to the shadow, so the two
 * cannot drift apart.
 */

#include "shadow.h"

void vfd_shadow_init(struct vfd_shadow *shadow, const struct vfd_model *model,
		     struct vfd_arena *arena)
{
	shadow->model = model;
	shadow->cells = vfd_arena_take(arena, vfd_model_cells(model), sizeof(*shadow->cells));
	shadow->spare = vfd_arena_take(arena, vfd_model_cells(model), sizeof(*shadow->spare));
	shadow->hops = vfd_arena_take(arena, vfd_model_cells(model), sizeof(*shadow->hops));
}

/* A copy to try commands on, of which there is one at a time. It only counts their bytes. */
void vfd_shadow_try(struct vfd_shadow *trial, const struct vfd_shadow *shadow)
{
	*trial = *shadow;
	trial->wire.port = NULL;
	trial->cells = memcpy(shadow->spare, shadow->cells,
			      vfd_model_cells(shadow->model) * sizeof(*shadow->cells));
}

/* The cell beside @cell, past a row's end if the module goes on there. */
static unsigned int beside(const struct vfd_shadow *shadow, unsigned int cell, bool right)
{
	const struct vfd_model *model = shadow->model;
	enum vfd_row_end row_end = model->protocol->row_end;
	unsigned int last = vfd_model_cells(model) - 1;

	if (cell % model->columns != (right ? model->columns - 1 : 0))
		return right ? cell + 1 : cell - 1;
	if (shadow->regs.mode == VFD_OP_HSCROLL || row_end == VFD_ROW_END_LOST)
		return VFD_UNKNOWN;
	if (cell != (right ? last : 0))
		return right ? cell + 1 : cell - 1;
	if (shadow->regs.mode == VFD_OP_OVERWRITE && row_end == VFD_ROW_END_WRAPS)
		return last - cell;
	return VFD_UNKNOWN;
}

/**
 * vfd_shadow_after_move() - tell where a move leads
 * @shadow: For the model and its mode.
 * @cell: Where it starts, or %VFD_UNKNOWN.
 * @op: The move.
 *
 * Return: the cell, or %VFD_UNKNOWN if that is not certain or text would scroll.
 */
unsigned int vfd_shadow_after_move(const struct vfd_shadow *shadow, unsigned int cell,
				   enum vfd_op op)
{
	unsigned int columns = shadow->model->columns, cells = vfd_model_cells(shadow->model);
	bool wraps = shadow->regs.mode == VFD_OP_OVERWRITE;

	if (op == VFD_OP_HOME)
		return 0;
	if (op == VFD_OP_LAST_CELL)
		return cells - 1;
	if (cell == VFD_UNKNOWN)
		return VFD_UNKNOWN;

	switch (op) {
	case VFD_OP_DOWN:
		return wraps || cell + columns < cells ? (cell + columns) % cells : VFD_UNKNOWN;
	case VFD_OP_UP:
		return wraps || cell >= columns ? (cell + cells - columns) % cells : VFD_UNKNOWN;
	case VFD_OP_ROW_START:
		return cell - cell % columns;
	case VFD_OP_ROW_END:
		return cell - cell % columns + columns - 1;
	default:
		return beside(shadow, cell, op == VFD_OP_RIGHT);
	}
}

unsigned int vfd_shadow_after_print(const struct vfd_shadow *shadow, unsigned int cell)
{
	return beside(shadow, cell, true);
}

/* Where printing would scroll, the datasheets disagree or say too little. */
bool vfd_shadow_can_print(const struct vfd_shadow *shadow, unsigned int cell)
{
	return shadow->regs.mode == VFD_OP_OVERWRITE || beside(shadow, cell, true) != VFD_UNKNOWN;
}

void vfd_shadow_jump(struct vfd_shadow *shadow, unsigned int cell)
{
	shadow->model->protocol->jump(&shadow->wire, shadow->model, cell);
	shadow->regs.cell = cell;
}

/* At the write position, which must be known and pass vfd_shadow_can_print(). */
void vfd_shadow_print(struct vfd_shadow *shadow, u16 code)
{
	const struct vfd_protocol *protocol = shadow->model->protocol;

	/* Pages differ only above ASCII. */
	if (protocol->set_page && (code & VFD_CODE_BYTE) > '~')
		vfd_shadow_set_table(shadow, vfd_code_table(code));

	if (protocol->print)
		protocol->print(&shadow->wire, &shadow->regs, code);
	else if (code & VFD_CODE_SLOT)
		vfd_wire_put(&shadow->wire, shadow->regs.slot_bytes[code & VFD_CODE_BYTE]);
	else
		vfd_wire_put(&shadow->wire, code & VFD_CODE_BYTE);

	shadow->cells[shadow->regs.cell] = code;
	shadow->regs.cell = vfd_shadow_after_print(shadow, shadow->regs.cell);
}

static void blank(u16 *cells, unsigned int count)
{
	while (count--)
		*cells++ = VFD_CODE_BLANK;
}

/* Move @count cells by @by places, and blank those that they leave. */
static void slide(u16 *cells, unsigned int count, unsigned int by, bool back)
{
	unsigned int kept = count - by;

	memmove(back ? cells : cells + by, back ? cells + by : cells, kept * sizeof(*cells));
	blank(back ? cells + kept : cells, by);
}

/* A move into the edge of the glass, in one of the modes that scroll. */
static void scroll(struct vfd_shadow *shadow, enum vfd_op op)
{
	unsigned int columns = shadow->model->columns, cell = shadow->regs.cell;
	unsigned int row_start = cell - cell % columns;

	if (shadow->regs.mode == VFD_OP_HSCROLL) {
		slide(shadow->cells + row_start, columns, 1, op == VFD_OP_RIGHT);
		return;
	}

	slide(shadow->cells, vfd_model_cells(shadow->model), columns,
	      op == VFD_OP_DOWN || op == VFD_OP_RIGHT);
	if (op == VFD_OP_RIGHT)
		shadow->regs.cell = row_start;
	else if (op == VFD_OP_LEFT)
		shadow->regs.cell = columns - 1;
}

/* A move or a clear. A move must lead to a known cell, or else scroll. */
void vfd_shadow_send(struct vfd_shadow *shadow, enum vfd_op op)
{
	const struct vfd_model *model = shadow->model;
	struct vfd_registers *regs = &shadow->regs;
	unsigned int to;

	vfd_model_send(model, &shadow->wire, op);

	if (op == VFD_OP_CLEAR || op == VFD_OP_BLANK) {
		if (op == VFD_OP_CLEAR)
			regs->cell = 0;
		blank(shadow->cells, vfd_model_cells(model));
		return;
	}
	if (op == VFD_OP_CLEAR_ROW) {
		regs->cell -= regs->cell % model->columns;
		blank(shadow->cells + regs->cell, model->columns);
		return;
	}

	to = vfd_shadow_after_move(shadow, regs->cell, op);
	if (to == VFD_UNKNOWN) {
		scroll(shadow, op);
		return;
	}

	regs->cell = to;
	if (op == VFD_OP_LEFT && model->protocol->left_erases)
		shadow->cells[to] = VFD_CODE_BLANK;
}

/* The setters send nothing if the module is known to have the value. */

void vfd_shadow_set_mode(struct vfd_shadow *shadow, enum vfd_op mode)
{
	if (shadow->regs.mode != mode)
		vfd_model_send(shadow->model, &shadow->wire, mode);
	shadow->regs.mode = mode;
}

void vfd_shadow_set_level(struct vfd_shadow *shadow, unsigned int level)
{
	if (shadow->regs.level == level)
		return;

	if (level)
		shadow->model->protocol->light(&shadow->wire, &shadow->regs, level);
	else
		shadow->model->protocol->darken(&shadow->wire, &shadow->regs);
	shadow->regs.level = level;
}

void vfd_shadow_set_cursor(struct vfd_shadow *shadow, enum vfd_cursor_style style)
{
	if (shadow->regs.cursor != style && shadow->model->protocol->set_cursor)
		shadow->model->protocol->set_cursor(&shadow->wire, &shadow->regs, style);
	shadow->regs.cursor = style;
}

void vfd_shadow_set_table(struct vfd_shadow *shadow, unsigned int table)
{
	const struct vfd_protocol *protocol = shadow->model->protocol;

	if (shadow->regs.table != table && (protocol->set_table || protocol->set_page))
		(protocol->set_table ?: protocol->set_page)(&shadow->wire, table);
	shadow->regs.table = table;
}

void vfd_shadow_set_country(struct vfd_shadow *shadow, unsigned int country)
{
	if (shadow->regs.country != country && shadow->model->protocol->set_country)
		shadow->model->protocol->set_country(&shadow->wire, country);
	shadow->regs.country = country;
}

void vfd_shadow_define(struct vfd_shadow *shadow, unsigned int slot, const struct vfd_glyph *glyph)
{
	shadow->model->protocol->define(&shadow->wire, &shadow->regs, slot, glyph);
}
