/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A descriptor of a display: open, write, read and close. An open one must stay
 * at its address, and be closed, as the display points to it.
 */
#ifndef VFD_ENGINE_WRITER_H
#define VFD_ENGINE_WRITER_H

#include "../screen/attr.h"
#include "state.h"

void vfd_writer_open(struct vfd_writer *writer, struct vfd_display *display, bool replace);
int vfd_writer_write(struct vfd_writer *writer, const u8 *bytes, size_t len, u64 now_ms);
size_t vfd_writer_read(const struct vfd_writer *writer, char *buf);
int vfd_writer_get(const struct vfd_writer *writer, const char *name, char buf[VFD_ATTR_SIZE],
		   u64 now_ms);
bool vfd_writer_close(struct vfd_writer *writer, u64 now_ms);

#endif
