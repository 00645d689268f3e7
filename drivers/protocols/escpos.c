// SPDX-License-Identifier: GPL-2.0
/*
 * ESC/POS for pole displays, as Samsung's 20L203DA13 has it.
 *
 * Each glyph hides an ASCII character while the glyphs are selected. Selecting
 * them leaves shown cells alone, so print() switches as each cell needs.
 *
 * US @ leaves it deaf for 20 s, so no lost byte may make that of what is sent.
 */

#include "dots.h"
#include "protocols.h"

/* Section 5.4 of the 20L203DA13's datasheet */
enum {
	MD1	= 0x01,
	MD2	= 0x02,
	MD3	= 0x03,
	BS	= 0x08,
	HT	= 0x09,
	LF	= 0x0a,
	HOM	= 0x0b,
	CLR	= 0x0c,
	CR	= 0x0d,
	CAN	= 0x18,
	ESC	= 0x1b,
	US	= 0x1f,
};

#define SELECT_DISPLAY	2	/* ESC = */
#define STEADY		0x00	/* US E */
#define DARK		0xff
#define ALL_COLUMNS	0	/* US # */
#define NO_COMMAND	0x80	/* ESC & ignores this bit of a column (5.4.14) */

/* What is left of ESC & for one glyph, and for all four. */
#define GLYPH_BYTES	10
#define ALL_GLYPH_BYTES	28

static void clear_marks(struct vfd_wire *wire)
{
	vfd_wire_command(wire, US, '#', 0, ALL_COLUMNS);
}

static void reset(struct vfd_wire *wire, const struct vfd_model *model, struct vfd_registers *regs)
{
	vfd_wire_repeat(wire, CR, ALL_GLYPH_BYTES);
	vfd_wire_command(wire, ESC, '=', SELECT_DISPLAY);
	vfd_wire_command(wire, ESC, '@');
	vfd_wire_settle(wire, VFD_GUESSED_RESET_US);
	clear_marks(wire);
}

static void resync(struct vfd_wire *wire, const struct vfd_model *model,
		   const struct vfd_registers *regs)
{
	vfd_wire_repeat(wire, CR, GLYPH_BYTES);
	vfd_wire_command(wire, ESC, '=', SELECT_DISPLAY);
	vfd_wire_command(wire, ESC, '%', 0);
}

static void jump(struct vfd_wire *wire, const struct vfd_model *model, unsigned int cell)
{
	vfd_wire_command(wire, US, '$', cell % model->columns + 1, cell / model->columns + 1);
}

static void set_page(struct vfd_wire *wire, unsigned int table)
{
	vfd_wire_command(wire, ESC, 't', table);
}

static void print(struct vfd_wire *wire, struct vfd_registers *regs, u16 code)
{
	bool glyph = code & VFD_CODE_SLOT;
	u8 byte = glyph ? regs->slot_bytes[code & VFD_CODE_BYTE] : (u8)code;

	if (regs->glyphs_selected != glyph && memchr(regs->slot_bytes, byte, VFD_MAX_SLOTS)) {
		regs->glyphs_selected = glyph;
		vfd_wire_command(wire, ESC, '%', glyph);
	}
	/* Should the byte after US be lost, this harmless command takes its place. */
	if (byte == '@' && wire->recent >> 8 == US)
		vfd_wire_command(wire, ESC, '%', regs->glyphs_selected);
	vfd_wire_put(wire, byte);
}

static void define(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int slot,
		   const struct vfd_glyph *glyph)
{
	u8 byte = regs->slot_bytes[slot];

	vfd_wire_command(wire, ESC, '&', 1, byte, byte, VFD_GLYPH_COLUMNS);
	vfd_put_columns(wire, glyph, false, NO_COMMAND);
}

static void undefine(struct vfd_wire *wire, u8 byte)
{
	vfd_wire_command(wire, ESC, '?', byte);
}

static void light(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int level)
{
	vfd_wire_command(wire, US, 'X', level);
	if (vfd_may_be_dark(regs))
		vfd_wire_command(wire, US, 'E', STEADY);
}

static void darken(struct vfd_wire *wire, struct vfd_registers *regs)
{
	vfd_wire_command(wire, US, 'E', DARK);
}

static void set_country(struct vfd_wire *wire, unsigned int country)
{
	vfd_wire_command(wire, ESC, 'R', country);
}

static void set_mark(struct vfd_wire *wire, const struct vfd_model *model, unsigned int column,
		     bool lit)
{
	vfd_wire_command(wire, US, '#', lit, column + 1);
}

const struct vfd_protocol vfd_protocol_escpos_samsung = {
	.commands = {
		[VFD_OP_LEFT]		= VFD_COMMAND1(BS),
		[VFD_OP_RIGHT]		= VFD_COMMAND1(HT),
		[VFD_OP_DOWN]		= VFD_COMMAND1(LF),
		[VFD_OP_UP]		= VFD_COMMAND2(US, LF),
		[VFD_OP_HOME]		= VFD_COMMAND1(HOM),
		[VFD_OP_ROW_START]	= VFD_COMMAND1(CR),
		[VFD_OP_ROW_END]	= VFD_COMMAND2(US, CR),
		[VFD_OP_LAST_CELL]	= VFD_COMMAND2(US, 'B'),
		[VFD_OP_CLEAR]		= VFD_COMMAND1(CLR),
		[VFD_OP_CLEAR_ROW]	= VFD_COMMAND1(CAN),
		[VFD_OP_OVERWRITE]	= VFD_COMMAND2(US, MD1),
		[VFD_OP_VSCROLL]	= VFD_COMMAND2(US, MD2),
		[VFD_OP_HSCROLL]	= VFD_COMMAND2(US, MD3),
		[VFD_OP_SELF_TEST]	= VFD_COMMAND2(US, '@'),
	},
	.row_end = VFD_ROW_END_WRAPS,
	.reset = reset,
	.resync = resync,
	.jump = jump,
	.print = print,
	.define = define,
	.undefine = undefine,
	.light = light,
	.darken = darken,
	.set_page = set_page,
	.set_country = set_country,
	.set_mark = set_mark,
	.clear_marks = clear_marks,
};
