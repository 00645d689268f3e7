/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_ENGINE_TARGET_H
#define VFD_ENGINE_TARGET_H

#include "state.h"

void vfd_target_enter(struct vfd_writer *writer);
void vfd_target_leave(struct vfd_writer *writer);
void vfd_target_choose(struct vfd_writer *writer, struct vfd_target target);
void vfd_target_dismiss_popup(struct vfd_writer *writer);
void vfd_target_close(struct vfd_writer *writer);

#endif
