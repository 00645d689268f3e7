/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_ENGINE_FORMS_H
#define VFD_ENGINE_FORMS_H

#include "frame.h"

struct vfd_letter *vfd_letters_add(struct vfd_frame *frame, unsigned int cell, u32 ch);
void vfd_letters_find_forms(struct vfd_frame *frame, const struct vfd_view *view,
			    const struct vfd_shadow *shadow);
void vfd_letters_add_cursor(struct vfd_frame *frame, const struct vfd_view *view,
			    const struct vfd_model *model, unsigned int cell);

#endif
