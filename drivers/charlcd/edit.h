/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_CHARLCD_EDIT_H
#define VFD_CHARLCD_EDIT_H

#include "../engine/screen/display.h"
#include "event.h"

void vfd_lcd_edit(struct vfd_display *display, const struct vfd_bridge_event *event, u64 now_ms);

#endif
