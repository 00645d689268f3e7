// SPDX-License-Identifier: GPL-2.0
/* Pins: /RST, /TEST, EN, and the three ports that have a data bus and a strobe. */
#include "internal.h"

#define BUSY_DELAY_NS	50
/* A time long before 0. It wraps around, which is harmless, as times are only ever subtracted. */
#define LONG_AGO_NS	(0 - 1000 * VMOD_MS)
#define CONTROL_PINS	(VMOD_PIN_RST | VMOD_PIN_TEST)

/*
 * A port's pins and its usual times. The parallel port's are from its modules' AC
 * tables. The 20T202DA1J's figures are unreadable, so its times are those of the
 * uPD16314, PT6314 and HT16514.
 */
static const struct port_type {
	__u32 pins, strobes, selects;
	struct vmod_strobe_times times;
} port_types[] = {
	[VMOD_UART] = { .pins = 0 },
	[VMOD_PARALLEL] = {
		.pins = VMOD_PIN_DATA | VMOD_PIN_WR | VMOD_PIN_SEL,
		.strobes = VMOD_PIN_WR, .selects = VMOD_PIN_SEL,
		.times = {
			.pulse = 50,
			.select_setup = 50, .select_hold = 50, .data_setup = 50, .data_hold = 50,
		},
	},
	[VMOD_M68] = {
		.pins = VMOD_PIN_DATA | VMOD_PIN_RS | VMOD_PIN_E | VMOD_PIN_RW,
		.strobes = VMOD_PIN_E, .selects = VMOD_PIN_RS | VMOD_PIN_RW,
		.times = {
			.cycle = 500, .pulse = 230, .read_pulse = 230, .gap = 230, .access = 160,
			.select_setup = 20, .select_hold = 10, .data_setup = 80, .data_hold = 10,
		},
	},
	[VMOD_I80] = {
		.pins = VMOD_PIN_DATA | VMOD_PIN_RS | VMOD_PIN_WR | VMOD_PIN_RD,
		.strobes = VMOD_PIN_WR | VMOD_PIN_RD, .selects = VMOD_PIN_RS,
		.times = {
			.cycle = 200, .pulse = 30, .read_pulse = 70, .gap = 100, .access = 70,
			.select_setup = 10, .select_hold = 10, .data_setup = 55, .data_hold = 55,
		},
	},
	[VMOD_3WIRE] = { .pins = VMOD_PIN_CS | VMOD_PIN_CLK | VMOD_PIN_SDA },
};

static const struct port_type *type_of(const struct vmod *m)
{
	return &port_types[m->config.wiring];
}

static const struct vmod_strobe_times *times_of(const struct vmod *m)
{
	return ops_of(m)->strobe_times ?: &type_of(m)->times;
}

static __u32 idle_levels(const struct vmod *m)
{
	return VMOD_PIN_WR | VMOD_PIN_RD | CONTROL_PINS | VMOD_PIN_CS | VMOD_PIN_CLK |
	       (m->config.sel_wired ? VMOD_PIN_SEL : 0) | (m->config.en_wired ? 0 : VMOD_PIN_EN) |
	       (m->config.light_wired ? 0 : VMOD_PIN_LIGHT);
}

static __u32 data_pins(const struct vmod *m)
{
	return m->config.four_lines ? 0xf0 : VMOD_PIN_DATA;
}

static __u32 wired_pins(const struct vmod *m)
{
	__u32 tied = (m->config.sel_wired ? 0 : VMOD_PIN_SEL) |
		     (m->config.en_wired ? 0 : VMOD_PIN_EN) |
		     (m->config.light_wired ? 0 : VMOD_PIN_LIGHT) | (VMOD_PIN_DATA & ~data_pins(m));

	return (type_of(m)->pins | ops_of(m)->pins) & ~tied;
}

void vmod_port_init(struct vmod *m)
{
	m->port = (struct vmod_port){
		.data_ns = LONG_AGO_NS, .select_ns = LONG_AGO_NS, .assert_ns = LONG_AGO_NS,
		.latch_ns = LONG_AGO_NS, .reset_ns = LONG_AGO_NS, .levels = idle_levels(m),
	};
}

void vmod_need(struct vmod *m, __u64 since_ns, __u32 least_ns, const char *text)
{
	__u64 ns = m->now_ns - since_ns;

	if (ns < least_ns)
		vmod_fault(m, VMOD_FAULT_TIMING, text, ns);
}

