/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The back end without a kernel driver: a name is parsed, a bus opened for it,
 * and the engine run on that bus.
 */
#ifndef LIBVFD_DIRECT_H
#define LIBVFD_DIRECT_H

#include "bus.h"

int vfd_bus_open(struct vfd_spec *spec, struct vfd_bus **bus);
int vfd_direct_start(struct vfd *vfd, const struct vfd_spec *spec, struct vfd_bus *bus);
int vfd_direct_finish(struct vfd *vfd);
int vfd_direct_open(const struct vfd_spec *spec, struct vfd_bus *bus, struct vfd **vfd);
struct vfd_port *vfd_direct_port(struct vfd *vfd);

/* For a server, which has a stream for each client and must never wait for the bus. */
int vfd_direct_get(struct vfd *vfd, const struct vfd_stream *stream, const char *name);
int vfd_direct_request(struct vfd *vfd, int eventfd, unsigned long *ticket);
void vfd_direct_reset(struct vfd *vfd);
int vfd_direct_result(struct vfd *vfd, unsigned long ticket);

#endif
