// SPDX-License-Identifier: GPL-2.0
/*
 * The worker's loop, on the rig's port.
 */
#include "common.h"

#define work(ms)	rig_work(&rig, ms)

static void start(enum vmod_model model)
{
	rig_init(&rig, &wirings[model], 0, 0);
	expect(!work(100));
	vfd_loop_start(&rig.loop);
	expect(work(100) == 1);
}

TEST(loop_jobs, "the loop sends a frame for a change, refreshes, and otherwise sleeps")
{
	start(VMOD_20T202DA1J);
	type("a");
	expect(work(5000) == 1 && vmod_shows(&rig.vmod, 0, 'a'));
	power_cycle();
	expect(work(6000) && vmod_shows(&rig.vmod, 0, 'a'));

	rig.loop.display.settings.refresh_ms = 0;
	expect(vfd_loop_request(&rig.loop, rig_ms(&rig)) == 1 && !rig.loop.completed);
	expect(work(100000) == 1 && rig.loop.completed == 1);
	expect(vfd_loop_due_ms(&rig.loop) == VFD_NEVER);
}

TEST(loop_backs_off, "after an error it tries once a second, or when a frame is asked for")
{
	start(VMOD_20T202DA1J);
	rig.error = -EIO;
	type("a");
	expect(work(100) == 1 && rig.loop.error == -EIO);
	type("b");
	expect(!work(100));
	vfd_loop_request(&rig.loop, rig_ms(&rig));
	expect(work(100) == 1 && rig.loop.completed == 1);
	expect(work(3000) == 3);

	rig.error = 0;
	expect(work(1000) == 1 && !rig.loop.error && vmod_shows(&rig.vmod, 0, 'b'));
}

TEST(loop_parks, "its last frame is lit or dark, and outlasts a self-test")
{
	start(VMOD_20L203DA13);
	type("a");
	vfd_loop_park(&rig.loop, 0, rig_ms(&rig));
	expect(work(30000) == 1 && vmod_shows(&rig.vmod, 0, 'a'));

	vfd_loop_start(&rig.loop);
	expect(!vfd_attr_store(&rig.loop.display, VFD_ATTR_TEST, "self-test", rig_ms(&rig)));
	work(1000);
	vfd_loop_park(&rig.loop, VFD_PARK_DARK, rig_ms(&rig));
	expect(work(30000) == 1 && !vmod_brightness(&rig.vmod) && !rig.vmod.faults.count);
}

TEST(loop_hurries, "in a hurry, as for a reboot, it does not wait for a self-test")
{
	u64 start_ms;

	start(VMOD_20L203DA13);
	expect(!vfd_attr_store(&rig.loop.display, VFD_ATTR_TEST, "self-test", rig_ms(&rig)));
	rig.loop.changed = true;
	work(1000);
	start_ms = rig_ms(&rig);
	vfd_loop_park(&rig.loop, VFD_PARK_DARK | VFD_PARK_HURRY, start_ms);
	expect(!work(0) && rig.loop.phase == VFD_PARKED && rig_ms(&rig) == start_ms);
	expect(!rig.vmod.faults.count);
}
