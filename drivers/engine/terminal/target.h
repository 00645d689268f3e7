/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_ENGINE_TARGET_H
#define VFD_ENGINE_TARGET_H

#include "state.h"

void vfd_target_enter(struct vfd_writer *writer);
void vfd_target_touch(struct vfd_writer *writer, unsigned int index, unsigned int wait_ms);
void vfd_target_leave(struct vfd_writer *writer);
void vfd_target_choose(struct vfd_writer *writer, struct vfd_target target);
void vfd_target_dismiss_popup(struct vfd_writer *writer);
void vfd_target_end_text(struct vfd_writer *writer);
void vfd_target_untie(struct vfd_writer *writer);
void vfd_target_send(struct vfd_writer *writer);

#endif
