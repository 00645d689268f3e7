// SPDX-License-Identifier: GPL-2.0
/*
 * The instructions of an HD44780, for an LCD and for two kinds of VFD that add a way to
 * dim: those with a uPD16314 controller, and Noritake's CU-U modules.
 *
 * The display shift moves all rows and all addresses, and is never used.
 */

#include "protocols.h"

/* Instructions and their bits, by the names in the 20T202DA1J's datasheet */
#define CLEAR		0x01
#define HOME		0x02
#define ENTRY_MODE	0x04
#define  ENTRY_ID	BIT(1)
#define DISPLAY		0x08
#define  DISPLAY_D	BIT(2)
#define  DISPLAY_C	BIT(1)
#define  DISPLAY_B	BIT(0)
#define FUNCTION_SET	0x20
#define  FUNCTION_IF	BIT(4)
#define  FUNCTION_N	BIT(3)
#define SET_CGRAM	0x40
#define SET_DDRAM	0x80

#define SECOND_LINE	0x40
#define HALF		(VFD_HALVED_COLUMNS / 2)
#define LEVELS		4

/* Clear and Home take this long at 190 kHz, the slowest that an HD44780's oscillator may be. */
#define HOME_US		2200

/* The waits after the first two strobes of the HD44780's "initializing by instruction". */
#define FIRST_STROBE_US		4100
#define SECOND_STROBE_US	100

/* The datasheets of the CU-U give no time for Clear. Other drivers wait this long. */
#define CUU_CLEAR_US	5000

#define BLIND		(VFD_WORD_COMMAND | VFD_WORD_BLIND)

/* Driving one line as two would halve an LCD's contrast. */
static u8 lines(const struct vfd_model *model)
{
	return model->rows > 1 || model->protocol == model->halves ? FUNCTION_N : 0;
}

/* The lowest two bits dim a uPD16314, and mean nothing to the others. */
static u8 function_set(const struct vfd_wire *wire, u8 lines, unsigned int level)
{
	return FUNCTION_SET | lines | (wire->port->four_bit ? 0 : FUNCTION_IF) |
	       (LEVELS - (level ?: 1));
}

/* Send Function Set, which on a VFD also sets the brightness. A module that is dark stays dark. */
static void set_function(struct vfd_wire *wire, const struct vfd_model *model, unsigned int level)
{
	struct vfd_registers lit = { .level = 1 };

	if (model->backlit)
		vfd_wire_command(wire, function_set(wire, lines(model), LEVELS));
	else
		model->protocol->light(wire, &lit, level ?: 1);
}

static void display_control(struct vfd_wire *wire, bool lit, enum vfd_cursor_style style)
{
	vfd_wire_command(wire, DISPLAY | (lit ? DISPLAY_D : 0) |
			       (style == VFD_CURSOR_ON ? DISPLAY_C : 0) |
			       (style == VFD_CURSOR_BLINK ? DISPLAY_B : 0));
}

/*
 * Three strobes of an 8-bit Function Set select the 8-bit bus from any state. The first
 * strobe may complete a half-sent byte as Home, which is slow, so the caller chooses the
 * wait after it.
 */
static void force_eight_bits(struct vfd_wire *wire, u16 word, unsigned int first_us)
{
	vfd_wire_put(wire, word);
	vfd_wire_settle(wire, first_us);
	vfd_wire_put(wire, word);
	vfd_wire_settle(wire, SECOND_STROBE_US);
	vfd_wire_put(wire, word);
}

/*
 * Set an address that the bus reads back if it can. It has bits in both nibbles, so that a
 * dead bus cannot pass.
 */
static void verify(struct vfd_wire *wire)
{
	vfd_wire_put(wire, VFD_WORD_COMMAND | VFD_WORD_VERIFY | SET_DDRAM | SECOND_LINE | 2);
}

static void reset(struct vfd_wire *wire, const struct vfd_model *model, struct vfd_registers *regs)
{
	force_eight_bits(wire, BLIND | VFD_WORD_NIBBLE | FUNCTION_SET | FUNCTION_IF | lines(model),
			 FIRST_STROBE_US);
	if (wire->port->four_bit)
		vfd_wire_put(wire, BLIND | VFD_WORD_NIBBLE | FUNCTION_SET);

	set_function(wire, model, 0);
	display_control(wire, false, VFD_CURSOR_OFF);
	regs->level = 0;
	vfd_model_send(model, wire, VFD_OP_CLEAR);
	vfd_wire_command(wire, ENTRY_MODE | ENTRY_ID);
	verify(wire);
}

