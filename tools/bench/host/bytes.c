// SPDX-License-Identifier: GPL-2.0
/* The bytes that reach each module for each workload, from its second frame on. */
#include "lib/host.h"

/* A workload may be this much over its goal. Their total may not. */
#define SLACK_PERCENT		2

/* What a steady picture may cost, over the bytes of commit fdf3701 */
#define STEADINESS_PERCENT	5

static const unsigned int goals[VMOD_MODELS][WORKLOADS] = {
	[VMOD_20S207DA4]	= { 311, 1827, 2257, 1649, 530, 3900 },
	[VMOD_20L203DA13]	= { 226, 2068, 866, 1852, 631, 3928 },
};

static const unsigned int released_totals[VMOD_MODELS] = {
	[VMOD_20L203DA2M] = 11679, [VMOD_20T202DA1J] = 11114, [VMOD_12SS42DA1] = 4969,
};

static unsigned int bytes_for(const struct wiring *wiring, const struct workload *w)
{
	start(wiring, 0);
	put(w->frames[0].text);
	vmod_clear_counters(&rig.vmod);
	for (int i = 1; i < FRAMES; i++)
		put(w->frames[i].text);
	return rig.vmod.count.bytes;
}

/* For frames in which every cell changes */
static unsigned int redraw_bytes(const struct wiring *wiring)
{
	static struct workload w;

	w = *workload_for(0, wiring->model->columns, wiring->model->rows);
	for (int i = 0; i < FRAMES; i++) {
		for (char *at = w.frames[i].text; *at; at++)
			*at = *at == '\n' ? '\n' : 'a' + i % 2;
	}
	return bytes_for(wiring, &w);
}

static void module_rows(const struct wiring *wiring)
{
	const unsigned int *limits = goals[wiring->config.model];
	unsigned int released = released_totals[wiring->config.model];
	unsigned int most = released * (100 + STEADINESS_PERCENT) / 100;
	unsigned int total = 0, redraw = redraw_bytes(wiring);
	const struct vfd_model *model = wiring->model;

	cell("%s", model->name);
	for (int i = 0; i < WORKLOADS; i++) {
		const struct workload *w = workload_for(i, model->columns, model->rows);
		unsigned int limit = limits[i] * (100 + SLACK_PERCENT) / 100 ?: redraw;
		unsigned int bytes = bytes_for(wiring, w);

		cell("%u%s", bytes, goal(bytes <= limit, "%s, %s: %u bytes, at most %u",
					 model->name, w->name, bytes, limit));
		total += bytes;
		most += limits[i];
	}

	if (most) {
		cell("%u%s", total, goal(total <= most, "%s, total: %u bytes, at most %u",
					 model->name, total, most));
		cell("%u", most);
	} else {
		cell("%u", total);
		cell("%s", "");
	}
	row("%u", WORKLOADS * redraw);

	if (limits[0]) {
		cell("- goal");
		for (int i = 0; i < WORKLOADS; i++)
			cell("%u", limits[i]);
		end_row();
	}
}

int main(void)
{
	workload_heads("Bytes");
	row("total|goal|full redraws");
	for_each_module()
		module_rows(wiring);
	write_table();
}