static bool is_strobing(const struct vmod *m, __u32 levels)
{
	return (levels ^ idle_levels(m)) & type_of(m)->strobes;
}

static bool is_reading(__u32 levels)
{
	return !(levels & VMOD_PIN_RD) ||
	       ((levels & VMOD_PIN_E) && (levels & VMOD_PIN_RW));
}

/* Returns whether the module took the byte. */
static bool latch_data(struct vmod *m, __u32 levels, __u64 ready_ns)
{
	unsigned int value = (levels & data_pins(m)) >> (m->config.four_lines ? 4 : 0);

	vmod_need(m, m->port.assert_ns, times_of(m)->pulse, "short write pulse");
	vmod_need(m, m->port.data_ns, times_of(m)->data_setup, "short data set-up");
	if (~m->port.driven & data_pins(m))
		vmod_fault(m, VMOD_FAULT_BUS, "a write with floating data lines", value);
	return vmod_input(m, value | (levels & VMOD_PIN_RS ? INPUT_RS : 0), m->now_ns < ready_ns);
}

static void parallel_strobe(struct vmod *m, __u32 before)
{
	struct vmod_port *port = &m->port;
	__u64 ready_ns = port->busy_ns ? port->busy_ns + ops_of(m)->wait_ns : 0;

	if (!(port->levels & VMOD_PIN_WR)) {
		port->assert_ns = m->now_ns;
		return;
	}
	/* With /SEL high, the byte is for another device on the bus. */
	if (before & port->levels & VMOD_PIN_SEL)
		return;

	vmod_need(m, port->select_ns, times_of(m)->select_setup, "short /SEL set-up");
	if (latch_data(m, port->levels, ready_ns > port->ready_ns ? ready_ns : port->ready_ns))
		port->busy_ns = m->now_ns + m->config.exec_ns;
	port->latch_ns = m->now_ns;
	port->wrote = true;
}

static void bus_strobe(struct vmod *m, __u32 before)
{
	const struct vmod_strobe_times *times = times_of(m);
	struct vmod_port *port = &m->port;
	__u32 levels = port->levels;

	if (is_strobing(m, levels) && is_strobing(m, before)) {
		vmod_fault(m, VMOD_FAULT_BUS, "/RD and /WR overlap", 0);
	} else if (is_strobing(m, levels)) {
		vmod_need(m, port->select_ns, times->select_setup, "short RS or R/W set-up");
		vmod_need(m, port->assert_ns, times->cycle, "short cycle");
		vmod_need(m, port->latch_ns, times->gap, "short gap between strobes");
		port->assert_ns = m->now_ns;
		if (is_reading(levels))
			port->shifter = vmod_hd44780_read(m, levels & VMOD_PIN_RS,
							  m->now_ns < port->busy_ns);
	} else {
		port->wrote = !is_reading(before) ||
			      (reads_as(m, VMOD_READ_ENDS_AS_WRITE) && !(levels & VMOD_PIN_RW));
		if (port->wrote)
			latch_data(m, before, port->ready_ns);
		else
			vmod_need(m, port->assert_ns, times->read_pulse, "short read pulse");
		port->latch_ns = m->now_ns;
	}
}

static void bus_pins(struct vmod *m, __u32 before, __u32 changed)
{
	const struct port_type *type = type_of(m);
	struct vmod_port *port = &m->port;
	bool parallel = m->config.wiring == VMOD_PARALLEL;

	if (changed & VMOD_PIN_DATA) {
		if (port->wrote)
			vmod_need(m, port->latch_ns, times_of(m)->data_hold, "short data hold");
		if ((port->levels & (VMOD_PIN_E | VMOD_PIN_RW)) == VMOD_PIN_E &&
		    !times_of(m)->late_data)
			vmod_fault(m, VMOD_FAULT_TIMING, "data not set before E rose", 0);
		port->data_ns = m->now_ns;
	}
	if (changed & type->selects) {
		vmod_need(m, port->latch_ns, times_of(m)->select_hold,
			  "short /SEL, RS or R/W hold");
		if (!parallel && is_strobing(m, before))
			vmod_fault(m, VMOD_FAULT_TIMING, "RS or R/W changed during a strobe", 0);
		port->select_ns = m->now_ns;
	}
	if (changed & type->strobes) {
		if (parallel)
			parallel_strobe(m, before);
		else
			bus_strobe(m, before);
	}
	if (is_reading(port->levels) && (port->driven & VMOD_PIN_DATA))
		vmod_fault(m, VMOD_FAULT_BUS, "host and module both drive the bus",
			   port->driven & VMOD_PIN_DATA);
}

