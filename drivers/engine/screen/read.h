/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_ENGINE_READ_H
#define VFD_ENGINE_READ_H

#include "display.h"

/* The most bytes that either function gives. */
#define VFD_MAX_READ	(VFD_MAX_ROWS * (VFD_MAX_ROW_CHARS * 4 + 1))

size_t vfd_display_read_screen(const struct vfd_display *display, unsigned int index, char *buf);
size_t vfd_display_read(const struct vfd_display *display, char *buf);

#endif
