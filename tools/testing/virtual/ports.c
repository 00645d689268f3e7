// SPDX-License-Identifier: GPL-2.0
/* The ports. Each time is tried at its limit, and one nanosecond short of it. */
#include "bench.h"

#define DATA	VMOD_PIN_DATA
#define LONG	(10 * MS)

/* The nanoseconds before each edge of a write, and the fault if that one is short. */
struct step {
	__u32 ns, pins, levels;
	const char *fault;
};

static void run_steps(const struct step *steps, const struct step *hurried)
{
	for (; steps->pins; steps++)
		drive(steps->ns - (steps == hurried), steps->pins, steps->levels);
}

/* On a module that @prepare makes, @steps write an A in the first cell. */
static void try_steps(void (*prepare)(void), const struct step *steps)
{
	prepare();
	run_steps(steps, NULL);
	shows("A");
	for (const struct step *step = steps; step->pins; step++) {
		if (!step->fault)
			continue;
		prepare();
		run_steps(steps, step);
		too_short(step->fault);
		shows("A");
	}
}

#define TRY_STEPS(prepare, ...) try_steps(prepare, (const struct step[]){ __VA_ARGS__, { } })

TEST(uart, "UART: a byte at the wrong speed or parity is lost")
{
	start(20L203DA13, .baud = 19200, .parity = VMOD_PARITY_EVEN);
	vmod_uart_byte(&m, 1 * MS, 'x', 9600, VMOD_PARITY_EVEN);
	faulted(FORMAT);
	vmod_uart_byte(&m, 2 * MS, 'x', 19200, VMOD_PARITY_ODD);
	expect(m.faults.first.time_ns == 2 * MS);
	faulted(FORMAT);
	vmod_uart_byte(&m, 3 * MS, 'a', 19000, VMOD_PARITY_EVEN);
	shows("a");
	start(20S207DA4, .wiring = VMOD_PARALLEL);
	vmod_uart_byte(&m, MS, 'x', 1200, VMOD_PARITY_NONE);
	faulted(BUS);
}

TEST(uart_reset, "UART: the 20S207DA4 needs 10 ms after RST")
{
	start(20S207DA4);
	vmod_uart_byte(&m, 0, 0x1f, 1200, VMOD_PARITY_NONE);
	vmod_uart_byte(&m, 10 * MS - 1, 'x', 1200, VMOD_PARITY_NONE);
	faulted(BUSY);
	vmod_uart_byte(&m, 10 * MS, 'a', 1200, VMOD_PARITY_NONE);
	shows("a");
}

TEST(slow_serial, "readings: the 20S401DA1 may lose bytes that come at 19200 bit/s unpaced")
{
	for (int with = 0; with < 2; with++) {
		start(20S401DA1, .readings = with ? VMOD_SLOW_SERIAL : 0);
		for (const char *text = "abcde"; *text; text++)
			vmod_uart_byte(&m, m.now_ns + 521 * US, *text, 19200, VMOD_PARITY_NONE);
		if (with)
			faulted(BUSY);
		shows(with ? "abcd" : "abcde");
		for (int i = 0; i < 100; i++)
			vmod_uart_byte(&m, m.now_ns + 750 * US, 0x14, 19200, VMOD_PARITY_NONE);
		check(with, !m.faults.count);
	}
}

static void start_parallel(void)
{
	start(20S207DA4, .wiring = VMOD_PARALLEL, .sel_wired = true);
}

TEST(parallel_times, "parallel: pulse, set-up and hold times")
{
	TRY_STEPS(start_parallel, { 0, DATA | VMOD_PIN_SEL, 'A', NULL },
		  { LONG, VMOD_PIN_WR, 0, NULL }, { 50, VMOD_PIN_WR, ~0, "pulse" },
		  { 50, DATA, 0, "data hold" });
	TRY_STEPS(start_parallel, { 0, VMOD_PIN_WR | VMOD_PIN_SEL, 0, NULL },
		  { LONG, DATA, 'A', NULL }, { 50, VMOD_PIN_WR, ~0, "data set-up" },
		  { 50, VMOD_PIN_SEL, ~0, "hold" });
	TRY_STEPS(start_parallel, { 0, DATA | VMOD_PIN_WR, 'A', NULL },
		  { LONG, VMOD_PIN_SEL, 0, NULL }, { 50, VMOD_PIN_WR, ~0, "/SEL set-up" });
}

/* Latch @byte @ns from now. */
static void parallel_write(__u64 ns, __u8 byte)
{
	drive(ns - 100, DATA | VMOD_PIN_WR, byte);
	drive(100, VMOD_PIN_WR, ~0);
}

