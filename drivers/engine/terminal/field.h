/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_ENGINE_FIELD_H
#define VFD_ENGINE_FIELD_H

#include "state.h"

#define VFD_FIELD_NUMBERS	5

void vfd_field_open(struct vfd_writer *writer, const u32 numbers[VFD_FIELD_NUMBERS]);
void vfd_field_print(struct vfd_writer *writer, u32 ch);
bool vfd_field_control(struct vfd_writer *writer, u8 byte);
void vfd_field_show(struct vfd_writer *writer);
void vfd_field_end(struct vfd_writer *writer);

#endif