static void resync(struct vfd_wire *wire, const struct vfd_model *model,
		   const struct vfd_registers *regs)
{
	/*
	 * On four lines the usual sequence would blink the lower row and the
	 * brightness. The nibbles 8 3 8 2 are two harmless addresses to a module
	 * that is in step. One that is out of step, or back at 8 bits after a
	 * power cut, takes the 3 for "8 bits" and the 2 for "4 bits".
	 */
	if (wire->port->four_bit) {
		vfd_wire_put(wire, BLIND | SET_DDRAM | 3);
		vfd_wire_put(wire, BLIND | SET_DDRAM | 2);
	} else {
		force_eight_bits(wire, BLIND | function_set(wire, lines(model), regs->level),
				 HOME_US);
	}
	set_function(wire, model, regs->level);

	/* Home undoes a display shift. */
	vfd_wire_command(wire, HOME);
	vfd_wire_settle(wire, HOME_US);
	vfd_wire_command(wire, ENTRY_MODE | ENTRY_ID);
	verify(wire);
}

/* The third and fourth rows continue the controller's first and second lines. */
static void jump(struct vfd_wire *wire, const struct vfd_model *model, unsigned int cell)
{
	unsigned int row = cell / model->columns, column = cell % model->columns;

	vfd_wire_command(wire, SET_DDRAM | row % 2 * SECOND_LINE |
			       (row / 2 * model->columns + column));
}

/* A 16x1 LCD is mostly two lines of eight, side by side. */
static void jump_halves(struct vfd_wire *wire, const struct vfd_model *model, unsigned int cell)
{
	vfd_wire_command(wire, SET_DDRAM | cell / HALF * SECOND_LINE | cell % HALF);
}

static void print_halves(struct vfd_wire *wire, struct vfd_registers *regs, u16 code)
{
	vfd_wire_put(wire, code & VFD_CODE_BYTE);
	if (regs->cell == HALF - 1)
		vfd_wire_command(wire, SET_DDRAM | SECOND_LINE);
}

static void define(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int slot,
		   const struct vfd_glyph *glyph)
{
	unsigned int row;

	vfd_wire_command(wire, SET_CGRAM | slot * VFD_GLYPH_MAX_ROWS);
	for (row = 0; row < VFD_GLYPH_MAX_ROWS; row++)
		vfd_wire_put(wire, glyph->rows[row]);
	vfd_lose_position(regs);
}

static void switch_on(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int level)
{
	if (vfd_may_be_dark(regs))
		display_control(wire, true, regs->cursor);
}

static void light(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int level)
{
	vfd_wire_command(wire, function_set(wire, FUNCTION_N, level));
	switch_on(wire, regs, level);
}

/* A CU-U takes the first data byte after any Function Set for its brightness. */
static void light_cuu(struct vfd_wire *wire, struct vfd_registers *regs, unsigned int level)
{
	vfd_wire_command(wire, function_set(wire, FUNCTION_N, LEVELS), LEVELS - level);
	switch_on(wire, regs, level);
}

static void darken(struct vfd_wire *wire, struct vfd_registers *regs)
{
	display_control(wire, false, regs->cursor);
}

static void set_cursor(struct vfd_wire *wire, const struct vfd_registers *regs,
		       enum vfd_cursor_style style)
{
	display_control(wire, regs->level, style);
}

#define HD44780(clear_us)									\
	.commands[VFD_OP_CLEAR] = { .bytes = { CLEAR }, .len = 1, .settle_us = clear_us },	\
	.blank_cursors = VFD_BOTH_CURSORS, .text_cursors = VFD_BOTH_CURSORS,			\
	.low_codes = 0x10, .reset = reset, .resync = resync, .define = define,			\
	.darken = darken, .set_cursor = set_cursor

const struct vfd_protocol vfd_protocol_upd16314 = {
	HD44780(HOME_US), .jump = jump, .light = light,
};

const struct vfd_protocol vfd_protocol_cuu = {
	HD44780(CUU_CLEAR_US), .jump = jump, .light = light_cuu,
};

const struct vfd_protocol vfd_protocol_lcd = {
	HD44780(HOME_US), .jump = jump, .light = switch_on,
};

const struct vfd_protocol vfd_protocol_lcd_halves = {
	HD44780(HOME_US), .jump = jump_halves, .print = print_halves, .light = switch_on,
};
