// SPDX-License-Identifier: GPL-2.0
/*
 * Two controllers for one row of digits on a 3-wire port: the PT6302, as in Samsung's
 * 12SS42DA1, and the one in Futaba's 8-MD-06INKM and 16-SD-13GINK. They differ in their
 * codes. A packet holds one command, and text is accepted only in the packet that sets its
 * address. So any other command loses the write position.
 */

#include "dots.h"
#include "protocols.h"

/* Section 5 of the 12SS42DA1's datasheet. The lower bits are the argument. */
enum {
	DP		= 0x10,
	UDF		= 0x20,
	DIM		= 0x50,
	DLNG		= 0x60,
	ALL_NORMAL	= 0x70,
	ALL_OFF		= 0x71,
	ALL_ON		= 0x72,
};

/*
 * Section 2 of the 8-MD-06INKM's datasheet. The first three take an address. Its
 * command to light all dots is marked "don't use", and is never sent.
 */
enum {
	DCRAM_WRITE	= 0x20,
	CGRAM_WRITE	= 0x40,
	ADRAM_WRITE	= 0x60,
	DISPLAY_TIMING	= 0xe0,
	DIMMING		= 0xe4,
	LIGHT_NORMAL	= 0xe8,
	LIGHT_OFF	= 0xea,
	STANDBY_OFF	= 0xec,
};

#define DUTY_PER_LEVEL	24	/* ten levels reach 240, the most that DIMMING takes */

/* Neither controller has a reset command, and power-on may leave noise in the cells. */
static void reset(struct vfd_wire *wire, const struct vfd_model *model, struct vfd_registers *regs)
{
	model->protocol->darken(wire, regs);
	regs->level = 0;
	model->protocol->resync(wire, model, regs);
	model->protocol->jump(wire, model, 0);
	vfd_wire_repeat(wire, ' ', model->columns);
}

static void put_command(struct vfd_wire *wire, struct vfd_registers *regs, u8 command)
{
	vfd_wire_command(wire, command);
	vfd_lose_position(regs);
}

/* The end of a packet ends any command, so only the number of digits can be wrong. */
static void pt6302_resync(struct vfd_wire *wire, const struct vfd_model *model,
			  const struct vfd_registers *regs)
{
	/* 1 to 7 are 9 to 15 digits, and 0 is 16. */
	vfd_wire_command(wire, DLNG | model->columns % 8);
}

static void pt6302_jump(struct vfd_wire *wire, const struct vfd_model *model, unsigned int cell)
{
	vfd_wire_command(wire, DP | cell);
}

static void pt6302_define(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int slot,
			  const struct vfd_glyph *glyph)
{
	put_command(wire, regs, UDF | slot);
	vfd_put_columns(wire, glyph, true, 0);
}

static void pt6302_light(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int level)
{
	put_command(wire, regs, DIM | (level - 1));
	if (vfd_may_be_dark(regs))
		put_command(wire, regs, ALL_NORMAL);
}

static void pt6302_darken(struct vfd_wire *wire, struct vfd_registers *regs)
{
	put_command(wire, regs, ALL_OFF);
}

const struct vfd_protocol vfd_protocol_pt6302 = {
	.commands[VFD_OP_ALL_ON] = VFD_COMMAND1(ALL_ON),
	.low_codes = 0x18,
	.pause = vfd_lose_position,
	.reset = reset,
	.resync = pt6302_resync,
	.jump = pt6302_jump,
	.define = pt6302_define,
	.light = pt6302_light,
	.darken = pt6302_darken,
};

/* This also clears the ADRAM, which holds the underlines. */
static void md06_resync(struct vfd_wire *wire, const struct vfd_model *model,
			const struct vfd_registers *regs)
{
	vfd_wire_command(wire, STANDBY_OFF);
	vfd_wire_command(wire, DISPLAY_TIMING, model->columns - 1);
	vfd_wire_command(wire, ADRAM_WRITE);
	vfd_wire_repeat(wire, 0, model->columns);
}

static void md06_jump(struct vfd_wire *wire, const struct vfd_model *model, unsigned int cell)
{
	vfd_wire_command(wire, DCRAM_WRITE | cell);
}

static void md06_define(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int slot,
			const struct vfd_glyph *glyph)
{
	put_command(wire, regs, CGRAM_WRITE | slot);
	vfd_put_columns(wire, glyph, true, 0);
}

static void md06_light(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int level)
{
	put_command(wire, regs, DIMMING);
	vfd_wire_put(wire, level * DUTY_PER_LEVEL);
	if (vfd_may_be_dark(regs))
		put_command(wire, regs, LIGHT_NORMAL);
}

static void md06_darken(struct vfd_wire *wire, struct vfd_registers *regs)
{
	put_command(wire, regs, LIGHT_OFF);
}

const struct vfd_protocol vfd_protocol_md06 = {
	.low_codes = 0x18,
	.pause = vfd_lose_position,
	.reset = reset,
	.resync = md06_resync,
	.jump = md06_jump,
	.define = md06_define,
	.light = md06_light,
	.darken = md06_darken,
};
