// SPDX-License-Identifier: GPL-2.0
/*
 * The 20T202DA1J and 20T202DA2JA: 20x2, with the instructions of an HD44780 and
 * the brightness in Function Set. They differ only in their ports.
 */
#include "hd44780.h"

/* Fig-9 of the 20T202DA2JA: five ones, R/W, RS and a zero. */
enum { START = 0xf8, START_RW = 0x04, START_RS = 0x02 };

static void execute(struct vmod *m, unsigned int word)
{
	vmod_hd44780_execute(m, word);
	if (!is_function_set(word))
		return;

	m->state.level = 100 - 25 * (word & FUNCTION_BR);
	vmod_hd44780_set_lines(m, word);
}

static void strobe(struct vmod *m, unsigned int value)
{
	int word = vmod_hd44780_strobe(m, value);

	if (word >= 0)
		execute(m, word);
}

static void meddle(struct vmod *m, __u32 *seed)
{
	unsigned int fixed = m->config.wiring == VMOD_3WIRE ? FUNCTION_IF : 0;

	execute(m, FUNCTION_SET | fixed | vmod_random(seed, FUNCTION_SET));
	vmod_hd44780_meddle(m, seed);
}

const struct vmod_ops vmod_20t202da1j = {
	.name = "20T202DA1J",
	.columns = 20,
	.rows = 2,
	.most_columns = 40,
	.font_jumpers = 1,
	.wirings = 1 << VMOD_M68 | 1 << VMOD_I80,
	.readings = VMOD_BUSY_AS_HD44780,
	.pins = VMOD_PIN_RST,
	.reset_pulse_ns = 500,
	.start_ns = 100 * VMOD_US,
	.power_on = vmod_hd44780_power_on,
	.input = strobe,
	.cursor_cell = vmod_hd44780_cursor_cell,
	.meddle = meddle,
};

static bool is_write(__u8 start)
{
	return (start & ~START_RS) == START;
}

static void start_packet(struct vmod *m, __u8 start)
{
	m->state.command[0] = start;
	if (is_write(start & ~START_RW) && (start & START_RW))
		vmod_fault(m, VMOD_FAULT_BUS, "a read, so host and module both drive SIO", start);
	else if (!is_write(start))
		vmod_fault(m, VMOD_FAULT_CODE, "not a start byte", start);
}

static void second_byte(struct vmod *m, unsigned int word)
{
	/* 6.2.6 has a 1 where table 14 has IF. */
	if (is_function_set(word) && !(word & FUNCTION_IF))
		vmod_fault(m, VMOD_FAULT_RANGE, "Function Set for four lines", word);
	else
		execute(m, word);
}

static void serial_byte(struct vmod *m, unsigned int byte)
{
	struct vmod_state *s = &m->state;

	if (!vmod_in_packet(m, byte))
		return;
	if (s->received == 2)
		vmod_fault(m, VMOD_FAULT_SEQUENCE, "a third byte in one packet", byte);
	else if (!s->received++)
		start_packet(m, byte);
	else if (is_write(s->command[0]))
		second_byte(m, byte | (s->command[0] & START_RS ? INPUT_RS : 0));
}

static void end_packet(struct vmod *m)
{
	if (m->state.received == 1 && is_write(m->state.command[0]))
		vmod_fault(m, VMOD_FAULT_SEQUENCE, "a packet ends after its start byte", 1);
}

/* Fig-2 */
static const struct vmod_3wire three_wire = {
	.cycle = 500, .width = 200, .data = 100,
	.cs_setup = 100, .cs_hold = 500, .cs_gap = 500,
	.msb_first = true,
	.end_packet = end_packet,
};

const struct vmod_ops vmod_20t202da2ja = {
	.name = "20T202DA2JA",
	.columns = 20,
	.rows = 2,
	.most_columns = 40,
	.font_jumpers = 1,
	.wirings = 1 << VMOD_3WIRE,
	.readings = VMOD_BUSY_AS_HD44780,
	.start_ns = 100 * VMOD_US,
	.three_wire = &three_wire,
	.power_on = vmod_hd44780_power_on,
	.input = serial_byte,
	.cursor_cell = vmod_hd44780_cursor_cell,
	.meddle = meddle,
};
