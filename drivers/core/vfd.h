/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the core offers to bus drivers.
 *
 * A bus driver fills in a port and registers it with a model. The port is only
 * called from the display's worker, one call at a time, and may sleep.
 */
#ifndef VFD_CORE_VFD_H
#define VFD_CORE_VFD_H

#include "../models/models.h"

struct device;
struct vfd_device;

int devm_vfd_register(struct device *parent, const struct vfd_model *model, struct vfd_port *port);
struct vfd_device *vfd_attach(struct device *parent, const char *port_name, const char *label,
			      const struct vfd_model *model, struct vfd_port *port);
void vfd_detach(struct vfd_device *vfd);
unsigned int vfd_number(const struct vfd_device *vfd);

#endif
