// SPDX-License-Identifier: GPL-2.0
/*
 * The commands of Samsung's 20S207DA4.
 *
 * The module has no command to clear it or to switch it off. DC6, the horizontal scroll,
 * is never used, as the datasheet leaves open whether it shifts after a character or
 * before the next.
 */

#include "dots.h"
#include "protocols.h"

/* Section 5.2 of its datasheet */
enum {
	DIM	= 0x04,
	BS	= 0x08,
	HT	= 0x09,
	LF	= 0x0a,
	CR	= 0x0d,
	DP	= 0x10,
	DC1	= 0x11,
	DC2	= 0x12,
	DC3	= 0x13,
	DC4	= 0x14,
	DC5	= 0x15,
	FA	= 0x18,
	FB	= 0x19,
	UDF	= 0x1b,
	RST	= 0x1f,
};

#define MOST_ARGUMENTS	6	/* UDF has this many */

static void define(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int slot,
		   const struct vfd_glyph *glyph)
{
	vfd_wire_command(wire, UDF, regs->slot_bytes[slot]);
	vfd_put_packed_rows(wire, glyph);
}

static void reset(struct vfd_wire *wire, const struct vfd_model *model, struct vfd_registers *regs)
{
	static const struct vfd_glyph blank;
	unsigned int slot;

	vfd_wire_repeat(wire, ' ', MOST_ARGUMENTS);

	/* Old glyphs survive RST, and may sit on letters or on RST itself (5.2.15). */
	for (slot = 0; slot < model->nr_slots; slot++)
		define(wire, regs, slot, &blank);

	vfd_wire_command(wire, RST);
	vfd_wire_settle(wire, VFD_GUESSED_RESET_US);
	vfd_wire_command(wire, DC4);
	vfd_wire_command(wire, DC1);
}

static void resync(struct vfd_wire *wire, const struct vfd_model *model,
		   const struct vfd_registers *regs)
{
	vfd_wire_repeat(wire, DC1, MOST_ARGUMENTS);
}

static void jump(struct vfd_wire *wire, const struct vfd_model *model, unsigned int cell)
{
	vfd_wire_command(wire, DP, cell);
}

static void light(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int level)
{
	/* Table 11 gives ranges. These values are not commands, in case DIM is lost. */
	static const u8 data[] = { 0x20, 0x40, 0x60, 0xff };

	vfd_wire_command(wire, DIM, data[level - 1]);
}

static void set_cursor(struct vfd_wire *wire, const struct vfd_registers *regs,
		       enum vfd_cursor_style style)
{
	static const u8 commands[] = {
		[VFD_CURSOR_OFF] = DC4, [VFD_CURSOR_ON] = DC3, [VFD_CURSOR_BLINK] = DC5,
	};

	vfd_wire_command(wire, commands[style]);
}

static void set_table(struct vfd_wire *wire, unsigned int table)
{
	vfd_wire_command(wire, table ? FB : FA);
}

const struct vfd_protocol vfd_protocol_s207 = {
	.commands = {
		[VFD_OP_LEFT]		= VFD_COMMAND1(BS),
		[VFD_OP_RIGHT]		= VFD_COMMAND1(HT),
		[VFD_OP_DOWN]		= VFD_COMMAND1(LF),
		[VFD_OP_ROW_START]	= VFD_COMMAND1(CR),
		[VFD_OP_OVERWRITE]	= VFD_COMMAND1(DC1),
		[VFD_OP_VSCROLL]	= VFD_COMMAND1(DC2),
	},
	.row_end = VFD_ROW_END_WRAPS,
	.left_erases = true,
	.blank_cursors = VFD_BOTH_CURSORS,
	.text_cursors = VFD_BOTH_CURSORS,
	.first_glyph_byte = 0x80,
	.reset = reset,
	.resync = resync,
	.jump = jump,
	.define = define,
	.light = light,
	.set_cursor = set_cursor,
	.set_table = set_table,
};
