/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_ENGINE_REFRESH_H
#define VFD_ENGINE_REFRESH_H

#include "state.h"

void vfd_refresh_some(struct vfd_panel *panel, unsigned int bytes);

#endif