/*
 * No datasheet says what a self-test leaves behind, so both lines take the module
 * back to its power-on state, which is the least that a driver can count on.
 */
static void control_pins(struct vmod *m, __u32 changed)
{
	struct vmod_port *port = &m->port;
	bool in_reset = !(port->levels & VMOD_PIN_RST);

	if ((changed & VMOD_PIN_RST) && in_reset) {
		port->reset_ns = m->now_ns;
		m->count.resets++;
	} else if (changed & VMOD_PIN_RST) {
		vmod_need(m, port->reset_ns, ops_of(m)->reset_pulse_ns, "short /RST pulse");
	}
	port->busy_ns = 0;
	port->ready_ns = m->now_ns + ops_of(m)->start_ns;
	vmod_cold_start(m);
	put_flag(m, F_SELF_TEST, !in_reset && !(port->levels & VMOD_PIN_TEST));
	vmod_settle(m);
}

void vmod_set_pins(struct vmod *m, __u32 levels, __u32 driven)
{
	struct vmod_port *port = &m->port;
	__u32 before = port->levels;
	__u32 changed = (levels ^ before) | ((driven ^ port->driven) & VMOD_PIN_DATA);

	port->levels = levels;
	port->driven = driven;
	if (!changed)
		return;
	if (has_flag(m, F_UNPOWERED))
		return;

	if (changed & CONTROL_PINS)
		control_pins(m, changed);
	if (changed & VMOD_PIN_EN)
		vmod_settle(m);
	if (m->config.wiring == VMOD_3WIRE)
		vmod_3wire_pins(m, changed);
	else
		bus_pins(m, before, changed);
}

void vmod_drive(struct vmod *m, __u64 now_ns, __u32 pins, __u32 levels)
{
	vmod_advance(m, now_ns);
	if (pins & CONTROL_PINS & ~ops_of(m)->pins)
		vmod_fault(m, VMOD_FAULT_BUS, "this module has no such /RST or /TEST", pins);
	if ((pins & VMOD_PIN_BUSY) && m->config.wiring == VMOD_PARALLEL)
		vmod_fault(m, VMOD_FAULT_BUS, "host and module both drive BUSY", pins);

	pins &= wired_pins(m);
	vmod_set_pins(m, (m->port.levels & ~pins) | (levels & pins), m->port.driven | pins);
}

void vmod_release(struct vmod *m, __u64 now_ns, __u32 pins)
{
	vmod_advance(m, now_ns);
	vmod_set_pins(m, (m->port.levels & ~pins) | (idle_levels(m) & pins),
		      m->port.driven & ~pins);
}

__u32 vmod_sense(struct vmod *m, __u64 now_ns, __u32 pins)
{
	const struct vmod_port *port = &m->port;
	__u32 levels = port->levels;

	vmod_advance(m, now_ns);
	if (has_flag(m, F_UNPOWERED)) {
		if (m->config.floats_high)
			levels |= VMOD_PIN_BUSY | (data_pins(m) & ~port->driven);
		return levels & pins;
	}

	/* BUSY takes a moment to rise, and so misleads a driver that reads it at once. */
	if (m->config.wiring == VMOD_PARALLEL &&
	    (m->mishaps.hold_busy || (m->now_ns < port->busy_ns &&
				      m->now_ns - port->latch_ns >= BUSY_DELAY_NS)))
		levels |= VMOD_PIN_BUSY;

	if ((pins & VMOD_PIN_DATA) && is_reading(levels)) {
		vmod_need(m, port->assert_ns, times_of(m)->access, "a read before the data is out");
		levels &= ~VMOD_PIN_DATA;
		levels |= port->shifter << (m->config.four_lines ? 4 : 0);
	}
	return levels & pins;
}

void vmod_reset_pulse(struct vmod *m)
{
	vmod_drive(m, m->now_ns, VMOD_PIN_RST, 0);
	m->port.reset_ns = m->now_ns + LONG_AGO_NS;
	vmod_release(m, m->now_ns, VMOD_PIN_RST);
}

void vmod_test_line(struct vmod *m, bool active)
{
	vmod_drive(m, m->now_ns, VMOD_PIN_TEST, active ? 0 : VMOD_PIN_TEST);
}
