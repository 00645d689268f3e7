/* SPDX-License-Identifier: GPL-2.0 */
/*
 * vfd.ko's side of /dev/lcd. None of it is built without CONFIG_VFD_CHARLCD.
 */
#ifndef VFD_CHARLCD_CLIENT_H
#define VFD_CHARLCD_CLIENT_H

#include "../engine/screen/display.h"
#include "bridge.h"

void vfd_lcd_edit(struct vfd_display *display, const struct vfd_bridge_event *event, u64 now_ms);
void vfd_lcd_add(struct vfd_bridge_client *client);
void vfd_lcd_remove(struct vfd_bridge_client *client);
bool vfd_lcd_is_owner(const struct vfd_bridge_client *client);
int vfd_lcd_choose(struct vfd_bridge_client *client, bool take);

#endif
