/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_ENGINE_FIELD_H
#define VFD_ENGINE_FIELD_H

#include "writer.h"

void vfd_field_open(struct vfd_writer *writer, u32 row, u32 column, u32 width, u32 align);
void vfd_field_print(struct vfd_writer *writer, u32 ch);
bool vfd_field_control(struct vfd_writer *writer, u8 byte);
void vfd_field_show(struct vfd_writer *writer);
void vfd_field_end(struct vfd_writer *writer);

#endif
