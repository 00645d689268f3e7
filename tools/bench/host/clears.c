// SPDX-License-Identifier: GPL-2.0
/* What a clear before each frame costs, as in ": > /dev/vfd0; printf FRAME > /dev/vfd0". */
#include "lib/host.h"

#define SLACK_PERCENT	1
#define GAP_MS		50	/* from the clear to the text, as a till takes */
#define FRAME_MS	1000

/* Neither a descriptor's close nor its caller syncs. */
static void redirect(const char *text)
{
	struct vfd_writer writer;

	vfd_writer_open(&writer, &rig.loop.display, true);
	if (text)
		vfd_writer_write(&writer, (const u8 *)text, strlen(text), rig_ms(&rig));
	vfd_writer_close(&writer, rig_ms(&rig));
}

static void show(const char *text, bool clears)
{
	if (clears)
		redirect(NULL);
	rig_run(&rig, GAP_MS);
	redirect(text);
	rig_run(&rig, FRAME_MS);
	send_step();
}

/* With a @step of 0, the first frame comes again and again. */
static unsigned int bytes_for(const struct wiring *wiring, unsigned int step, bool clears)
{
	unsigned int bytes = 0;

	for (int n = 0; n < WORKLOADS; n++) {
		const struct workload *w = workload_for(n, wiring->model->columns,
							wiring->model->rows);

		start(wiring, 0);
		put(w->frames[0].text);
		vmod_clear_counters(&rig.vmod);
		for (int i = 1; i < FRAMES; i++)
			show(w->frames[i * step].text, clears);
		bytes += rig.vmod.count.bytes;
	}
	return bytes;
}

int main(void)
{
	row("Bytes for the six workloads|without clears|with clears|unchanged frames, with clears");
	for_each_module() {
		unsigned int without = bytes_for(wiring, 1, false);
		unsigned int with = bytes_for(wiring, 1, true);
		unsigned int unchanged = bytes_for(wiring, 0, true);
		const char *name = wiring->model->name;

		cell("%s", name);
		cell("%u", without);
		cell("%u%s", with, goal(100 * with <= (100 + SLACK_PERCENT) * without,
					"%s: %u bytes with clears, %u without",
					name, with, without));
		row("%u%s", unchanged,
		    goal(!unchanged, "%s: %u bytes for unchanged frames", name, unchanged));
	}
	write_table();
}
