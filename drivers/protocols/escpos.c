// SPDX-License-Identifier: GPL-2.0
/*
 * ESC/POS for pole displays: the few commands on which all makes agree, and the fuller set
 * of Samsung's 20L203DA13.
 *
 * While the glyphs are selected, each of them replaces an ASCII character. Selecting or
 * deselecting them does not change the cells that show, so they are switched cell by cell.
 *
 * US @ starts a self-test, during which a display ignores input for 20 s. So nothing may
 * be sent that would become US @ if one byte were lost.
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

/* The most bytes that an unfinished ESC & may still expect, for one glyph and for all four. */
#define GLYPH_BYTES	10
#define ALL_GLYPH_BYTES	28

/* ESC t skips these page numbers, while our tables are numbered without a gap. */
#define FIRST_UNUSED_PAGE	6
#define UNUSED_PAGES		10

static void initialize(struct vfd_wire *wire)
{
	vfd_wire_repeat(wire, CR, ALL_GLYPH_BYTES);
	vfd_wire_command(wire, ESC, '=', SELECT_DISPLAY);
	vfd_wire_command(wire, ESC, '@');
	vfd_wire_settle(wire, VFD_GUESSED_RESET_US);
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

static void put_code(struct vfd_wire *wire, struct vfd_registers *regs, u16 code, bool select)
{
	u8 byte = code & VFD_CODE_SLOT ? regs->slot_bytes[code & VFD_CODE_BYTE] : (u8)code;

	/*
	 * If the byte between US and this @ were lost, the self-test would start. So a
	 * harmless command is put before the @.
	 */
	if (regs->glyphs_selected != select || (byte == '@' && wire->recent >> 8 == US))
		vfd_wire_command(wire, ESC, '%', select);
	regs->glyphs_selected = select;
	vfd_wire_put(wire, byte);
}

static void put_glyph(struct vfd_wire *wire, u8 byte, const struct vfd_glyph *glyph, u8 bit_7)
{
	vfd_wire_command(wire, ESC, '&', 1, byte, byte, VFD_GLYPH_COLUMNS);
	vfd_put_columns(wire, glyph, false, bit_7);
}

static void set_cursor(struct vfd_wire *wire, const struct vfd_registers *regs,
		       enum vfd_cursor_style style)
{
	vfd_wire_command(wire, US, 'C', style != VFD_CURSOR_OFF);
}

static void reset(struct vfd_wire *wire, const struct vfd_model *model, struct vfd_registers *regs)
{
	initialize(wire);
	vfd_model_send(model, wire, VFD_OP_OVERWRITE);
	set_cursor(wire, regs, VFD_CURSOR_OFF);
}

/*
 * No command removes a stray glyph on every make, so letters are always printed with the
 * glyphs deselected.
 */
static void print(struct vfd_wire *wire, struct vfd_registers *regs, u16 code)
{
	put_code(wire, regs, code, code & VFD_CODE_SLOT);
}

static void define(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int slot,
		   const struct vfd_glyph *glyph)
{
	put_glyph(wire, regs->slot_bytes[slot], glyph, 0);
}

static void light(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int level)
{
	vfd_wire_command(wire, US, 'X', level);
}

static void set_table(struct vfd_wire *wire, unsigned int table)
{
	vfd_wire_command(wire, ESC, 't', table < FIRST_UNUSED_PAGE ? table : table + UNUSED_PAGES);
}

const struct vfd_protocol vfd_protocol_escpos = {
	.commands = {
		[VFD_OP_DOWN]		= VFD_COMMAND1(LF),
		[VFD_OP_HOME]		= VFD_COMMAND1(HOM),
		[VFD_OP_ROW_START]	= VFD_COMMAND1(CR),
		[VFD_OP_CLEAR]		= VFD_COMMAND1(CLR),
		[VFD_OP_OVERWRITE]	= VFD_COMMAND2(US, MD1),
	},
	.blank_cursors = BIT(VFD_CURSOR_ON),
	.text_cursors = BIT(VFD_CURSOR_ON),
	.reset = reset,
	.resync = resync,
	.jump = jump,
	.print = print,
	.define = define,
	.light = light,
	.set_cursor = set_cursor,
	.set_table = set_table,
};

/* The rest of this file is for the 20L203DA13. */

static void clear_marks(struct vfd_wire *wire)
{
	vfd_wire_command(wire, US, '#', 0, ALL_COLUMNS);
}

static void samsung_reset(struct vfd_wire *wire, const struct vfd_model *model,
			  struct vfd_registers *regs)
{
	initialize(wire);
	clear_marks(wire);
}

/* The glyphs stay selected until a character that they hide is needed. */
static void samsung_print(struct vfd_wire *wire, struct vfd_registers *regs, u16 code)
{
	bool select = code & VFD_CODE_SLOT ||
		      (regs->glyphs_selected && !memchr(regs->slot_bytes, (u8)code, VFD_MAX_SLOTS));

	put_code(wire, regs, code, select);
}

static void samsung_define(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int slot,
			   const struct vfd_glyph *glyph)
{
	put_glyph(wire, regs->slot_bytes[slot], glyph, NO_COMMAND);
}

static void undefine(struct vfd_wire *wire, u8 byte)
{
	vfd_wire_command(wire, ESC, '?', byte);
}

static void samsung_light(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int level)
{
	light(wire, regs, level);
	if (vfd_may_be_dark(regs))
		vfd_wire_command(wire, US, 'E', STEADY);
}

static void darken(struct vfd_wire *wire, struct vfd_registers *regs)
{
	vfd_wire_command(wire, US, 'E', DARK);
}

static void set_page(struct vfd_wire *wire, unsigned int table)
{
	vfd_wire_command(wire, ESC, 't', table);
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
	.reset = samsung_reset,
	.resync = resync,
	.jump = jump,
	.print = samsung_print,
	.define = samsung_define,
	.undefine = undefine,
	.light = samsung_light,
	.darken = darken,
	.set_page = set_page,
	.set_country = set_country,
	.set_mark = set_mark,
	.clear_marks = clear_marks,
};
