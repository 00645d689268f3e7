// SPDX-License-Identifier: GPL-2.0
/*
 * The commands of Samsung's 20L203DA2M, which extend those of Futaba's M202SD01HA.
 *
 * ALD lights every dot, and only RST ends it. So its byte is avoided as an argument, since
 * one lost byte would turn it into the command. The wrap after the last cell is never
 * relied on, as the Futaba then clears the screen.
 */

#include "dots.h"
#include "protocols.h"

/* Section 5.2 of the 20L203DA2M's datasheet */
enum {
	DIM	= 0x04,
	BS	= 0x08,
	HT	= 0x09,
	CR	= 0x0d,		/* clears the screen */
	ALD	= 0x0f,
	DP	= 0x10,
	DC	= 0x17,
	TON	= 0x18,
	TOF	= 0x19,
	TFF	= 0x1a,
	UDF	= 0x1b,
	DUF	= 0x1c,
	FC	= 0x1d,
	FA	= 0x1e,
	RST	= 0x1f,
};

#define MOST_ARGUMENTS	6	/* UDF has this many */

static void clear_marks(struct vfd_wire *wire)
{
	vfd_wire_command(wire, TFF);
}

static void reset(struct vfd_wire *wire, const struct vfd_model *model, struct vfd_registers *regs)
{
	vfd_wire_repeat(wire, ' ', MOST_ARGUMENTS);
	vfd_wire_command(wire, RST);
	vfd_wire_settle(wire, VFD_GUESSED_RESET_US);
	clear_marks(wire);
}

static void resync(struct vfd_wire *wire, const struct vfd_model *model,
		   const struct vfd_registers *regs)
{
	vfd_wire_repeat(wire, regs->table == 1 ? FC : FA, MOST_ARGUMENTS);
}

static void jump(struct vfd_wire *wire, const struct vfd_model *model, unsigned int cell)
{
	if (cell == ALD)
		vfd_wire_command(wire, DP, cell - 1, HT);
	else
		vfd_wire_command(wire, DP, cell);
}

static void print(struct vfd_wire *wire, struct vfd_registers *regs, u16 code)
{
	if (code & VFD_CODE_SLOT)
		vfd_wire_command(wire, DUF);
	vfd_wire_put(wire, code & VFD_CODE_BYTE);
}

static void define(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int slot,
		   const struct vfd_glyph *glyph)
{
	vfd_wire_command(wire, UDF, slot);
	vfd_put_packed_rows(wire, glyph);
}

static void light(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int level)
{
	static const u8 data[] = { 0x20, 0x40, 0x60, 0x80, 0xff };

	vfd_wire_command(wire, DIM, data[level - 1]);
}

static void darken(struct vfd_wire *wire, struct vfd_registers *regs)
{
	vfd_wire_command(wire, DIM, 0);
}

static void set_cursor(struct vfd_wire *wire, const struct vfd_registers *regs,
		       enum vfd_cursor_style style)
{
	static const u8 data[] = {
		[VFD_CURSOR_OFF] = 0x00, [VFD_CURSOR_ON] = 0xff, [VFD_CURSOR_BLINK] = 0x88,
	};

	vfd_wire_command(wire, DC, data[style]);
}

static void set_table(struct vfd_wire *wire, unsigned int table)
{
	vfd_wire_command(wire, table ? FC : FA);
}

/* The marks are numbered as the cells of the second row. */
static void set_mark(struct vfd_wire *wire, const struct vfd_model *model, unsigned int column,
		     bool lit)
{
	vfd_wire_command(wire, lit ? TON : TOF, model->columns + column);
}

const struct vfd_protocol vfd_protocol_m202 = {
	.commands = {
		[VFD_OP_LEFT]	= VFD_COMMAND1(BS),
		[VFD_OP_RIGHT]	= VFD_COMMAND1(HT),
		[VFD_OP_CLEAR]	= VFD_COMMAND1(CR),
		[VFD_OP_ALL_ON]	= VFD_COMMAND1(ALD),
	},
	.row_end = VFD_ROW_END_CHAINS,
	.left_erases = true,
	.blank_cursors = VFD_BOTH_CURSORS,
	.text_cursors = BIT(VFD_CURSOR_BLINK),	/* the steady one wipes the character */
	.reset = reset,
	.resync = resync,
	.jump = jump,
	.print = print,
	.define = define,
	.light = light,
	.darken = darken,
	.set_cursor = set_cursor,
	.set_table = set_table,
	.set_mark = set_mark,
	.clear_marks = clear_marks,
};
