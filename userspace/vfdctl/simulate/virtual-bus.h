/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A bus for libvfd that ends in a virtual module, and takes no time.
 */
#ifndef VFDCTL_VIRTUAL_BUS_H
#define VFDCTL_VIRTUAL_BUS_H

#include <pthread.h>

#include "../engine.h"
#include "virtual/vmod.h"

/**
 * struct virtual_bus - a port and the module behind it
 * @bus: What the engine is given.
 * @connector: The module's.
 * @lock: Guards @module, which libvfd's thread writes to.
 * @module: The virtual module.
 * @sent: An eventfd, which that thread signals after each write; or -1 for a still picture,
 *	in which the module's time does not pass.
 */
struct virtual_bus {
	struct vfd_bus bus;
	struct vfd_connector connector;
	pthread_mutex_t lock;	/* see above */
	struct vmod module;
	int sent;
};

/* Parse MODEL[,OPTION]... into @spec, and make that module, for vfd_direct_open(). */
void virtual_bus_init(struct virtual_bus *virtual, struct vfd_spec *spec, const char *name);

#endif
