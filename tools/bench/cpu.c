// SPDX-License-Identifier: GPL-2.0
/*
 * CPU time a frame on the 4-bit 20T202DA1J, against the kernel's hd44780 on the
 * same wiring. It is all the time for which the guest was not idle.
 *
 * Boot: -d tools/rig/sim/dts/spares.dts -m vfd-sim -a vfd_charlcd.enable=0
 */
#include "lib/bench.h"

#define FRAME_MS	50
#define GOAL_RATIO	20

/* hd44780 sends every cell whatever has changed, and its spins are slow to emulate. */
#define HD44780_FRAMES	6

/* The module is only copied while the clock runs, and judged afterwards. */
static double cpu_us(struct display *d, const struct workload *w, const char *home, int frames)
{
	static struct sim_snapshot shots[FRAMES];
	static char texts[FRAMES][2 * sizeof(struct frame)];
	__u64 start_ns = 0, end_ns, meter_ns;
	char path[64];
	int fd;

	snprintf(path, sizeof(path), SIM_DIR "%s/snapshot", d->label);
	fd = open(path, O_RDONLY);
	memset(shots, 0, sizeof(shots));
	for (int i = 0; i < frames; i++)
		strcpy(stpcpy(texts[i], home), w->frames[i].text);

	for (int i = 0; i < frames; i++) {
		replace(d->dev, texts[i]);
		sleep_ms(FRAME_MS);
		if (pread(fd, &shots[i], sizeof(*shots), 0) != sizeof(*shots))
			fail("%s: %m", path);
		if (!i)
			start_ns = busy_ns();
	}
	end_ns = busy_ns();
	meter_ns = busy_ns() - end_ns;
	close(fd);

	for (int i = 0; i < frames; i++)
		module_must_show(&shots[i].module, d->label, w->frames[i].text);
	if (shots[frames - 1].faults != shots[0].faults)
		fail("%s: %s", d->label, shots[frames - 1].fault);
	return (double)(end_ns - start_ns - meter_ns) / NS_PER_US / (frames - 1);
}

/* Returns the mean, and leaves the row open. */
static double driver_row(const char *name, struct display *d, const char *home, int frames)
{
	double mean_us = 0;

	cell("%s", name);
	for (int i = 0; i < WORKLOADS; i++) {
		double us = cpu_us(d, workload(i), home, frames);

		cell("%.0f", us);
		mean_us += us / WORKLOADS;
	}
	cell("%.0f", mean_us);
	return mean_us;
}

int main(void)
{
	double theirs_us, ours_us;
	struct display *d;

	shell("modprobe vfd-gpio");
	d = display_find("t202-m68-4");
	attr_set(d, "refresh_ms", "0");

	workload_heads("µs a frame");
	row("mean|of hd44780");

	theirs_us = driver_row("hd44780", hd44780_start(), CSI "H", HD44780_FRAMES);
	end_row();
	ours_us = driver_row("vfd-gpio", d, "", FRAMES);
	row("1/%.1f%s", theirs_us / ours_us,
	    goal(ours_us * GOAL_RATIO <= theirs_us,
		 "CPU: %.0f µs a frame, at most 1/%d of hd44780's %.0f", ours_us, GOAL_RATIO,
		 theirs_us));

	if (!faultless(d))
		fail("the module was driven too fast");
	write_table();
}
