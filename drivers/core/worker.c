// SPDX-License-Identifier: GPL-2.0
/*
 * The worker, which runs the engine's loop, and is the only user of a display's port.
 */

#include <linux/poll.h>

#include "compat.h"
#include "worker.h"

static struct workqueue_struct *vfd_workqueue;

/* The screen may have changed: tell pollers, and have the worker run when it is due. */
void vfd_worker_arm(struct vfd_device *vfd)
{
	u64 when_ms = vfd_loop_due_ms(vfd->loop);

	lockdep_assert_held(&vfd->lock);

	wake_up_poll(&vfd->pollers, EPOLLPRI);
	if (!when_ms)
		queue_work(vfd_workqueue, &vfd->work);
	else if (when_ms == VFD_NEVER)
		hrtimer_try_to_cancel(&vfd->timer);
	else if (when_ms != vfd->armed_ms)
		hrtimer_start(&vfd->timer, ms_to_ktime(when_ms), HRTIMER_MODE_ABS);
	vfd->armed_ms = when_ms;
}

/* It has changed in a way that is to show at once. */
void vfd_worker_kick(struct vfd_device *vfd)
{
	vfd->loop->changed = true;
	vfd_worker_arm(vfd);
}

static enum hrtimer_restart vfd_timer_expired(struct hrtimer *timer)
{
	struct vfd_device *vfd = container_of(timer, struct vfd_device, timer);

	queue_work(vfd_workqueue, &vfd->work);
	return HRTIMER_NORESTART;
}

/* As vfd_loop_next(), and tell those who wait for what that brought. */
static bool vfd_next(struct vfd_device *vfd)
{
	u64 now_ms = vfd_now_ms();
	int old_error = vfd->loop->error;
	bool more = vfd_loop_next(vfd->loop, now_ms);
	unsigned int level = vfd_display_actual_level(&vfd->loop->display, now_ms);
	int error = vfd->loop->error;

	if (error && !old_error)
		dev_err(&vfd->dev, "cannot reach the module: %pe\n", ERR_PTR(error));
	else if (!error && old_error)
		dev_info(&vfd->dev, "the module can be reached again\n");

	if (error != old_error)
		sysfs_notify(&vfd->dev.kobj, NULL, "status");
	if (level != vfd->level)
		sysfs_notify(&vfd->dev.kobj, NULL, "actual_brightness");
	vfd->level = level;

	wake_up_all(&vfd->wait);
	return more;
}

static void vfd_work(struct work_struct *work)
{
	struct vfd_device *vfd = container_of(work, struct vfd_device, work);

	mutex_lock(&vfd->lock);
	while (vfd_next(vfd)) {
		mutex_unlock(&vfd->lock);
		vfd_loop_work(vfd->loop, vfd_now_ms());
		mutex_lock(&vfd->lock);
	}
	vfd->armed_ms = 0;
	vfd_worker_arm(vfd);
	mutex_unlock(&vfd->lock);
}

/* Wait until all that has been written is on the glass. Returns 0 or a negative errno. */
int vfd_worker_sync(struct vfd_device *vfd)
{
	unsigned long ticket;
	int err;

	mutex_lock(&vfd->lock);
	ticket = vfd_loop_request(vfd->loop, vfd_now_ms());
	vfd_worker_arm(vfd);
	mutex_unlock(&vfd->lock);

	err = wait_event_interruptible(vfd->wait, READ_ONCE(vfd->gone) ||
				       (long)(READ_ONCE(vfd->loop->completed) - ticket) >= 0);
	if (err)
		return err;

	mutex_lock(&vfd->lock);
	err = vfd->gone ? -ENODEV : vfd->loop->error;
	mutex_unlock(&vfd->lock);

	return err;
}

void vfd_worker_start(struct vfd_device *vfd)
{
	mutex_lock(&vfd->lock);
	if (!vfd->gone)
		vfd_loop_start(vfd->loop);
	vfd_worker_arm(vfd);
	mutex_unlock(&vfd->lock);
}

/*
 * As vfd_loop_park(), and wait for it. The last frame too is left to the worker, as
 * a signal would cut a UART's waits short.
 */
void vfd_worker_park(struct vfd_device *vfd, unsigned int flags)
{
	mutex_lock(&vfd->lock);
	vfd_loop_park(vfd->loop, flags, vfd_now_ms());
	vfd_worker_arm(vfd);
	mutex_unlock(&vfd->lock);

	hrtimer_cancel(&vfd->timer);
	flush_work(&vfd->work);

	/* A write may have queued one more run, which would find nothing to do. */
	flush_work(&vfd->work);
}

void vfd_worker_init(struct vfd_device *vfd)
{
	vfd->level = vfd_display_actual_level(&vfd->loop->display, vfd_now_ms());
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
