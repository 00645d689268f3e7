// SPDX-License-Identifier: GPL-2.0
/*
 * Noritake's CU16025, CU20025 and CU20045 with a -U or -W suffix, which have the
 * instructions of an HD44780. Their datasheets are one page each. What these omit
 * is as in Noritake's own library: Brightness Set is the data byte that follows
 * Function Set, N has no effect, and Clear takes 5 ms. That library also waits 500 us
 * after setting an address, which may or may not be needed.
 */
#include "hd44780.h"

#define CLEAR_NS	(5 * VMOD_MS)
#define ADDRESS_NS	(500 * VMOD_US)
/* The datasheets give no start-up time. Public drivers wait this long. */
#define START_NS	(260 * VMOD_MS)

static void execute(struct vmod *m, unsigned int word)
{
	if (has_flag(m, F_PENDING) && (word & INPUT_RS)) {
		vmod_in_range(m, word, 0, 3, "a character taken as Brightness Set");
		m->state.level = 100 - 25 * (word & 3);
		vmod_hd44780_become_busy(m, EXEC_NS);
	} else {
		vmod_hd44780_execute(m, word);
	}
	put_flag(m, F_PENDING, is_function_set(word));

	if (word == CLEAR)
		vmod_hd44780_become_busy(m, CLEAR_NS);
	if (word >= SET_CGRAM && !(word & INPUT_RS) && reads_as(m, VMOD_SLOW_ADDRESS)) {
		m->port.busy_ns = m->now_ns + ADDRESS_NS;
		m->port.ready_ns = m->port.busy_ns;
	}
	/* The CU20045's drawing leaves no room for a line under its rows. */
	if (m->config.model == VMOD_CU20045 && m->state.cursor == VMOD_CURSOR_ON)
		m->state.cursor = VMOD_CURSOR_OFF;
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
	execute(m, INPUT_RS | vmod_random(seed, 4));
	vmod_hd44780_meddle(m, seed);
	put_flag(m, F_PENDING, !vmod_random(seed, 4));
}

/* The cycle, pulse and holds of the slowest datasheet. The rest are an HD44780's. */
static const struct vmod_strobe_times strobe_times = {
	.cycle = 1000, .pulse = 450, .read_pulse = 450, .access = 160,
	.select_setup = 40, .select_hold = 10, .data_setup = 80, .data_hold = 10,
};

/* Pin 3 is /RESET if a jumper says so. No datasheet gives its pulse. */
#define CU_U(model, width, height, widest) {		\
	.name = model,					\
	.columns = width,				\
	.rows = height,					\
	.most_columns = widest,				\
	.font_jumpers = 1,				\
	.wirings = 1 << VMOD_M68,			\
	.readings = VMOD_BUSY_AS_HD44780 | VMOD_SLOW_ADDRESS,	\
	.pins = VMOD_PIN_RST,				\
	.reset_pulse_ns = 500,				\
	.start_ns = START_NS,				\
	.strobe_times = &strobe_times,			\
	.power_on = vmod_hd44780_power_on,		\
	.input = strobe,				\
	.cursor_cell = vmod_hd44780_cursor_cell,	\
	.meddle = meddle,				\
}

const struct vmod_ops vmod_cu16025 = CU_U("CU16025", 16, 2, 40);
const struct vmod_ops vmod_cu20025 = CU_U("CU20025", 20, 2, 40);
const struct vmod_ops vmod_cu20045 = CU_U("CU20045", 20, 4, 20);
