// SPDX-License-Identifier: GPL-2.0
/* The bytes that reach each module for each workload, from its second frame on. */
#include "lib/host.h"

/* What release 1.1.0 takes. A module's total may be SLACK_PERCENT more. */
static const unsigned int released[VMOD_MODELS] = {
	[VMOD_20L203DA2M] = 12250,	[VMOD_20S207DA4] = 10020,	[VMOD_20L203DA13] = 9133,
	[VMOD_20T202DA1J] = 11542,	[VMOD_12SS42DA1] = 4969,	[VMOD_20T202DA2JA] = 23084,
	[VMOD_20S401DA1] = 26535,	[VMOD_CU16025] = 9773,		[VMOD_CU20025] = 11542,
	[VMOD_CU20045] = 23116,		[VMOD_8_MD_06INKM] = 3726,	[VMOD_16_SD_13GINK] = 6036,
	[VMOD_ESCPOS] = 13128,
};

#define SLACK_PERCENT	3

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

static void module_row(const struct wiring *wiring)
{
	unsigned int total = 0, redraw = redraw_bytes(wiring);
	unsigned int most = released[wiring->config.model] * (100 + SLACK_PERCENT) / 100;
	const struct vfd_model *model = wiring->model;

	cell("%s", model->name);
	for (int i = 0; i < WORKLOADS; i++) {
		const struct workload *w = workload_for(i, model->columns, model->rows);
		unsigned int bytes = bytes_for(wiring, w);

		cell("%u%s", bytes, goal(bytes <= redraw, "%s, %s: %u bytes, at most a redraw's %u",
					 model->name, w->name, bytes, redraw));
		total += bytes;
	}

	row("%u%s|%u", total, !most ? "" :
	    goal(total <= most, "%s, total: %u bytes, at most %u", model->name, total, most),
	    WORKLOADS * redraw);
}

int main(void)
{
	workload_heads("Bytes");
	row("total|full redraws");
	for_each_module()
		module_row(wiring);
	write_table();
}
