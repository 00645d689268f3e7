// SPDX-License-Identifier: GPL-2.0
/*
 * The longest busy-wait on every wiring, from probe to unbind.
 *
 * Boot: -d tools/bench/spin.dts -a vfd_charlcd.enable=0
 */
#include "lib/bench.h"

#define GOAL_US		10

/* The controller polls while it clocks a byte, which at a Futaba's 500 kHz takes 16 µs. */
#define FUTABA_GOAL_US	20

/* The rig's I2C adapter polls through a short transfer. The driver itself never spins there. */
#define I2C_GOAL_US	35

#define FRAMES_EACH	4
#define REFRESH_MS	50

/* A display belongs to the first kind that fits its label. */
static const struct kind {
	const char *name, *labels;
	int goal_us;
} kinds[] = {
	{ "I2C", "*-i2c lcd-m* lcd-smbus", I2C_GOAL_US },
	{ "Parallel", "*-par*", GOAL_US },
	{ "M68 and i80, with the bus read", "t202-*-read cu20025-8", GOAL_US },
	{ "M68 and i80", "t202-* cu* lcd-gpio", GOAL_US },
	{ "spi-gpio", "ss42-gpio", GOAL_US },
	{ "SPI at 500 kHz", "md8-* sd16-*", FUTABA_GOAL_US },
	{ "SPI", "ss42-* *-spi", GOAL_US },
	{ "UART", "*", GOAL_US },
};

static const struct kind *kind_of(const struct display *d)
{
	const struct kind *kind = kinds;

	while (!display_matches(d, kind->labels))
		kind++;
	return kind;
}

static void show_workloads(struct display *d)
{
	for (int i = 0; i < WORKLOADS; i++) {
		const struct workload *w = workload_for(i, facts(d)->columns, facts(d)->rows);

		for (int j = 0; j < FRAMES_EACH; j++) {
			put(d, w->frames[j].text);
			must_show(d, w->frames[j].text);
		}
	}
}

/* A module that is never busy gives the driver no cause to sleep, and so try both. */
static void exercise(struct display *d, __u32 readings)
{
	sim(d, "readings %u", readings);
	display_bind(d);
	show_workloads(d);

	put(d, LCD "IŻółć\n");
	attr_set(d, "brightness", "50");
	attr_set(d, "refresh_ms", "%d", REFRESH_MS);
	sleep_ms(2 * REFRESH_MS);
	must_show(d, "Żółć");
	display_unbind(d);
}

static void start_counting(void)
{
	probe_write("longest_spin_ns", "0");
	probe_write("longest_run_ns", "0");
}

static double probe_us(const char *name)
{
	return (double)probe_read(name) / NS_PER_US;
}

static void kind_row(const struct kind *kind)
{
	unsigned int count = 0;
	double us;

	start_counting();
	for (struct display **d = display_list(); *d; d++) {
		if (kind_of(*d) != kind)
			continue;
		exercise(*d, VMOD_ALL_READINGS);
		if (vmod_readings_of(look(*d)->model) & VMOD_BUSY_AS_HD44780)
			exercise(*d, 0);
		count++;
	}
	if (!count)
		fail("no display is called %s", kind->labels);

	us = probe_us("longest_spin_ns");
	row("%s|%u|%.1f%s|%.1f", kind->name, count, us,
	    goal(us <= kind->goal_us, "%s: the longest spin is %.1f µs, at most %d", kind->name,
		 us, kind->goal_us), probe_us("longest_run_ns"));
}

/* Only a frame counts; its probe waits for longer still. */
static void hd44780_row(void)
{
	struct display *d = hd44780_start();
	const char *text = workload(0)->frames[0].text;

	sim(d, "clear");
	start_counting();
	replace(d->dev, text);
	must_show(d, text);
	if (probe_us("longest_spin_ns") <= GOAL_US)
		fail("the probe does not see hd44780's spins");
	row("hd44780|1|%.1f|%.1f", probe_us("longest_spin_ns"), probe_us("longest_run_ns"));
}

int main(void)
{
	for (struct display **d = display_list(); *d; d++)
		display_unbind(*d);

	row("Bus|wirings|longest spin, µs|most between two sleeps, µs");
	for (unsigned int i = 0; i < COUNT(kinds); i++)
		kind_row(&kinds[i]);
	hd44780_row();
	write_table();
}
