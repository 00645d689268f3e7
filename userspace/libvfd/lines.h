/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A group of GPIO lines, over either API of libgpiod. Levels are those on the
 * wire, the first line's in bit 0. A failure is a negative errno, with no message.
 */
#ifndef LIBVFD_LINES_H
#define LIBVFD_LINES_H

#include <stdbool.h>

#define VFD_MAX_LINES	8

/*
 * An output is also pulled to the level that it starts at. Where the pull
 * outlasts the request, as on a Raspberry Pi, a strobe that is let go stays idle.
 */
enum vfd_lines_start { VFD_LINES_LOW, VFD_LINES_HIGH, VFD_LINES_INPUT };

struct vfd_lines;

int vfd_lines_request(struct vfd_lines **lines, const char *chip, const unsigned int *offsets,
		      unsigned int count, enum vfd_lines_start start);
void vfd_lines_release(struct vfd_lines *lines);
int vfd_lines_set(struct vfd_lines *lines, unsigned int levels);
int vfd_lines_get(struct vfd_lines *lines);

/* Make them inputs, or low outputs. */
int vfd_lines_turn(struct vfd_lines *lines, bool input);

#endif
