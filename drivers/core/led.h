/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_CORE_LED_H
#define VFD_CORE_LED_H

#include "device.h"

int vfd_led_register(struct vfd_device *vfd);
void vfd_led_unregister(struct vfd_device *vfd);

#endif
