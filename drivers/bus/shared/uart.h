/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Sending on a UART, for serdev, the line discipline and libvfd alike.
 */
#ifndef VFD_BUS_UART_H
#define VFD_BUS_UART_H

#include "wiring.h"

/**
 * struct vfd_uart_ops - a UART's transmit side
 * @write: Queue what fits. Returns how many bytes that was, or a negative errno.
 * @drain: Wait for the queue to empty, for about @ms at most. Returns 0,
 *	-ETIMEDOUT if it may not have, or another negative errno.
 * @discard: Drop what is queued.
 * @pace: Sleep for @us, with as little slack as possible.
 */
struct vfd_uart_ops {
	int (*write)(struct vfd_port *port, const u8 *bytes, size_t len);
	int (*drain)(struct vfd_port *port, unsigned int ms);
	void (*discard)(struct vfd_port *port);
	void (*pace)(struct vfd_port *port, unsigned int us);
};

/**
 * struct vfd_uart - a UART that is a port
 * @ops: Its operations.
 * @port: Is passed to @ops, and provides the sleep and the time of a byte.
 * @paced: The module needs a pause after each byte, so they go one at a time.
 */
struct vfd_uart {
	const struct vfd_uart_ops *ops;
	struct vfd_port *port;
	bool paced;
};

void vfd_uart_init(struct vfd_uart *uart, const struct vfd_wiring *wiring, unsigned int stop_bits);
int vfd_uart_send(const struct vfd_uart *uart, const u16 *words, unsigned int count);

#endif
