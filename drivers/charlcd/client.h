/* SPDX-License-Identifier: GPL-2.0 */
/*
 * vfd.ko's side of /dev/lcd. None of it is built without CONFIG_VFD_CHARLCD.
 */
#ifndef VFD_CHARLCD_CLIENT_H
#define VFD_CHARLCD_CLIENT_H

#include "bridge.h"
#include "edit.h"

void vfd_lcd_add(struct vfd_bridge_client *client);
void vfd_lcd_remove(struct vfd_bridge_client *client);
bool vfd_lcd_is_owner(const struct vfd_bridge_client *client);
int vfd_lcd_choose(struct vfd_bridge_client *client, bool take);

#endif
