// SPDX-License-Identifier: GPL-2.0
/*
 * The PT6302 controller, as in Samsung's 12SS42DA1. A packet holds one command,
 * and text counts only in the packet of its DP.
 */

#include "dots.h"
#include "protocols.h"

/* Section 5 of the 12SS42DA1's datasheet. The lower bits are the argument. */
enum {
	DP	= 0x10,
	UDF	= 0x20,
	DIM	= 0x50,
	DLNG	= 0x60,
	ALL	= 0x70,
};

enum { ALL_NORMAL, ALL_OFF, ALL_ON };

/* The end of a packet ends any command, so only the digits can be wrong. */
static void resync(struct vfd_wire *wire, const struct vfd_model *model,
		   const struct vfd_registers *regs)
{
	/* 1 to 7 are 9 to 15 digits, and 0 is 16. */
	vfd_wire_command(wire, DLNG | model->columns % 8);
}

static void jump(struct vfd_wire *wire, const struct vfd_model *model, unsigned int cell)
{
	vfd_wire_command(wire, DP | cell);
}

static void define(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int slot,
		   const struct vfd_glyph *glyph)
{
	vfd_wire_command(wire, UDF | slot);
	vfd_put_columns(wire, glyph, true, 0);
	vfd_lose_position(regs);
}

static void light(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int level)
{
	vfd_wire_command(wire, DIM | (level - 1));
	if (vfd_may_be_dark(regs))
		vfd_wire_command(wire, ALL | ALL_NORMAL);
	vfd_lose_position(regs);
}

static void darken(struct vfd_wire *wire, struct vfd_registers *regs)
{
	vfd_wire_command(wire, ALL | ALL_OFF);
	vfd_lose_position(regs);
}

/* There is no such command, and power-on leaves noise in the cells. */
static void reset(struct vfd_wire *wire, const struct vfd_model *model, struct vfd_registers *regs)
{
	darken(wire, regs);
	regs->level = 0;
	resync(wire, model, regs);
	jump(wire, model, 0);
	vfd_wire_repeat(wire, ' ', model->columns);
}

const struct vfd_protocol vfd_protocol_pt6302 = {
	.commands = {
		[VFD_OP_ALL_ON] = VFD_COMMAND1(ALL | ALL_ON),
	},
	.low_codes = 0x18,
	.pause = vfd_lose_position,
	.reset = reset,
	.resync = resync,
	.jump = jump,
	.define = define,
	.light = light,
	.darken = darken,
};
