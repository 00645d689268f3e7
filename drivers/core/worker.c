// SPDX-License-Identifier: GPL-2.0
/*
 * The worker: the only user of a display's port. Each run sends the newest view,
 * so that frames for which the bus had no time are skipped.
 */

#include <linux/poll.h>

#include "compat.h"
#include "device.h"

static struct workqueue_struct *vfd_workqueue;

/* Run now, as the screen has changed. */
void vfd_worker_kick(struct vfd_device *vfd)
{
	lockdep_assert_held(&vfd->lock);

	wake_up_poll(&vfd->pollers, EPOLLPRI);
	if (vfd->phase == VFD_RUNNING)
		queue_work(vfd_workqueue, &vfd->work);
}

/* Run when the draft is due, or the worker's own next job. With neither, never. */
void vfd_worker_arm(struct vfd_device *vfd)
{
	u64 when_ms = min(vfd->due_ms, vfd->screen.publish_ms);

	lockdep_assert_held(&vfd->lock);

	wake_up_poll(&vfd->pollers, EPOLLPRI);
	if (vfd->phase != VFD_RUNNING || when_ms == vfd->armed_ms)
		return;

	vfd->armed_ms = when_ms;
	if (when_ms == VFD_NEVER)
		hrtimer_try_to_cancel(&vfd->timer);
	else
		hrtimer_start(&vfd->timer, ms_to_ktime(when_ms), HRTIMER_MODE_ABS);
}

static enum hrtimer_restart vfd_timer_expired(struct hrtimer *timer)
{
	struct vfd_device *vfd = container_of(timer, struct vfd_device, timer);

	queue_work(vfd_workqueue, &vfd->work);
	return HRTIMER_NORESTART;
}

/* Record how sending went, and release those who asked for frames up to @ticket. */
static void vfd_report(struct vfd_device *vfd, unsigned long ticket, int err)
{
	bool changed = err != vfd->error;

	mutex_lock(&vfd->lock);
	if (err && !vfd->error)
		dev_err(&vfd->dev, "cannot reach the module: %pe\n", ERR_PTR(err));
	else if (!err && vfd->error)
		dev_info(&vfd->dev, "the module can be reached again\n");
	WRITE_ONCE(vfd->error, err);
	WRITE_ONCE(vfd->completed, ticket);
	mutex_unlock(&vfd->lock);

	if (changed)
		sysfs_notify(&vfd->dev.kobj, NULL, "status");
	wake_up_all(&vfd->wait);
}

static void vfd_refresh(struct vfd_device *vfd, unsigned long ticket, u64 next_view_ms)
{
	u64 now_ms = vfd_now_ms();
	bool text_waits;
	int err;

	if (now_ms < vfd_panel_due_ms(&vfd->panel))
		return;

	mutex_lock(&vfd->lock);
	text_waits = now_ms >= next_view_ms || vfd->screen.publish_ms != VFD_NEVER ||
		     work_pending(&vfd->work);
	mutex_unlock(&vfd->lock);

	err = vfd_panel_refresh(&vfd->panel, now_ms, text_waits);
	if (err)
		vfd_report(vfd, ticket, err);
}

/*
 * Only fsync() and a last frame try a failed bus before it is time. Each try can
 * take a time-out, and the SPI core logs each.
 */
static bool vfd_awaits_retry(struct vfd_device *vfd, unsigned long ticket, u64 now_ms)
{
	return vfd->error && ticket == vfd->completed && now_ms < vfd_panel_due_ms(&vfd->panel);
}

