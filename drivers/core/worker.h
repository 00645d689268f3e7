/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_CORE_WORKER_H
#define VFD_CORE_WORKER_H

#include "device.h"

int vfd_workers_init(void);
void vfd_workers_exit(void);
void vfd_worker_init(struct vfd_device *vfd);
void vfd_worker_kick(struct vfd_device *vfd);
void vfd_worker_arm(struct vfd_device *vfd);
int vfd_worker_sync(struct vfd_device *vfd);
void vfd_worker_start(struct vfd_device *vfd);
void vfd_worker_park(struct vfd_device *vfd, unsigned int flags);

#endif
