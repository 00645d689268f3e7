/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_BUS_I2C_NAMES_H
#define VFD_BUS_I2C_NAMES_H

#include <linux/i2c.h>

#include "shared/wiring.h"

extern const struct i2c_device_id vfd_i2c_ids[];

int vfd_i2c_parse_name(struct i2c_client *client, struct vfd_wiring *wiring);
const char *vfd_i2c_other_names(const struct i2c_client *client);
void vfd_i2c_names_init(void);
void vfd_i2c_names_exit(void);

#endif