static void vfd_work(struct work_struct *work)
{
	struct vfd_device *vfd = container_of(work, struct vfd_device, work);
	u64 now_ms, next_view_ms = VFD_NEVER;
	enum vfd_phase phase;
	unsigned long ticket;
	unsigned int level;
	int err;

	mutex_lock(&vfd->lock);
	now_ms = vfd_now_ms();
	phase = vfd->phase;
	ticket = vfd->requested;
	vfd->due_ms = VFD_NEVER;
	vfd->armed_ms = 0;
	if (phase == VFD_RUNNING) {
		next_view_ms = vfd_view_take(&vfd->view, &vfd->screen, now_ms);
	} else {
		vfd_view_still(&vfd->view, &vfd->screen, phase == VFD_PARKING_DARK, now_ms);
		vfd->phase = VFD_PARKED;
	}
	level = vfd_screen_level(&vfd->screen, now_ms);
	mutex_unlock(&vfd->lock);

	if (phase == VFD_PARKED)
		return;

	if (level != vfd->level)
		sysfs_notify(&vfd->dev.kobj, NULL, "actual_brightness");
	vfd->level = level;

	if (phase != VFD_RUNNING) {
		vfd_report(vfd, ticket, vfd_panel_leave(&vfd->panel, &vfd->view, now_ms));
	} else if (!vfd_awaits_retry(vfd, ticket, now_ms)) {
		err = vfd_panel_update(&vfd->panel, &vfd->view, now_ms);
		if (err != -EINPROGRESS)
			vfd_report(vfd, ticket, err);
		if (!err)
			vfd_refresh(vfd, ticket, next_view_ms);
	}

	mutex_lock(&vfd->lock);
	vfd->due_ms = min(next_view_ms, vfd_panel_due_ms(&vfd->panel));
	vfd_worker_arm(vfd);
	mutex_unlock(&vfd->lock);
}

/* Wait until all that has been written is on the glass. Returns 0 or a negative errno. */
int vfd_worker_sync(struct vfd_device *vfd)
{
	unsigned long ticket;
	int err;

	mutex_lock(&vfd->lock);
	ticket = ++vfd->requested;
	vfd_screen_publish(&vfd->screen, vfd_now_ms());
	vfd_worker_kick(vfd);
	mutex_unlock(&vfd->lock);

	err = wait_event_interruptible(vfd->wait, READ_ONCE(vfd->gone) ||
				       (long)(READ_ONCE(vfd->completed) - ticket) >= 0);
	if (err)
		return err;

	mutex_lock(&vfd->lock);
	err = vfd->gone ? -ENODEV : vfd->error;
	mutex_unlock(&vfd->lock);

	return err;
}

/* Begin with a reset, whatever the module has been through. It must be parked. */
void vfd_worker_start(struct vfd_device *vfd)
{
	mutex_lock(&vfd->lock);
	if (!vfd->gone) {
		vfd_panel_forget(&vfd->panel);
		vfd->phase = VFD_RUNNING;
		vfd_worker_kick(vfd);
	}
	mutex_unlock(&vfd->lock);
}

/*
 * Send a last frame, dark or with the newest text, and stop. That too is left to
 * the worker, since a signal to the caller would cut a UART's waits short.
 */
void vfd_worker_park(struct vfd_device *vfd, bool dark)
{
	mutex_lock(&vfd->lock);
	if (vfd->phase == VFD_RUNNING) {
		vfd_screen_publish(&vfd->screen, vfd_now_ms());
		vfd_worker_kick(vfd);
		vfd->phase = dark ? VFD_PARKING_DARK : VFD_PARKING_LIT;
	}
	mutex_unlock(&vfd->lock);

	hrtimer_cancel(&vfd->timer);
	flush_work(&vfd->work);
}

void vfd_worker_init(struct vfd_device *vfd)
{
	vfd->phase = VFD_PARKED;
	vfd->due_ms = VFD_NEVER;
	vfd->level = vfd_screen_level(&vfd->screen, vfd_now_ms());
	init_waitqueue_head(&vfd->wait);
	init_waitqueue_head(&vfd->pollers);
	INIT_WORK(&vfd->work, vfd_work);
	vfd_hrtimer_setup(&vfd->timer, vfd_timer_expired);
}

/* A run can sleep for a second on a slow UART, which is too long for a shared queue. */
int __init vfd_workers_init(void)
{
	vfd_workqueue = alloc_workqueue("vfd", WQ_UNBOUND, 0);
	return vfd_workqueue ? 0 : -ENOMEM;
}

void vfd_workers_exit(void)
{
	destroy_workqueue(vfd_workqueue);
}
