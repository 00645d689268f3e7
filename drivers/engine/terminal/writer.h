/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A descriptor of a display: open, write, read and close. An open one must stay
 * at its address, and be closed, as screens point to their authors.
 */
#ifndef VFD_ENGINE_WRITER_H
#define VFD_ENGINE_WRITER_H

#include "state.h"

void vfd_writer_open(struct vfd_writer *writer, struct vfd_display *display, bool replace);
int vfd_writer_write(struct vfd_writer *writer, const u8 *bytes, size_t len, u64 now_ms);
size_t vfd_writer_read(const struct vfd_writer *writer, char *buf);
bool vfd_writer_close(struct vfd_writer *writer, u64 now_ms);

#endif
