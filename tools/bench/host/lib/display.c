// SPDX-License-Identifier: GPL-2.0
/* Drives the display, and ends the section if its glass is wrong or it counts a fault. */
#include "host.h"

struct rig rig;

static void must_be_right(int result)
{
	const char *complaint = result ? strerror(-result) : judge(&rig);

	if (complaint)
		errx(1, "%s", complaint);
}

void start(const struct wiring *wiring, u32 readings)
{
	rig_probe(&rig, wiring, readings, 0);
	set("refresh_ms", "0");
}

void set(const char *name, const char *value)
{
	must_be_right(rig_set(&rig, name, value));
}

void put(const char *text)
{
	must_be_right(rig_write(&rig, text));
}

void await_step(void)
{
	if (rig_due_ms(&rig) == VFD_NEVER)
		errx(1, "nothing moves on %s", rig.wiring->name);
	vmod_advance(&rig.vmod, rig_due_ms(&rig) * NS_PER_MS);
}

void send_step(void)
{
	must_be_right(rig_update(&rig));
}