static void try_busy(enum vmod_model model, __u64 exec_ns, __u64 wait_ns)
{
	for (int hurry = 0; hurry < 2; hurry++) {
		start_with((struct vmod_config){ .model = model, .wiring = VMOD_PARALLEL });
		parallel_write(LONG, 0x0d);
		parallel_write(exec_ns + wait_ns - hurry, 'a');
		if (hurry)
			faulted(BUSY);
		shows(hurry ? "" : "a");
	}
	parallel_write(LONG, 'a');
	expect(!sense(49, VMOD_PIN_BUSY));
	expect(sense(1, VMOD_PIN_BUSY));
	expect(sense(exec_ns - 51, VMOD_PIN_BUSY));
	expect(!sense(1, VMOD_PIN_BUSY));
}

TEST(parallel_busy, "parallel: BUSY rises late, and a byte before its end is lost")
{
	try_busy(VMOD_20L203DA2M, 350 * US, 20);
	try_busy(VMOD_20S207DA4, 500 * US, 50);
	try_busy(VMOD_20S401DA1, 750 * US, 50);
}

TEST(parallel_bus, "parallel: /SEL, floating data, and a host that drives BUSY")
{
	start_parallel();
	parallel_write(LONG, 'x');
	after("", "", 0);
	drive(LONG, VMOD_PIN_BUSY, 0);
	faulted(BUS);
	drive(LONG, VMOD_PIN_SEL | VMOD_PIN_WR, 0);
	vmod_release(&m, m.now_ns, 0x01);
	drive(LONG, VMOD_PIN_WR, ~0);
	faulted(BUS);
}

static void start_m68(void)
{
	start(20T202DA1J);
	send("38 0c");
}

static void start_i80(void)
{
	start(20T202DA1J, .wiring = VMOD_I80);
	send("38 0c");
}

TEST(m68_times, "M68: pulse, cycle, set-up and hold times")
{
	TRY_STEPS(start_m68, { 0, DATA | VMOD_PIN_RS, 'A' | VMOD_PIN_RS, NULL },
		  { 20, VMOD_PIN_E, ~0, "set-up" }, { 230, VMOD_PIN_E, 0, "pulse" },
		  { 10, DATA, 0, "data hold" });
	TRY_STEPS(start_m68, { 0, DATA | VMOD_PIN_RS, 'A' | VMOD_PIN_RS, NULL },
		  { LONG, VMOD_PIN_E, ~0, NULL }, { 230, VMOD_PIN_E, 0, NULL },
		  { 10, VMOD_PIN_RS, 0, "hold" });
	TRY_STEPS(start_m68, { 0, DATA | VMOD_PIN_RS, 'A' | VMOD_PIN_RS, NULL },
		  { LONG, VMOD_PIN_E, ~0, NULL }, { 230, VMOD_PIN_E, 0, NULL },
		  { 270, VMOD_PIN_E, ~0, "cycle" });
	TRY_STEPS(start_m68, { 0, DATA | VMOD_PIN_RS, 'A' | VMOD_PIN_RS, NULL },
		  { LONG, VMOD_PIN_E, ~0, NULL }, { LONG, VMOD_PIN_E, 0, NULL },
		  { 230, VMOD_PIN_E, ~0, "gap" });
	drive(LONG, DATA, 'B');
	too_short("before E rose");
	drive(LONG, VMOD_PIN_RS, 0);
	too_short("during a strobe");
}

static void start_noritake(void)
{
	start(CU20025);
	send("38 0c");
}

TEST(noritake_times, "M68: Noritake's E is slower")
{
	TRY_STEPS(start_noritake, { 0, DATA | VMOD_PIN_RS, 'A' | VMOD_PIN_RS, NULL },
		  { 40, VMOD_PIN_E, ~0, "set-up" }, { 450, VMOD_PIN_E, 0, "pulse" },
		  { 10, DATA, 0, "data hold" });
	TRY_STEPS(start_noritake, { 0, DATA | VMOD_PIN_RS, 'A' | VMOD_PIN_RS, NULL },
		  { LONG, VMOD_PIN_E, ~0, NULL }, { 450, VMOD_PIN_E, 0, NULL },
		  { 550, VMOD_PIN_E, ~0, "cycle" });
}

TEST(i80_times, "i80: pulse, cycle, set-up and hold times")
{
	TRY_STEPS(start_i80, { 0, DATA, 'A', NULL }, { LONG, VMOD_PIN_RS, ~0, NULL },
		  { 10, VMOD_PIN_WR, 0, "set-up" }, { 30, VMOD_PIN_WR, ~0, "pulse" },
		  { 55, DATA, 0, "data hold" });
	TRY_STEPS(start_i80, { 0, VMOD_PIN_RS, ~0, NULL }, { LONG, VMOD_PIN_WR, 0, NULL },
		  { LONG, DATA, 'A', NULL }, { 55, VMOD_PIN_WR, ~0, "data set-up" },
		  { 100, VMOD_PIN_WR, 0, "gap" });
	TRY_STEPS(start_i80, { 0, DATA | VMOD_PIN_RS, 'A' | VMOD_PIN_RS, NULL },
		  { LONG, VMOD_PIN_WR, 0, NULL }, { 30, VMOD_PIN_WR, ~0, NULL },
		  { 170, VMOD_PIN_WR, 0, "cycle" });
}

