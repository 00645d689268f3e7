// SPDX-License-Identifier: GPL-2.0
/*
 * Each function that sends a command also applies it to the record, so the two
 * cannot drift apart.
 */

#include "held.h"

/* The cell beside @cell, past a row's end if the module goes on there. */
static unsigned int beside(const struct vfd_held *held, unsigned int cell, bool right)
{
	const struct vfd_model *model = held->model;
	unsigned int last = vfd_model_cells(model) - 1;

	if (cell % model->columns != (right ? model->columns - 1 : 0))
		return right ? cell + 1 : cell - 1;
	if (held->regs.mode == VFD_OP_HSCROLL || !(model->flags & VFD_MODEL_CHAINS_ROWS))
		return VFD_UNKNOWN;
	if (cell != (right ? last : 0))
		return right ? cell + 1 : cell - 1;
	if (held->regs.mode == VFD_OP_OVERWRITE && model->flags & VFD_MODEL_WRAPS)
		return last - cell;
	return VFD_UNKNOWN;
}

/**
 * vfd_held_after_move() - tell where a move leads
 * @held: For the model and its mode.
 * @cell: Where it starts, or %VFD_UNKNOWN.
 * @op: The move.
 *
 * Return: the cell, or %VFD_UNKNOWN if that is not certain or text would scroll.
 */
unsigned int vfd_held_after_move(const struct vfd_held *held, unsigned int cell, enum vfd_op op)
{
	unsigned int columns = held->model->columns, cells = vfd_model_cells(held->model);
	bool wraps = held->regs.mode == VFD_OP_OVERWRITE;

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
		return beside(held, cell, op == VFD_OP_RIGHT);
	}
}

unsigned int vfd_held_after_print(const struct vfd_held *held, unsigned int cell)
{
	return beside(held, cell, true);
}

/* Where printing would scroll, the datasheets disagree or say too little. */
bool vfd_held_can_print(const struct vfd_held *held, unsigned int cell)
{
	return held->regs.mode == VFD_OP_OVERWRITE || beside(held, cell, true) != VFD_UNKNOWN;
}

/* Something other than a character goes out next. */
void vfd_held_end_frame(struct vfd_held *held)
{
	if (held->model->flags & VFD_MODEL_FRAMED)
		held->regs.cell = VFD_UNKNOWN;
}

void vfd_held_jump(struct vfd_held *held, unsigned int cell)
{
	held->model->jump(&held->wire, held->model, cell);
	held->regs.cell = cell;
}

/* At the write position, which must be known and pass vfd_held_can_print(). */
void vfd_held_print(struct vfd_held *held, u16 code)
{
	if (held->model->print)
		held->model->print(&held->wire, &held->regs, code);
	else if (code & VFD_CODE_SLOT)
		vfd_wire_put(&held->wire, held->regs.slot_bytes[code & VFD_CODE_BYTE]);
	else
		vfd_wire_put(&held->wire, code & VFD_CODE_BYTE);

	held->cells[held->regs.cell] = code;
	held->regs.cell = vfd_held_after_print(held, held->regs.cell);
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
static void scroll(struct vfd_held *held, enum vfd_op op)
{
	unsigned int columns = held->model->columns, cell = held->regs.cell;
	unsigned int row_start = cell - cell % columns;

	if (held->regs.mode == VFD_OP_HSCROLL) {
		slide(held->cells + row_start, columns, 1, op == VFD_OP_RIGHT);
		return;
	}

	slide(held->cells, vfd_model_cells(held->model), columns,
	      op == VFD_OP_DOWN || op == VFD_OP_RIGHT);
	if (op == VFD_OP_RIGHT)
		held->regs.cell = row_start;
	else if (op == VFD_OP_LEFT)
		held->regs.cell = columns - 1;
}

/* A move or a clear. A move must lead to a known cell, or else scroll. */
void vfd_held_send(struct vfd_held *held, enum vfd_op op)
{
	const struct vfd_model *model = held->model;
	struct vfd_registers *regs = &held->regs;
	unsigned int to;

	vfd_model_send(model, &held->wire, op);

	if (op == VFD_OP_CLEAR) {
		regs->cell = 0;
		blank(held->cells, vfd_model_cells(model));
		return;
	}
	if (op == VFD_OP_CLEAR_ROW) {
		regs->cell -= regs->cell % model->columns;
		blank(held->cells + regs->cell, model->columns);
		return;
	}

	to = vfd_held_after_move(held, regs->cell, op);
	if (to == VFD_UNKNOWN) {
		scroll(held, op);
		return;
	}

	regs->cell = to;
	if (op == VFD_OP_LEFT && model->flags & VFD_MODEL_LEFT_ERASES)
		held->cells[to] = VFD_CODE_BLANK;
}

/* The setters send nothing if the module is known to have the value. */

void vfd_held_set_mode(struct vfd_held *held, enum vfd_op mode)
{
	if (held->regs.mode != mode)
		vfd_model_send(held->model, &held->wire, mode);
	held->regs.mode = mode;
}

void vfd_held_set_level(struct vfd_held *held, unsigned int level)
{
	if (held->regs.level == level)
		return;

	vfd_held_end_frame(held);
	held->model->set_level(&held->wire, &held->regs, level);
	held->regs.level = level;
}

void vfd_held_set_cursor(struct vfd_held *held, enum vfd_cursor_style style)
{
	if (held->regs.cursor != style && held->model->set_cursor)
		held->model->set_cursor(&held->wire, &held->regs, style);
	held->regs.cursor = style;
}

void vfd_held_set_table(struct vfd_held *held, unsigned int table)
{
	if (held->regs.table != table && held->model->set_table)
		held->model->set_table(&held->wire, table);
	held->regs.table = table;
}

void vfd_held_set_country(struct vfd_held *held, unsigned int country)
{
	if (held->regs.country != country && held->model->set_country)
		held->model->set_country(&held->wire, country);
	held->regs.country = country;
}

void vfd_held_define(struct vfd_held *held, unsigned int slot, const struct vfd_glyph *glyph)
{
	held->model->define(&held->wire, held->regs.slot_bytes[slot], glyph);
	if (held->model->flags & (VFD_MODEL_FRAMED | VFD_MODEL_DEFINE_MOVES))
		held->regs.cell = VFD_UNKNOWN;
}
