/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Every bus driver matches every model. A node on the wrong bus thus gets a message, and a
 * new model needs no change here.
 */
#ifndef VFD_BUS_MATCH_H
#define VFD_BUS_MATCH_H

#include <linux/mod_devicetable.h>

#include "../models/models.h"

static const struct of_device_id vfd_of_match[] = {
#define VFD_MODEL(model, vendor, name)	{ .compatible = vendor "," name, .data = &(model) },
#include "../models/list.h"
	{ }
};

#endif