TEST(bus_reads, "M68 and i80: reads take time, and the host must let go of the bus")
{
	start_m68();
	send("c5");
	drive(0, VMOD_PIN_RW, ~0);
	drive(LONG, VMOD_PIN_E, ~0);
	sense(159, DATA);
	too_short("before the data is out");
	expect(sense(1, DATA) == 0x45 && !m.faults.count);
	drive(LONG, VMOD_PIN_E, 0);
	drive(LONG, DATA, 0);
	drive(LONG, VMOD_PIN_E, ~0);
	faulted(BUS);

	start_i80();
	send("c5");
	drive(LONG, VMOD_PIN_RD, 0);
	drive(69, VMOD_PIN_RD, ~0);
	too_short("read pulse");
	drive(LONG, VMOD_PIN_RD, 0);
	expect(sense(70, DATA) == 0x45 && !m.faults.count);
	drive(LONG, VMOD_PIN_WR, 0);
	faulted(BUS);
}

/* End a strobe @ns from now. */
static void m68_write(__u64 ns, __u32 levels)
{
	drive(ns - 600, DATA | VMOD_PIN_RS | VMOD_PIN_RW, levels);
	drive(100, VMOD_PIN_E, ~0);
	drive(500, VMOD_PIN_E, 0);
}

TEST(m68_nibbles, "M68: four lines are DB4 to DB7")
{
	start(20T202DA1J, .four_lines = true);
	send("2 2 8 0 c");
	m68_write(LONG, VMOD_PIN_RS | 0x4f);
	m68_write(LONG, VMOD_PIN_RS | 0x1f);
	shows("A");
}

TEST(m68_busy, "readings: the 20T202DA1J may be busy as an HD44780 is")
{
	for (int with = 0; with < 2; with++) {
		start(20T202DA1J, .readings = with ? VMOD_BUSY_AS_HD44780 : 0);
		send("38 0c");
		m68_write(LONG, 0x01);
		m68_write(1520 * US - 1, VMOD_PIN_RS | 'a');
		if (with)
			faulted(BUSY);
		m68_write(LONG, VMOD_PIN_RS | 'b');
		m68_write(37 * US, VMOD_PIN_RS | 'c');
		shows(with ? "bc" : "abc");

		vmod_release(&m, m.now_ns + US, DATA);
		drive(US, VMOD_PIN_RS | VMOD_PIN_RW, VMOD_PIN_RW);
		drive(US, VMOD_PIN_E, ~0);
		check(with, sense(US, DATA) == (with ? 0x82 : 0x03));
	}
}

TEST(noritake_waits, "M68: Noritake's need 260 ms after power-on, and may need 5 ms after Clear")
{
	for (int hurry = 0; hurry < 2; hurry++) {
		start(CU16025, .readings = VMOD_BUSY_AS_HD44780);
		vmod_power(&m, 0, false);
		vmod_power(&m, 0, true);
		m68_write(260 * MS - hurry, 0x38);
		send("38 0c");
		m68_write(LONG, 0x01);
		m68_write(5 * MS - hurry, VMOD_PIN_RS | 'a');
		check(hurry, m.faults.of_kind[VMOD_FAULT_BUSY] == 2U * hurry);
		check(hurry, vmod_shows(&m, 0, hurry ? ' ' : 'a'));
	}
}

TEST(reset_line, "/RST: its shortest pulse, the wait after it, and modules that lack it")
{
	start(20L203DA2M);
	send("'a'");
	drive(0, VMOD_PIN_RST, 0);
	ignored("'b'", BUSY);
	drive(2 * US, VMOD_PIN_RST, ~0);
	shows("");
	drive(LONG, VMOD_PIN_RST, 0);
	drive(2 * US - 1, VMOD_PIN_RST, ~0);
	too_short("/RST");

	start_m68();
	vmod_reset_pulse(&m);
	expect(!glass()->brightness && m.count.resets == 1 && !m.faults.count);
	m68_write(100 * US - 1, 0x38);
	faulted(BUSY);

	start(20S207DA4);
	vmod_reset_pulse(&m);
	faulted(BUS);
}

TEST(test_line, "/TEST: the module is deaf while it is low, and starts afresh")
{
	start(20S207DA4);
	send("'a' 14");
	vmod_test_line(&m, true);
	expect(glass()->self_test && vmod_lit_dots(&m, 39));
	ignored("'b'", BUSY);
	vmod_test_line(&m, false);
	after("", "", 0);
	expect(glass()->cursor == VMOD_CURSOR_ON);
}
