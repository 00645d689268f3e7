// SPDX-License-Identifier: GPL-2.0
/*
 * The commands of Samsung's 20S401DA1.
 *
 * Its datasheet describes the cursor moves as if there were one row. So no move is used
 * across a row's end, and CR and LF are not used at all. A glyph that replaces the code
 * ESC would disable every escape sequence until the power is cut. So nothing may be sent
 * that would become a UDF if one byte were lost.
 */

#include "protocols.h"

/* Section 5.2 of its datasheet */
enum {
	BS	= 0x08,
	HT	= 0x09,
	CH	= 0x0c,
	CLR	= 0x0e,		/* leaves the position alone */
	DC1	= 0x11,
	DC4	= 0x14,
	DC5	= 0x15,
	CT0	= 0x18,
	CT1	= 0x19,
	ESC	= 0x1b,

	/* After ESC */
	UDF	= 'C',
	DP	= 'H',
	RST	= 'I',
	DIM	= 'L',
};

#define MOST_ARGUMENTS	6	/* UDF has this many */
#define NO_COMMAND	0x80	/* a bit that UDF ignores in its last byte */

/* The dots run along the rows, from bit 0 of the first byte. */
static void define(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int slot,
		   const struct vfd_glyph *glyph)
{
	u8 bytes[5] = { [4] = NO_COMMAND };
	unsigned int dot;

	for (dot = 0; dot < VFD_GLYPH_ROWS * VFD_GLYPH_COLUMNS; dot++) {
		if (glyph->rows[dot / VFD_GLYPH_COLUMNS] << dot % VFD_GLYPH_COLUMNS & BIT(4))
			bytes[dot / 8] |= BIT(dot % 8);
	}
	vfd_wire_command(wire, ESC, UDF, regs->slot_bytes[slot], bytes[0], bytes[1], bytes[2],
			 bytes[3], bytes[4]);
}

static void reset(struct vfd_wire *wire, const struct vfd_model *model, struct vfd_registers *regs)
{
	static const struct vfd_glyph blank;
	unsigned int slot;

	vfd_wire_repeat(wire, ' ', MOST_ARGUMENTS);

	/* Old glyphs may survive RST, and may sit on letters or on commands. */
	for (slot = 0; slot < model->nr_slots; slot++)
		define(wire, regs, slot, &blank);

	vfd_wire_command(wire, ESC, RST);
	vfd_wire_settle(wire, VFD_GUESSED_RESET_US);
}

static void resync(struct vfd_wire *wire, const struct vfd_model *model,
		   const struct vfd_registers *regs)
{
	vfd_wire_repeat(wire, DC1, MOST_ARGUMENTS);
}

static void jump(struct vfd_wire *wire, const struct vfd_model *model, unsigned int cell)
{
	if (cell == ESC || cell == UDF)
		vfd_wire_command(wire, ESC, DP, cell - 1, HT);
	else
		vfd_wire_command(wire, ESC, DP, cell);
}

static void light(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int level)
{
	/*
	 * The top two bits are the level. The others are set so that the byte is not a
	 * command, in case DIM is lost.
	 */
	vfd_wire_command(wire, ESC, DIM, (level - 1) << 6 | 0x3f);
}

static void set_cursor(struct vfd_wire *wire, const struct vfd_registers *regs,
		       enum vfd_cursor_style style)
{
	vfd_wire_command(wire, style == VFD_CURSOR_OFF ? DC4 : DC5);
}

static void set_table(struct vfd_wire *wire, unsigned int table)
{
	vfd_wire_command(wire, table ? CT1 : CT0);
}

const struct vfd_protocol vfd_protocol_s401 = {
	.commands = {
		[VFD_OP_LEFT]		= VFD_COMMAND1(BS),
		[VFD_OP_RIGHT]		= VFD_COMMAND1(HT),
		[VFD_OP_HOME]		= VFD_COMMAND1(CH),
		[VFD_OP_BLANK]		= VFD_COMMAND1(CLR),
		[VFD_OP_OVERWRITE]	= VFD_COMMAND1(DC1),
	},
	.blank_cursors = BIT(VFD_CURSOR_BLINK),
	.text_cursors = BIT(VFD_CURSOR_BLINK),
	.first_glyph_byte = 0x80,
	.reset = reset,
	.resync = resync,
	.jump = jump,
	.define = define,
	.light = light,
	.set_cursor = set_cursor,
	.set_table = set_table,
};
