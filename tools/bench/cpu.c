// SPDX-License-Identifier: GPL-2.0
/*
 * CPU time a frame on the 4-bit 20T202DA1J, against the kernel's hd44780 on the
 * same wiring. It is all the time for which the guest was not idle.
 *
 * Boot: -d tools/sim/dts/spares.dts -m vfd-sim -a vfd_charlcd.enable=0
 */
#include "lib/bench.h"

#define FRAME_MS	50
#define GOAL_RATIO	20

/* The module is only copied while the clock runs, and judged afterwards. */
static double cpu_us(struct display *d, const struct workload *w, const char *home)
{
	static struct sim_snapshot shots[FRAMES];
	static char texts[FRAMES][2 * sizeof(struct frame)];
	__u64 start_ns = 0, spent_ns;
	char path[64];
	int fd;

	snprintf(path, sizeof(path), SIM_DIR "%s/snapshot", d->label);
	fd = open(path, O_RDONLY);
	memset(shots, 0, sizeof(shots));
	for (int i = 0; i < FRAMES; i++)
		strcpy(stpcpy(texts[i], home), w->frames[i].text);

	for (int i = 0; i < FRAMES; i++) {
		replace(d->dev, texts[i]);
		sleep_ms(FRAME_MS);
		if (pread(fd, &shots[i], sizeof(*shots), 0) != sizeof(*shots))
			fail("%s: %m", path);
		if (!i)
			start_ns = busy_ns();
	}
	spent_ns = busy_ns() - start_ns;
	close(fd);

	for (int i = 0; i < FRAMES; i++)
		module_must_show(&shots[i].module, d->label, w->frames[i].text);
	if (shots[FRAMES - 1].faults != shots[0].faults)
		fail("%s: %s", d->label, shots[FRAMES - 1].fault);
	return (double)spent_ns / NS_PER_US / (FRAMES - 1);
}

/* Returns the mean, and leaves the row open. */
static double driver_row(const char *name, struct display *d, const char *home)
{
	double mean_us = 0;

	cell("%s", name);
	for (int i = 0; i < WORKLOADS; i++) {
		double us = cpu_us(d, workload(i), home);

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

	cell("µs a frame");
	for (int i = 0; i < WORKLOADS; i++)
		cell("%s", workload(i)->name);
	row("mean|of hd44780");

	theirs_us = driver_row("hd44780", hd44780_start(), CSI "H");
	end_row();
	ours_us = driver_row("vfd-gpio", d, "");
	row("1/%.1f%s", theirs_us / ours_us,
	    goal(ours_us * GOAL_RATIO <= theirs_us,
		 "CPU: %.0f µs a frame, at most 1/%d of hd44780's %.0f", ours_us, GOAL_RATIO,
		 theirs_us));
	row("- goal|||||||%.0f|1/%d", theirs_us / GOAL_RATIO, GOAL_RATIO);

	if (!faultless(d))
		fail("the module was driven too fast");
	write_table();
}
