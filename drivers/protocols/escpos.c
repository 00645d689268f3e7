// SPDX-License-Identifier: GPL-2.0
/*
 * Samsung 20L203DA13: a 20x2 pole display with marks, on RS-232.
 *
 * Selecting a code page, or the glyphs, leaves shown cells alone. So print()
 * does either when a cell needs it, and one screen can mix them all.
 *
 * US @ leaves it deaf for 20 s, so no lost byte may make that of what is sent.
 */

#include "dots.h"
#include "../models/models.h"
#include "../models/roms.h"

/* Section 5.4 */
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

#define RESET_US	10000	/* not in the datasheet; as for the 20S207DA4 */

static const u8 levels[] = { 40, 60, 80, 100 };

/* In the order of ESC t. */
static const struct vfd_rom * const tables[] = {
	&vfd_rom_cp437, &vfd_rom_cp850, &vfd_rom_cp866, &vfd_rom_cp737,
	&vfd_rom_cp862, &vfd_rom_cp10, &vfd_rom_cp864, &vfd_rom_cp852,
};

/* Each glyph hides an ASCII character while they are selected. These are rare. */
static const u8 slot_bytes[] = { '`', '^', '~', '\\' };

/* In the order of ESC R. The sets are model-labelled, from Epson's standard table. */
static const struct vfd_countries countries = {
	.bytes = "#$@[\\]^`{|}~",
	.names = (const char * const []){
		"usa", "france", "germany", "uk", "denmark1", "sweden", "italy", "spain", "japan",
		"norway", "denmark2", NULL
	},
	.chars = (const u16 []){
		0x23, 0x24, 0x40, 0x5b, 0x5c, 0x5d, 0x5e, 0x60, 0x7b, 0x7c, 0x7d, 0x7e,
		0x23, 0x24, 0xe0, 0xb0, 0xe7, 0xa7, 0x5e, 0x60, 0xe9, 0xf9, 0xe8, 0xa8,
		0x23, 0x24, 0xa7, 0xc4, 0xd6, 0xdc, 0x5e, 0x60, 0xe4, 0xf6, 0xfc, 0xdf,
		0xa3, 0x24, 0x40, 0x5b, 0x5c, 0x5d, 0x5e, 0x60, 0x7b, 0x7c, 0x7d, 0x7e,
		0x23, 0x24, 0x40, 0xc6, 0xd8, 0xc5, 0x5e, 0x60, 0xe6, 0xf8, 0xe5, 0x7e,
		0x23, 0xa4, 0xc9, 0xc4, 0xd6, 0xc5, 0xdc, 0xe9, 0xe4, 0xf6, 0xe5, 0xfc,
		0x23, 0x24, 0x40, 0xb0, 0x5c, 0xe9, 0x5e, 0xf9, 0xe0, 0xf2, 0xe8, 0xec,
		0x20a7, 0x24, 0x40, 0xa1, 0xd1, 0xbf, 0x5e, 0x60, 0xa8, 0xf1, 0x7d, 0x7e,
		0x23, 0x24, 0x40, 0x5b, 0xa5, 0x5d, 0x5e, 0x60, 0x7b, 0x7c, 0x7d, 0x7e,
		0x23, 0xa4, 0xc9, 0xc6, 0xd8, 0xc5, 0xdc, 0xe9, 0xe6, 0xf8, 0xe5, 0xfc,
		0x23, 0x24, 0xc9, 0xc6, 0xd8, 0xc5, 0xdc, 0xe9, 0xe6, 0xf8, 0xe5, 0xfc,
	},
};

static void clear_marks(struct vfd_wire *wire)
{
	vfd_wire_command(wire, US, '#', 0, ALL_COLUMNS);
}

static void reset(struct vfd_wire *wire, const struct vfd_model *model)
{
	vfd_wire_repeat(wire, CR, ALL_GLYPH_BYTES);
	vfd_wire_command(wire, ESC, '=', SELECT_DISPLAY);
	vfd_wire_command(wire, ESC, '@');
	vfd_wire_settle(wire, RESET_US);
	clear_marks(wire);
}

