// SPDX-License-Identifier: GPL-2.0
/*
 * The simulator's module: libvfd's way to it, and its glass at this instant.
 */

#include <err.h>
#include <sys/eventfd.h>

#include "simulator.h"

#define CURSOR_BLINK_MS		500
#define SELF_TEST_DRAW_MS	250
#define OUTPUT_RETRY_MS		50U

/* @name is MODEL[,SETTING=VALUE]... */
void glass_open(struct simulator *sim, const char *name)
{
	struct vfd_spec spec;

	virtual_bus_init(&sim->driven, &spec, name);
	if (*spec.device)
		fail(STATUS_USAGE, "a simulator has no device; leave out ':%s'", spec.device);

	sim->driven.sent = eventfd(0, EFD_NONBLOCK | EFD_CLOEXEC);
	watch(&sim->server, sim->driven.sent, NULL);
	spec.device = "simulator";
	must(vfd_result(vfd_direct_open(&spec, &sim->driven.bus, &sim->server.vfd)));

	/* This module never needs healing, so an idle simulator need never wake. */
	if (!vfd_spec_take(&spec, "refresh_ms"))
		must(vfd_set(sim->server.vfd, "refresh_ms", "0"));
	must(vfd_sync(sim->server.vfd));
	sim->server.vfd->changed = true;
}

/* Print @module's last fault, if it has more than the *@named that were printed. */
void name_fault(const struct vmod *module, u32 *named)
{
	const struct vmod_fault *fault = &module->faults.last;

	if (*named != module->faults.count)
		warnx("fault %u: %s (%u, or %#04x)", module->faults.count, fault->text,
		      fault->value, fault->value);
	*named = module->faults.count;
}

/* The module that was written to last is drawn. Bytes on the pty clear &vfd.changed for that. */
static void read_glass(struct simulator *sim, struct vmod_glass *glass)
{
	struct vmod *module = sim->server.vfd->changed ? &sim->driven.module : &sim->serial.module;

	pthread_mutex_lock(&sim->driven.lock);
	name_fault(&sim->driven.module, &sim->driven_faults);
	vmod_advance(module, vfd_now_ns());
	vmod_glass(module, glass);
	pthread_mutex_unlock(&sim->driven.lock);
}

/* Is it the dark half of a blink? @lasts_ms is cut to when this half ends. */
static bool is_blinked_off(unsigned int half_ms, unsigned int *lasts_ms)
{
	u64 now = now_ms();
	unsigned int left_ms = half_ms - now % half_ms;

	*lasts_ms = min(*lasts_ms ?: left_ms, left_ms);
	return now / half_ms % 2;
}

/*
 * Draw the glass, with the blinking that a module does by itself. Returns in
 * how many ms it must be drawn again even if nothing is sent, or 0 for never.
 */
int glass_show(struct simulator *sim)
{
	unsigned int cell, lasts_ms;
	struct vmod_glass glass;

	read_glass(sim, &glass);
	lasts_ms = glass.self_test ? SELF_TEST_DRAW_MS : 0;

	if (glass.cursor == VMOD_CURSOR_BLINK && sim->terminal.live)
		glass.cursor = is_blinked_off(CURSOR_BLINK_MS, &lasts_ms) ? VMOD_CURSOR_OFF :
									    VMOD_CURSOR_ON;
	if (glass.blink_ms && is_blinked_off(glass.blink_ms, &lasts_ms)) {
		for (cell = 0; cell < glass.columns * glass.rows; cell++)
			glass.cell[cell] = (struct vmod_cell){};
		glass.cursor = VMOD_CURSOR_OFF;
		glass.marks = 0;
	}

	if (!terminal_draw(sim, &glass))
		lasts_ms = min(lasts_ms ?: OUTPUT_RETRY_MS, OUTPUT_RETRY_MS);
	return lasts_ms;
}
