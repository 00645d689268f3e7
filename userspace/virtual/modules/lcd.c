// SPDX-License-Identifier: GPL-2.0
/*
 * An LCD with Hitachi's HD44780U, on a glass of any size that one controller drives.
 * It is always busy for its execution times, and has no brightness but its backlight.
 */
#include "hd44780.h"

/* After a data write is done, the address counter takes this long to follow. */
#define ADDRESS_UPDATE_NS	(4 * VMOD_US)

static void power_on(struct vmod *m)
{
	m->state.table = m->config.font_jumpers ? VMOD_TABLE_A02 : VMOD_TABLE_A00;
	vmod_hd44780_power_on(m);
	vmod_hd44780_set_lines(m, FUNCTION_SET);
}

static void execute(struct vmod *m, unsigned int word)
{
	vmod_hd44780_execute(m, word);
	if (word & INPUT_RS)
		vmod_hd44780_become_busy(m, EXEC_NS + ADDRESS_UPDATE_NS);
	else if (is_function_set(word))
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
	execute(m, FUNCTION_SET | vmod_random(seed, FUNCTION_SET));
	vmod_hd44780_meddle(m, seed);
}

/* The times for a supply below 4.5 V, which are the slower ones. */
static const struct vmod_strobe_times strobe_times = {
	.cycle = 1000, .pulse = 450, .read_pulse = 450, .access = 360,
	.select_setup = 60, .select_hold = 20, .data_setup = 195, .data_hold = 10,
	.late_data = true,
};

const struct vmod_ops vmod_hd44780 = {
	.name = "HD44780",
	.columns = 16,
	.rows = 2,
	.font_jumpers = 2,
	.wirings = 1 << VMOD_M68,
	.readings = VMOD_SLOW_OSCILLATOR | VMOD_READ_ENDS_AS_WRITE,
	.pins = VMOD_PIN_LIGHT,
	.start_ns = 40 * VMOD_MS,
	.strobe_times = &strobe_times,
	.power_on = power_on,
	.input = strobe,
	.cursor_cell = vmod_hd44780_cursor_cell,
	.meddle = meddle,
};
