// SPDX-License-Identifier: GPL-2.0
/*
 * The bytes on an I2C bus, addresses included, against the kernel's hd44780 on gpio-pcf857x;
 * and how long a 20x4 takes, and holds the bus. Each LCD has the slowest oscillator.
 *
 * Boot: -d tools/bench/i2c.dts
 */
#include "lib/bench.h"

#define GOAL_PER_BYTE		4.6
#define GOAL_RATIO		5
#define GOAL_SCREEN_MS		40
#define GOAL_TRANSFER_MS	12

#define CLOCKS_PER_BYTE		9

/* On the bus, and those that reached the controller */
struct bytes {
	unsigned int bus, taken;
};

/* Leaves the row open. Only our device can be synced; the other's write() waits. */
static struct bytes bytes_row(const char *name, struct display *d, const char *home)
{
	char text[2 * sizeof(struct frame)];
	struct bytes sum = {};

	cell("%s", name);
	for (int i = 0; i < WORKLOADS; i++) {
		for (int j = 0; j < FRAMES; j++) {
			strcpy(stpcpy(text, home), workload(i)->frames[j].text);
			replace(d->dev, text);
			if (!*home)
				display_sync(d);
			look(d);
			module_must_show(&d->shot.module, name, workload(i)->frames[j].text);
			if (!j)
				sim(d, "clear");
		}
		if (!*home && !faultless(d))
			fail("%s was driven wrongly", d->label);
		cell("%u", counters(d)->i2c_bytes);
		sum.bus += counters(d)->i2c_bytes;
		sum.taken += counters(d)->bytes;
	}
	cell("%u", sum.bus);
	return sum;
}

static void bytes_table(void)
{
	struct display *d = display_find("ours");
	struct bytes theirs, ours;
	double per_byte;

	attr_set(d, "refresh_ms", "0");
	shell("modprobe gpio-pcf857x");
	workload_heads("Bus bytes to a 20x2");
	row("total|for a byte|of hd44780");

	theirs = bytes_row("hd44780", hd44780_start(), CSI "H");
	row("%.1f", (double)theirs.bus / theirs.taken);

	ours = bytes_row("vfd-i2c", d, "");
	per_byte = (double)ours.bus / ours.taken;
	cell("%.2f%s", per_byte,
	     goal(per_byte <= GOAL_PER_BYTE, "I2C: %.2f bus bytes for a byte, at most %.1f",
		  per_byte, GOAL_PER_BYTE));
	row("1/%.1f%s", (double)theirs.bus / ours.bus,
	    goal(ours.bus * GOAL_RATIO <= theirs.bus, "I2C: %u bus bytes, at most 1/%d of %u",
		 ours.bus, GOAL_RATIO, theirs.bus));
	write_table();
}

/* From the write() of a screen in which every cell changes, to the last change on the glass */
static double screen_ms(struct display *d, char letter)
{
	struct frame frame = {};
	__u64 start_ns;

	for (int i = 0; i < MOST_ROWS * (COLUMNS + 1) - 1; i++)
		frame.text[i] = i % (COLUMNS + 1) == COLUMNS ? '\n' : letter;
	start_ns = now_ns();
	put(d, frame.text);
	must_show(d, frame.text);
	return (double)(counters(d)->last_change_ns - start_ns) / NS_PER_MS;
}

/* The module's counters run from its power-on, through the probe, glyphs and refreshes. */
static void speed_row(const char *label, unsigned int khz)
{
	struct display *d = display_find(label);
	double full_ms, longest_ms;

	for (int i = 0; i < WORKLOADS; i++) {
		const struct workload *w = workload_for(i, COLUMNS, MOST_ROWS);

		for (int j = 0; j < FRAMES; j++) {
			put(d, w->frames[j].text);
			must_show(d, w->frames[j].text);
		}
	}
	put(d, "Żółć, Хлеб");
	sleep_ms(3 * attr_int(d, "refresh_ms"));
	must_show(d, "Żółć, Хлеб");

	attr_set(d, "refresh_ms", "0");
	screen_ms(d, 'a');
	full_ms = screen_ms(d, 'b');
	longest_ms = (counters(d)->i2c_longest * CLOCKS_PER_BYTE + 2.0) / khz;

	cell("%u kHz", khz);
	cell("%.1f%s", full_ms,
	     goal(full_ms <= GOAL_SCREEN_MS, "%u kHz: a screen takes %.1f ms, at most %d", khz,
		  full_ms, GOAL_SCREEN_MS));
	cell("%.1f%s", longest_ms,
	     goal(longest_ms <= GOAL_TRANSFER_MS, "%u kHz: a transfer takes %.1f ms, at most %d",
		  khz, longest_ms, GOAL_TRANSFER_MS));
	row("%u", d->shot.faults);
}

int main(void)
{
	bytes_table();

	row("A 20x4|a full screen, ms|the longest transfer, ms|timing faults");
	speed_row("standard", 100);
	speed_row("fast", 400);
	speed_row("fast-plus", 1000);
	write_table();
}
