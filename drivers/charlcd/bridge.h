/* SPDX-License-Identifier: GPL-2.0 */
/*
 * vfd-charlcd.ko passes what is written to /dev/lcd on to one display. It is a module
 * of its own, as it can never be unloaded once it has /dev/lcd. For the same reason it
 * knows nothing of the core. It has nothing to do with "vfdctl bridge".
 */
#ifndef VFD_CHARLCD_BRIDGE_H
#define VFD_CHARLCD_BRIDGE_H

#include "event.h"

/**
 * struct vfd_bridge_client - a display, as vfd-charlcd.ko sees it
 * @node: Its entry in vfd.ko's list of displays.
 * @number: The N of its /dev/vfdN.
 * @columns: The width of its glass.
 * @rows: The height of its glass.
 * @apply: Called for each event, one at a time. May sleep.
 */
struct vfd_bridge_client {
	struct list_head node;
	unsigned int number;
	unsigned int columns;
	unsigned int rows;
	void (*apply)(struct vfd_bridge_client *client, const struct vfd_bridge_event *event);
};

int vfd_bridge_connect(struct vfd_bridge_client *client);

#endif
