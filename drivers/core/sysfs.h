/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_CORE_SYSFS_H
#define VFD_CORE_SYSFS_H

#include <linux/sysfs.h>

extern const struct attribute_group *vfd_groups[];
void vfd_sysfs_init(void);

#endif
