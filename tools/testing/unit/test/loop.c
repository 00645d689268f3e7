// SPDX-License-Identifier: GPL-2.0
/*
 * The worker's loop, on the rig's port.
 */
#include "../../../../drivers/engine/panel/loop.h"
#include "common.h"

static struct vfd_loop loop;

/* Run the worker whenever it is due, for @ms. Returns how many jobs it did. */
static unsigned int work(u64 ms)
{
	u64 end_ms = rig_ms(&rig) + ms;
	unsigned int jobs = 0;

	while (vfd_loop_due_ms(&loop) <= end_ms) {
		vmod_advance(&rig.vmod, vfd_loop_due_ms(&loop) * NS_PER_MS);
		for (; vfd_loop_next(&loop, rig_ms(&rig)); jobs++)
			vfd_loop_work(&loop, rig_ms(&rig));
	}
	vmod_advance(&rig.vmod, end_ms * NS_PER_MS);
	return jobs;
}

static void start(enum vmod_model model)
{
	rig_init(&rig, &wirings[model], 0, 0);
	memset(&loop, 0, sizeof(loop));
	expect(vfd_loop_init(&loop, rig.wiring->model, &rig.port, rig.arrays, 0) <=
	       sizeof(rig.arrays));
	expect(!work(100));
	vfd_loop_start(&loop);
	expect(work(100) == 1);
}

static void type(const char *text)
{
	struct vfd_writer writer;

	vfd_writer_open(&writer, &loop.display, true);
	write_to(&writer, text);
	loop.changed = vfd_writer_close(&writer, rig_ms(&rig));
}

TEST(loop_jobs, "the loop sends a frame for a change, refreshes, and otherwise sleeps")
{
	start(VMOD_20T202DA1J);
	type("a");
	expect(work(5000) == 1 && vmod_shows(&rig.vmod, 0, 'a'));
	power_cycle();
	expect(work(6000) && vmod_shows(&rig.vmod, 0, 'a'));

	loop.display.settings.refresh_ms = 0;
	expect(vfd_loop_request(&loop, rig_ms(&rig)) == 1 && !loop.completed);
	expect(work(100000) == 1 && loop.completed == 1);
	expect(vfd_loop_due_ms(&loop) == VFD_NEVER);
}

TEST(loop_backs_off, "after an error it tries once a second, or when a frame is asked for")
{
	start(VMOD_20T202DA1J);
	rig.error = -EIO;
	type("a");
	expect(work(100) == 1 && loop.error == -EIO);
	type("b");
	expect(!work(100));
	vfd_loop_request(&loop, rig_ms(&rig));
	expect(work(100) == 1 && loop.completed == 1);
	expect(work(3000) == 3);

	rig.error = 0;
	expect(work(1000) == 1 && !loop.error && vmod_shows(&rig.vmod, 0, 'b'));
}

TEST(loop_parks, "its last frame is lit or dark, and outlasts a self-test")
{
	start(VMOD_20L203DA13);
	type("a");
	vfd_loop_park(&loop, false, rig_ms(&rig));
	expect(work(30000) == 1 && vmod_shows(&rig.vmod, 0, 'a'));

	vfd_loop_start(&loop);
	expect(!vfd_attr_store(&loop.display, VFD_ATTR_TEST, "self-test", rig_ms(&rig)));
	work(1000);
	vfd_loop_park(&loop, true, rig_ms(&rig));
	expect(work(30000) == 1 && !vmod_brightness(&rig.vmod) && !rig.vmod.faults.count);
}
