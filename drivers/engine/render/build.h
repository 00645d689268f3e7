/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_ENGINE_BUILD_H
#define VFD_ENGINE_BUILD_H

#include "frame.h"

void vfd_frame_init(struct vfd_frame *frame, const struct vfd_model *model,
		    struct vfd_arena *arena);
void vfd_frame_build(struct vfd_frame *frame, const struct vfd_view *view,
		     const struct vfd_shadow *shadow, struct vfd_slots *slots);

#endif
