// SPDX-License-Identifier: GPL-2.0
/*
 * Samsung 20S207DA4: 20x2 with a cursor, on a serial or parallel port.
 *
 * It has no clear and no off. DC6, the horizontal scroll, is never used: the
 * datasheet leaves open whether it shifts after a character or before the next.
 */

#include "dots.h"
#include "../models/models.h"
#include "../models/roms.h"

/* Section 5.2 */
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

#define MOST_ARGUMENTS	6	/* UDF's */
#define RST_US		10000	/* not in the datasheet; what the 20S204DA2 is given */

static const u8 levels[] = { 20, 40, 60, 100 };
static const struct vfd_rom * const tables[] = { &vfd_rom_20s207_european, &vfd_rom_katakana };

/* Bytes that are empty, unknown or rare in both tables. */
static const u8 slot_bytes[] = {
	0xee, 0xf3, 0xf5, 0xf7, 0xf8, 0xfb, 0xfc, 0xfd, 0xfe, 0xff,
	0x98, 0x9e, 0x9f, 0xf2, 0xf4, 0xf6,
};

static void define(struct vfd_wire *wire, u8 byte, const struct vfd_glyph *glyph)
{
	vfd_wire_command(wire, UDF, byte);
	vfd_put_packed_rows(wire, glyph);
}

static void reset(struct vfd_wire *wire, const struct vfd_model *model)
{
	static const struct vfd_glyph blank;
	unsigned int slot;

	vfd_wire_repeat(wire, ' ', MOST_ARGUMENTS);

	/* Old glyphs survive RST, and may sit on letters or on RST itself (5.2.15). */
	for (slot = 0; slot < ARRAY_SIZE(slot_bytes); slot++)
		define(wire, slot_bytes[slot], &blank);

	vfd_wire_command(wire, RST);
	vfd_wire_settle(wire, RST_US);
	vfd_wire_command(wire, DC4);
	vfd_wire_command(wire, DC1);
}

static void resync(struct vfd_wire *wire, const struct vfd_registers *regs)
{
	vfd_wire_repeat(wire, DC1, MOST_ARGUMENTS);
}

static void jump(struct vfd_wire *wire, const struct vfd_model *model, unsigned int cell)
{
	vfd_wire_command(wire, DP, cell);
}

static void set_level(struct vfd_wire *wire, const struct vfd_registers *regs, unsigned int level)
{
	/* Table 11 gives ranges. These are no commands, should DIM be lost. */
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

const struct vfd_model vfd_20s207da4 = {
	.name = "20S207DA4",
	.flags = VFD_MODEL_CHAINS_ROWS | VFD_MODEL_WRAPS | VFD_MODEL_LEFT_ERASES |
		 VFD_MODEL_NEVER_DARK | VFD_MODEL_GLYPHS_REPLACE,
	.columns = 20,
	.rows = 2,
	.wiring = {
		.interfaces = BIT(VFD_INTERFACE_UART) | BIT(VFD_INTERFACE_PARALLEL),
		.lines = BIT(VFD_LINE_TEST),
		.speeds = { 1200, 2400, 4800, 9600 },
		.execute_us = 500,
		.start_us = RST_US,
	},
	.levels = levels,
	.nr_levels = ARRAY_SIZE(levels),
	.tables = tables,
	.nr_tables = ARRAY_SIZE(tables),
	.nr_slots = ARRAY_SIZE(slot_bytes),
	.slot_bytes = slot_bytes,
	.commands = {
		[VFD_OP_LEFT]		= VFD_COMMAND1(BS),
		[VFD_OP_RIGHT]		= VFD_COMMAND1(HT),
		[VFD_OP_DOWN]		= VFD_COMMAND1(LF),
		[VFD_OP_ROW_START]	= VFD_COMMAND1(CR),
		[VFD_OP_OVERWRITE]	= VFD_COMMAND1(DC1),
		[VFD_OP_VSCROLL]	= VFD_COMMAND1(DC2),
	},
	.reset = reset,
	.resync = resync,
	.jump = jump,
	.define = define,
	.set_level = set_level,
	.set_cursor = set_cursor,
	.set_table = set_table,
};
EXPORT_SYMBOL_GPL(vfd_20s207da4);