static void resync(struct vfd_wire *wire, const struct vfd_registers *regs)
{
	vfd_wire_repeat(wire, CR, GLYPH_BYTES);
	vfd_wire_command(wire, ESC, '=', SELECT_DISPLAY);
	vfd_wire_command(wire, ESC, '%', 0);
}

static void jump(struct vfd_wire *wire, const struct vfd_model *model, unsigned int cell)
{
	vfd_wire_command(wire, US, '$', cell % model->columns + 1, cell / model->columns + 1);
}

static void set_table(struct vfd_wire *wire, unsigned int table)
{
	vfd_wire_command(wire, ESC, 't', table);
}

static void print(struct vfd_wire *wire, struct vfd_registers *regs, u16 code)
{
	bool glyph = code & VFD_CODE_SLOT;
	u8 byte = glyph ? slot_bytes[code & VFD_CODE_BYTE] : (u8)code;

	if (regs->glyphs_selected != glyph && memchr(slot_bytes, byte, sizeof(slot_bytes))) {
		regs->glyphs_selected = glyph;
		vfd_wire_command(wire, ESC, '%', glyph);
	}
	if (byte > '~' && regs->table != vfd_code_table(code)) {
		regs->table = vfd_code_table(code);
		set_table(wire, regs->table);
	}
	/* Should the byte after US be lost, this harmless command takes its place. */
	if (byte == '@' && wire->recent >> 8 == US)
		vfd_wire_command(wire, ESC, '%', regs->glyphs_selected);
	vfd_wire_put(wire, byte);
}

static void define(struct vfd_wire *wire, u8 byte, const struct vfd_glyph *glyph)
{
	vfd_wire_command(wire, ESC, '&', 1, byte, byte, VFD_GLYPH_COLUMNS);
	vfd_put_columns(wire, glyph, false, NO_COMMAND);
}

static void undefine(struct vfd_wire *wire, u8 byte)
{
	vfd_wire_command(wire, ESC, '?', byte);
}

static void set_level(struct vfd_wire *wire, const struct vfd_registers *regs, unsigned int level)
{
	if (level)
		vfd_wire_command(wire, US, 'X', level);
	if (!level || !regs->level || regs->level == VFD_UNKNOWN)
		vfd_wire_command(wire, US, 'E', level ? STEADY : DARK);
}

static void set_country(struct vfd_wire *wire, unsigned int country)
{
	vfd_wire_command(wire, ESC, 'R', country);
}

static void set_mark(struct vfd_wire *wire, unsigned int column, bool lit)
{
	vfd_wire_command(wire, US, '#', lit, column + 1);
}

const struct vfd_model vfd_20l203da13 = {
	.name = "20L203DA13",
	.flags = VFD_MODEL_CHAINS_ROWS | VFD_MODEL_WRAPS | VFD_MODEL_MIXES_TABLES,
	.columns = 20,
	.rows = 2,
	.wiring = {
		.interfaces = BIT(VFD_INTERFACE_UART),
		.speeds = { 9600, 2400, 4800, 19200 },
		.parity = true,
		.start_us = RESET_US,
	},
	.levels = levels,
	.nr_levels = ARRAY_SIZE(levels),
	.tables = tables,
	.nr_tables = ARRAY_SIZE(tables),
	.countries = &countries,
	.nr_slots = ARRAY_SIZE(slot_bytes),
	.slot_bytes = slot_bytes,
	.self_test_ms = 20000,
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
	.reset = reset,
	.resync = resync,
	.jump = jump,
	.print = print,
	.define = define,
	.undefine = undefine,
	.set_level = set_level,
	.set_table = set_table,
	.set_country = set_country,
	.set_mark = set_mark,
	.clear_marks = clear_marks,
};
EXPORT_SYMBOL_GPL(vfd_20l203da13);
