/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_CORE_SYSFS_H
#define VFD_CORE_SYSFS_H

#include <linux/sysfs.h>

struct vfd_device;

extern const struct attribute_group *vfd_groups[];
bool vfd_device_get(struct vfd_device *vfd, const char *name, char *buf, size_t size);
void vfd_sysfs_init(void);

#endif
