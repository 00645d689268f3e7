// SPDX-License-Identifier: GPL-2.0
/*
 * Bytes on the wire for each workload, from its second frame on.
 *
 * Boot: -d tools/rig/sim/dts/five.dts -p lcdproc -f tools/bench/LCDd.conf
 */
#include "lib/bench.h"

/* On any one workload, but not on their total */
#define SLACK_PERCENT		2

#define LCDPROC_PERCENT		80

/**
 * struct module - a row of the table
 * @label: Its socket.
 * @redraw: The bytes of a full frame: every cell, and the cheapest way to the
 *	first cell of each row that the one before does not run into.
 * @limits: The goals, if it has any but to beat @redraw.
 */
struct module {
	const char *label;
	unsigned int redraw;
	unsigned int limits[WORKLOADS];
};

static const struct module modules[] = {
	{ "da4-1200", 2 + 40, { 311, 1827, 2257, 1649, 530, 3900 } },
	{ "da13-9600", 1 + 40, { 226, 2068, 866, 1852, 631, 3928 } },
	{ "da2m-9600", 2 + 40 },
	{ "t202-m68-4", 2 * (1 + 20) },
	{ "ss42-spi", 1 + 12 },
};

static unsigned int lcdproc_row(void)
{
	unsigned int total = 0;

	cell("LCDproc on the 20S207DA4");
	for (int i = 0; i < WORKLOADS; i++) {
		unsigned int bytes = lcdproc_bytes(workload(i));

		cell("%u", bytes);
		total += bytes;
	}
	row("%u", total);
	return total;
}

static unsigned int driver_bytes(struct display *d, unsigned int index)
{
	const struct workload *w = workload_for(index, facts(d)->columns, facts(d)->rows);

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

static unsigned int limits_total(const struct module *m)
{
	unsigned int total = 0;

	for (int i = 0; i < WORKLOADS; i++)
		total += m->limits[i];
	return total;
}

static void module_rows(const struct module *m, unsigned int lcdproc)
{
	unsigned int total = 0, redraw = m->redraw * (FRAMES - 1);
	struct display *d = display_find(m->label);
	const char *model = facts(d)->model, *mark = "";
	bool has_peer = look(d)->model == VMOD_20S207DA4;

	cell("%s", model);
	for (int i = 0; i < WORKLOADS; i++) {
		unsigned int limit = m->limits[i] * (100 + SLACK_PERCENT) / 100 ?: redraw;
		unsigned int bytes = driver_bytes(d, i);

		cell("%u%s", bytes, goal(bytes <= limit, "%s, %s: %u bytes, at most %u", model,
					 workload(i)->name, bytes, limit));
		total += bytes;
	}
	if (limits_total(m))
		mark = goal(total <= limits_total(m), "%s, total: %u bytes, at most %u", model,
			    total, limits_total(m));
	cell("%u%s", total, mark);
	if (has_peer)
		cell("%.3f%s", (double)total / lcdproc,
		     goal(100 * total <= LCDPROC_PERCENT * lcdproc,
			  "%s, total: %u bytes, at most %d%% of LCDproc's %u", model, total,
			  LCDPROC_PERCENT, lcdproc));
	end_row();

	cell("- %s", limits_total(m) ? "goal" : "full redraw");
	for (int i = 0; i < WORKLOADS; i++)
		cell("%u", m->limits[i] ?: redraw);
	cell("%u", limits_total(m) ?: WORKLOADS * redraw);
	if (has_peer)
		cell("%.3f", LCDPROC_PERCENT / 100.0);
	end_row();
}

int main(void)
{
	unsigned int lcdproc;

	cell("Bytes");
	for (int i = 0; i < WORKLOADS; i++)
		cell("%s", workload(i)->name);
	row("total|of LCDproc");

	lcdproc = lcdproc_row();
	for (unsigned int i = 0; i < COUNT(modules); i++)
		module_rows(&modules[i], lcdproc);
	write_table();
}
