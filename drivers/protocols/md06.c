// SPDX-License-Identifier: GPL-2.0
/*
 * The controller in Futaba's 8-MD-06INKM and 16-SD-13GINK. A packet holds one
 * command, and text counts only in the packet of its DCRAM write.
 *
 * Its command to light all dots is marked "don't use", and is never sent.
 */

#include "dots.h"
#include "protocols.h"

/* Section 2 of the 8-MD-06INKM's datasheet. The first three take an address. */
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

#define DUTY_PER_LEVEL	24	/* ten levels, up to the most that it takes */

/* The end of a packet ends any command. The ADRAM holds the underlines. */
static void resync(struct vfd_wire *wire, const struct vfd_model *model,
		   const struct vfd_registers *regs)
{
	vfd_wire_command(wire, STANDBY_OFF);
	vfd_wire_command(wire, DISPLAY_TIMING, model->columns - 1);
	vfd_wire_command(wire, ADRAM_WRITE);
	vfd_wire_repeat(wire, 0, model->columns);
}

static void jump(struct vfd_wire *wire, const struct vfd_model *model, unsigned int cell)
{
	vfd_wire_command(wire, DCRAM_WRITE | cell);
}

static void define(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int slot,
		   const struct vfd_glyph *glyph)
{
	vfd_wire_command(wire, CGRAM_WRITE | slot);
	vfd_put_columns(wire, glyph, true, 0);
	vfd_lose_position(regs);
}

static void light(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int level)
{
	vfd_wire_command(wire, DIMMING, level * DUTY_PER_LEVEL);
	if (vfd_may_be_dark(regs))
		vfd_wire_command(wire, LIGHT_NORMAL);
	vfd_lose_position(regs);
}

static void darken(struct vfd_wire *wire, struct vfd_registers *regs)
{
	vfd_wire_command(wire, LIGHT_OFF);
	vfd_lose_position(regs);
}

/* There is no such command. */
static void reset(struct vfd_wire *wire, const struct vfd_model *model, struct vfd_registers *regs)
{
	darken(wire, regs);
	regs->level = 0;
	resync(wire, model, regs);
	jump(wire, model, 0);
	vfd_wire_repeat(wire, ' ', model->columns);
}

const struct vfd_protocol vfd_protocol_md06 = {
	.low_codes = 0x18,
	.pause = vfd_lose_position,
	.reset = reset,
	.resync = resync,
	.jump = jump,
	.define = define,
	.light = light,
	.darken = darken,
};
