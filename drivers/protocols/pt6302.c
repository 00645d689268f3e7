// SPDX-License-Identifier: GPL-2.0
/*
 * Samsung 12SS42DA1: 12x1 on a 3-wire port, with one command in each frame.
 */

#include "dots.h"
#include "../models/models.h"
#include "../models/roms.h"

/* Section 5. The lower bits are the argument. */
enum {
	DP	= 0x10,
	UDF	= 0x20,
	DIM	= 0x50,
	DLNG	= 0x60,
	ALL	= 0x70,
};

enum { ALL_NORMAL, ALL_OFF, ALL_ON };

#define DLNG_12_DIGITS	4

static const u8 levels[] = { 50, 56, 62, 69, 75, 81, 87, 94 };
static const struct vfd_rom * const tables[] = { &vfd_rom_12ss42 };

/* The end of a frame ends any command, so only the digits can be wrong. */
static void resync(struct vfd_wire *wire, const struct vfd_registers *regs)
{
	vfd_wire_command(wire, DLNG | DLNG_12_DIGITS);
}

static void jump(struct vfd_wire *wire, const struct vfd_model *model, unsigned int cell)
{
	vfd_wire_command(wire, DP | cell);
}

/* There is no such command, and power-on leaves noise in the cells. */
static void reset(struct vfd_wire *wire, const struct vfd_model *model)
{
	vfd_wire_command(wire, ALL | ALL_OFF);
	resync(wire, NULL);
	jump(wire, model, 0);
	vfd_wire_repeat(wire, ' ', model->columns);
}

static void define(struct vfd_wire *wire, u8 byte, const struct vfd_glyph *glyph)
{
	vfd_wire_command(wire, UDF | byte);
	vfd_put_columns(wire, glyph, true, 0);
}

static void set_level(struct vfd_wire *wire, const struct vfd_registers *regs, unsigned int level)
{
	if (level)
		vfd_wire_command(wire, DIM | (level - 1));
	if (!level || !regs->level || regs->level == VFD_UNKNOWN)
		vfd_wire_command(wire, ALL | (level ? ALL_NORMAL : ALL_OFF));
}

const struct vfd_model vfd_12ss42da1 = {
	.name = "12SS42DA1",
	.flags = VFD_MODEL_FRAMED | VFD_MODEL_RESETS_DARK,
	.columns = 12,
	.rows = 1,
	.wiring = {
		.interfaces = BIT(VFD_INTERFACE_3WIRE),
		.execute_us = 8,
		.start_us = 1000,
	},
	.levels = levels,
	.nr_levels = ARRAY_SIZE(levels),
	.tables = tables,
	.nr_tables = ARRAY_SIZE(tables),
	.nr_slots = 8,
	.commands = {
		[VFD_OP_ALL_ON] = VFD_COMMAND1(ALL | ALL_ON),
	},
	.reset = reset,
	.resync = resync,
	.jump = jump,
	.define = define,
	.set_level = set_level,
};
EXPORT_SYMBOL_GPL(vfd_12ss42da1);
