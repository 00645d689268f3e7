/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A display, as the core's own files see it.
 *
 * Locks nest in this order: the choice of /dev/lcd, the charlcd bridge's or a
 * descriptor's, then &vfd_device.lock. The last is never held across bus I/O or
 * a copy to or from the user.
 */
#ifndef VFD_CORE_DEVICE_H
#define VFD_CORE_DEVICE_H

#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/leds.h>
#include <linux/mutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../charlcd/client.h"
#include "../engine/panel/loop.h"

/**
 * struct vfd_device - a display
 * @dev: The class device. Its reference count keeps all this alive.
 * @cdev: /dev/vfdN.
 * @label: From the firmware or from vfd_attach(); may be empty.
 * @port_name: The kernel's name for the bus device or the tty, such as "1-0027".
 * @led: The brightness, as an LED.
 * @led_name: Its name.
 * @lcd: What the charlcd bridge knows of it.
 * @lock: Protects the next three.
 * @gone: It has been unregistered, and only open descriptors keep it.
 * @armed_ms: What @timer was last set to.
 * @loop: The engine, with the screens that users want.
 * @wait: For frames that fsync() has asked for, and for @gone.
 * @pollers: Woken whenever the text may have changed, and for @gone.
 * @level: The brightness level that the worker last saw, to notify of changes.
 * @timer: Queues @work.
 * @work: The worker.
 */
struct vfd_device {
	struct device dev;
	struct cdev cdev;
	const char *label;
	char port_name[64];
	struct led_classdev led;
	char led_name[sizeof("vfd255::backlight")];
	struct vfd_bridge_client lcd;

	struct mutex lock; /* see above */
	bool gone;
	u64 armed_ms;
	struct vfd_loop *loop;

	wait_queue_head_t wait;
	wait_queue_head_t pollers;
	unsigned int level;
	struct hrtimer timer;
	struct work_struct work;
};

static inline struct vfd_device *to_vfd_device(struct device *dev)
{
	return container_of(dev, struct vfd_device, dev);
}

static inline u64 vfd_now_ms(void)
{
	return ktime_to_ms(ktime_get());
}

#endif
