/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A bus for libvfd that ends in a virtual module, and takes no time.
 */
#ifndef VFDCTL_VIRTUAL_BUS_H
#define VFDCTL_VIRTUAL_BUS_H

#include "../engine.h"
#include "virtual/vmod.h"

struct virtual_bus {
	struct vfd_bus bus;
	struct vfd_connector connector;
	struct vmod module;
};

/* Parse MODEL[,OPTION]... into @spec, and make that module, for vfd_direct_open(). */
void virtual_bus_init(struct virtual_bus *virtual, struct vfd_spec *spec, const char *name);

/* Its &vfd_port.send and .set_line, for a caller that wraps them. */
int virtual_bus_send(struct vfd_port *port, const u16 *words, unsigned int count);
int virtual_bus_set_line(struct vfd_port *port, enum vfd_line line, bool on);

#endif
