/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_ENGINE_TABLES_H
#define VFD_ENGINE_TABLES_H

#include "frame.h"

void vfd_tables_choose(struct vfd_frame *frame, const struct vfd_view *view,
		       const struct vfd_shadow *shadow);
int vfd_tables_code(const struct vfd_frame *frame, const struct vfd_shadow *shadow,
		    unsigned int cell, u32 ch, u8 *running);

#endif
