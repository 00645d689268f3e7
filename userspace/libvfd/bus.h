/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A port that this process has opened, and what the kinds of them share.
 */
#ifndef LIBVFD_BUS_H
#define LIBVFD_BUS_H

#include "spec.h"

/**
 * struct vfd_bus - an open port
 * @port: For the engine.
 * @fd: Its device; 0 if it has none.
 * @close: Release and free it.
 */
struct vfd_bus {
	struct vfd_port port;
	int fd;
	void (*close)(struct vfd_bus *bus);
};

int vfd_bus_lock(int fd, const char *path);
void vfd_bus_close(struct vfd_bus *bus);
bool vfd_bus_is_gone(const struct vfd_bus *bus);
void vfd_bus_sleep(struct vfd_port *port, unsigned int us);
u64 vfd_now_ns(void);

#endif
