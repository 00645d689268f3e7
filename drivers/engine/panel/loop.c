// SPDX-License-Identifier: GPL-2.0
/*
 * What to do next, and when: for the kernel's worker and libvfd's thread alike.
 */

#include "loop.h"

#define PROBE_PERIOD_MS	1000

/* @loop must be zeroed, and starts parked. Returns the size of @block; see arena.h. */
size_t vfd_loop_init(struct vfd_loop *loop, const struct vfd_model *model, struct vfd_port *port,
		     void *block, u64 now_ms)
{
	struct vfd_arena arena = { .block = block };

	loop->model = *model;
	vfd_model_fit(&loop->model, port);
	model = &loop->model;

	vfd_display_init(&loop->display, model, port, &arena, now_ms);
	vfd_view_init(&loop->view, model, &arena);
	vfd_panel_init(&loop->panel, model, port, &arena);
	return arena.used;
}

/* Begin with a reset, whatever the module has been through. The worker must be idle. */
void vfd_loop_start(struct vfd_loop *loop)
{
	vfd_panel_forget(&loop->panel);
	loop->phase = VFD_RUNNING;
	loop->changed = true;

	/* The probe comes first, so that a power cut during a suspend is not an error. */
	loop->probe_ms = 0;
}

/* Have a last frame sent. */
void vfd_loop_park(struct vfd_loop *loop, unsigned int flags, u64 now_ms)
{
	if (loop->phase == VFD_RUNNING) {
		vfd_loop_request(loop, now_ms);
		loop->phase = VFD_PARKING;
		loop->parking = flags;
	}
}

/* Have all that was written sent now. That is done when &vfd_loop.completed reaches the result. */
unsigned long vfd_loop_request(struct vfd_loop *loop, u64 now_ms)
{
	vfd_display_publish(&loop->display, VFD_ALL_SCREENS, now_ms);
	loop->changed = true;
	return ++loop->requested;
}

/*
 * A module on a bus that can tell is probed once a second. Without that, still text
 * would be missing from a power cut until the next refresh. After an error there is
 * no need to probe, as the frame is tried again just as often.
 */
static u64 probe_due_ms(const struct vfd_loop *loop)
{
	if (!loop->panel.shadow.wire.port->probe || loop->phase != VFD_RUNNING || loop->error ||
	    !loop->view.settings.refresh_ms)
		return VFD_NEVER;
	return loop->probe_ms;
}

/* When the worker has to run: 0 for now, or %VFD_NEVER. */
u64 vfd_loop_due_ms(const struct vfd_loop *loop)
{
	if (loop->phase == VFD_PARKED)
		return VFD_NEVER;
	if (loop->changed)
		return 0;
	return min(min(loop->due_ms, probe_due_ms(loop)), vfd_display_publish_ms(&loop->display));
}

static enum vfd_job first_job(struct vfd_loop *loop, u64 now_ms)
{
	if (loop->phase == VFD_PARKED)
		return VFD_JOB_NONE;
	if (now_ms >= probe_due_ms(loop))
		return VFD_JOB_PROBE;

	loop->changed = false;
	loop->ticket = loop->requested;
	if (loop->phase == VFD_PARKING) {
		loop->phase = VFD_PARKED;
		if (loop->parking & VFD_PARK_HURRY && now_ms < loop->panel.deaf_until_ms)
			return VFD_JOB_NONE;
		vfd_view_still(&loop->view, &loop->display, loop->parking & VFD_PARK_DARK, now_ms);
		return VFD_JOB_LAST_FRAME;
	}
	loop->due_ms = vfd_view_take(&loop->view, &loop->display, now_ms);

	/* Mere writes do not hasten a retry: each can take a time-out, and SPI logs each. */
	if (loop->error && loop->ticket == loop->completed &&
	    now_ms < vfd_panel_due_ms(&loop->panel))
		return VFD_JOB_NONE;
	return VFD_JOB_FRAME;
}

/* A failed probe leads to a reset, which either restores the text or records the error. */
static enum vfd_job job_after_probe(struct vfd_loop *loop, u64 now_ms)
{
	loop->probe_ms = now_ms + PROBE_PERIOD_MS;
	if (loop->result) {
		vfd_panel_forget(&loop->panel);
		loop->changed = true;
	}
	return now_ms < vfd_loop_due_ms(loop) ? VFD_JOB_NONE : first_job(loop, now_ms);
}

static enum vfd_job following_job(struct vfd_loop *loop, u64 now_ms)
{
	if (loop->job == VFD_JOB_PROBE)
		return job_after_probe(loop, now_ms);
	if (loop->result == -EINPROGRESS)
		return VFD_JOB_NONE;

	loop->error = loop->result;
	loop->completed = loop->ticket;
	if (loop->job != VFD_JOB_FRAME || loop->error || now_ms < vfd_panel_due_ms(&loop->panel))
		return VFD_JOB_NONE;

	loop->text_waits = loop->changed || now_ms >= loop->due_ms ||
			   vfd_display_publish_ms(&loop->display) != VFD_NEVER;
	return VFD_JOB_REFRESH;
}

/* Record how the last job went, and choose the next. Returns false if the run is over. */
bool vfd_loop_next(struct vfd_loop *loop, u64 now_ms)
{
	loop->job = loop->job ? following_job(loop, now_ms) : first_job(loop, now_ms);
	if (!loop->job)
		loop->due_ms = min(loop->due_ms, vfd_panel_due_ms(&loop->panel));
	return loop->job;
}

/* Do that job. It blocks for as long as the port does. */
void vfd_loop_work(struct vfd_loop *loop, u64 now_ms)
{
	struct vfd_port *port = loop->panel.shadow.wire.port;

	if (loop->job == VFD_JOB_PROBE)
		loop->result = port->probe(port);
	else if (loop->job == VFD_JOB_FRAME)
		loop->result = vfd_panel_update(&loop->panel, &loop->view, now_ms);
	else if (loop->job == VFD_JOB_REFRESH)
		loop->result = vfd_panel_refresh(&loop->panel, now_ms, loop->text_waits);
	else
		loop->result = vfd_panel_leave(&loop->panel, &loop->view, now_ms);
}
