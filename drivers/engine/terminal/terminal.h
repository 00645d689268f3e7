/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What characters and control bytes do to the draft.
 */
#ifndef VFD_ENGINE_TERMINAL_H
#define VFD_ENGINE_TERMINAL_H

#include "state.h"

void vfd_terminal_print(struct vfd_writer *writer, u32 ch);
void vfd_terminal_code(struct vfd_writer *writer, u8 code, bool national);
void vfd_terminal_char(struct vfd_writer *writer, u32 ch);
void vfd_terminal_control(struct vfd_writer *writer, u8 byte);
void vfd_terminal_return(struct vfd_writer *writer);
void vfd_terminal_restore(struct vfd_writer *writer, struct vfd_cursor cursor);
void vfd_terminal_place(struct vfd_writer *writer, int column, int row);
void vfd_terminal_hold(struct vfd_writer *writer);
void vfd_terminal_clear(struct vfd_writer *writer);

#endif
