/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SERVE_PORT_H
#define SERVE_PORT_H

#include "../server/server.h"

/**
 * struct lasting_port - a port that outlives the adapter behind it
 * @bus: What the engine is given.
 * @name: MODEL:DEVICE[,OPTION]...
 * @spec: That name, as it was first taken apart.
 * @port_name: What the kernel's drivers would call the port, such as 1-0027 or ttyUSB0.
 * @label: Its option "label", or %NULL.
 * @epoll: The server's.
 * @hangup: Becomes ready when the adapter is a tty and is unplugged.
 * @adapter: The open port, or %NULL while it is unplugged. Only libvfd's thread uses it.
 */
struct lasting_port {
	struct vfd_bus bus;
	const char *name;
	struct vfd_spec spec;
	char port_name[64];
	const char *label;
	int epoll;
	struct client hangup;
	struct vfd_bus *adapter;
};

void port_open(struct lasting_port *port, const char *name, int epoll);

#endif
