// SPDX-License-Identifier: GPL-2.0
/*
 * The bytes that the kernel driver sends a 20S207DA4 against LCDproc's, for each
 * workload from its second frame on.
 *
 * Boot: -d tools/rig/sim/dts/five.dts -p lcdproc -f tools/bench/LCDd.conf
 */
#include "lib/bench.h"

#define GOAL_PERCENT	81

static unsigned int driver_bytes(const struct workload *w)
{
	struct display *d = display_find("da4-1200");

	/* No workload inherits a mode from the one before. */
	display_unbind(d);
	display_bind(d);
	attr_set(d, "refresh_ms", "0");

	for (int i = 0; i < FRAMES; i++) {
		put(d, w->frames[i].text);
		must_show(d, w->frames[i].text);
		if (!i)
			sim(d, "clear");
	}
	return bytes_sent(d);
}

/* Returns the total, and leaves the row open. */
static unsigned int bytes_row(const char *name, unsigned int (*count)(const struct workload *w))
{
	unsigned int total = 0;

	cell("%s", name);
	for (int i = 0; i < WORKLOADS; i++) {
		unsigned int bytes = count(workload(i));

		cell("%u", bytes);
		total += bytes;
	}
	cell("%u", total);
	return total;
}

int main(void)
{
	unsigned int theirs, ours;

	workload_heads("Bytes to a 20S207DA4");
	row("total|of LCDproc");

	theirs = bytes_row("LCDproc", lcdproc_bytes);
	end_row();
	ours = bytes_row("vfd-serdev", driver_bytes);
	row("%.3f%s", (double)ours / theirs,
	    goal(100 * ours <= GOAL_PERCENT * theirs,
		 "20S207DA4: %u bytes, at most %d%% of LCDproc's %u", ours, GOAL_PERCENT, theirs));
	write_table();
}
