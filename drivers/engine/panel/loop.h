/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A whole display, and what its worker is to do next. The caller has one lock,
 * and a worker that runs whenever vfd_loop_due_ms() has come:
 *
 *	lock();
 *	while (vfd_loop_next(loop, now_ms)) {
 *		unlock();
 *		vfd_loop_work(loop, now_ms);
 *		lock();
 *	}
 *	unlock();
 *
 * Each run sends the newest view, so frames for which the bus had no time are
 * skipped. Only vfd_loop_work() uses the port, and only it runs without the lock.
 */
#ifndef VFD_ENGINE_LOOP_H
#define VFD_ENGINE_LOOP_H

#include "panel.h"

enum vfd_phase {
	VFD_PARKED,		/* the port is left alone */
	VFD_RUNNING,
	VFD_PARKING,		/* there is one last frame to send */
};

/* Flags for vfd_loop_park() */
#define VFD_PARK_DARK	BIT(0)	/* the last frame is dark, and not the newest text */
#define VFD_PARK_HURRY	BIT(1)	/* it is left out if a self-test keeps the module deaf */

enum vfd_job {
	VFD_JOB_NONE,
	VFD_JOB_PROBE,		/* ask whether the module is there and has kept its power */
	VFD_JOB_FRAME,		/* send the newest view */
	VFD_JOB_REFRESH,	/* send the next piece of a refresh */
	VFD_JOB_LAST_FRAME,	/* send the view that stays once the worker has stopped */
};

/**
 * struct vfd_loop - a display
 * @model: The kind of module, with the size and the glyph slots that this one has.
 * @display: What users want.
 * @changed: Whoever changes @display sets this, unless it can wait for its draft.
 * @phase: Whether the worker may run.
 * @parking: The flags of vfd_loop_park().
 * @due_ms: When the worker next has work of its own.
 * @probe_ms: When the next probe is due, if the module is probed at all.
 * @requested: How many frames have been asked for with vfd_loop_request().
 * @completed: How many of those have been sent, or have failed.
 * @error: The port's error, until it works again.
 * @job: What the worker is doing. The fields from here on are its own.
 * @result: How that went.
 * @ticket: @requested, as of @view.
 * @text_waits: For a refresh: there is a newer view to send.
 * @view: The worker's copy of @display.
 * @panel: The module.
 */
struct vfd_loop {
	struct vfd_model model;
	struct vfd_display display;
	bool changed;
	enum vfd_phase phase;
	unsigned int parking;
	u64 due_ms;
	u64 probe_ms;
	unsigned long requested;
	unsigned long completed;
	int error;

	enum vfd_job job;
	int result;
	unsigned long ticket;
	bool text_waits;
	struct vfd_view view;
	struct vfd_panel panel;
};

size_t vfd_loop_init(struct vfd_loop *loop, const struct vfd_model *model, struct vfd_port *port,
		     void *block, u64 now_ms);
void vfd_loop_start(struct vfd_loop *loop);
void vfd_loop_park(struct vfd_loop *loop, unsigned int flags, u64 now_ms);
unsigned long vfd_loop_request(struct vfd_loop *loop, u64 now_ms);
u64 vfd_loop_due_ms(const struct vfd_loop *loop);
bool vfd_loop_next(struct vfd_loop *loop, u64 now_ms);
void vfd_loop_work(struct vfd_loop *loop, u64 now_ms);

#endif
