/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The back end without a kernel driver: a name is parsed, a bus opened for it,
 * and the engine run on that bus.
 */
#ifndef LIBVFD_DIRECT_H
#define LIBVFD_DIRECT_H

#include "bus.h"
#include "engine/terminal/writer.h"

/* One client's text. It starts as zeros, and must have ended before it is freed. */
struct vfd_direct_text {
	struct vfd_writer writer;
	bool open;
};

int vfd_bus_open(struct vfd_spec *spec, struct vfd_bus **bus);

/* The first closes @bus, also if it fails. The second is as vfd_write(). */
int vfd_direct_open(const struct vfd_spec *spec, struct vfd_bus *bus, struct vfd **vfd);
int vfd_direct_write(struct vfd *vfd, struct vfd_direct_text *state, const void *text, size_t size,
		     unsigned int flags);

#endif
