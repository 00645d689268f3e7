/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_ENGINE_UPDATE_H
#define VFD_ENGINE_UPDATE_H

#include "state.h"

void vfd_update_text(struct vfd_panel *panel);
void vfd_update_all_on(struct vfd_panel *panel);

#endif
