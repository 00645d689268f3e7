/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the bus drivers share. It is part of vfd.ko.
 */
#ifndef VFD_BUS_BUS_H
#define VFD_BUS_BUS_H

#include "../core/vfd.h"
#include "shared/wiring.h"

/**
 * struct vfd_bus - a port, and what the firmware has said of it
 * @port: The bus driver sets how it sends, and how fast.
 * @model: The kind of module.
 * @pins: Those that are wired.
 */
struct vfd_bus {
	struct vfd_port port;
	const struct vfd_model *model;
	struct gpio_descs *pins[VFD_NR_PINS];
};

/* bus.c */
int devm_vfd_bus_init(struct device *dev, struct vfd_bus *bus, struct vfd_wiring *wiring);
int vfd_bus_set(struct vfd_bus *bus, enum vfd_option pin, unsigned long values);
void vfd_bus_sleep(struct vfd_port *port, unsigned int us);

/**
 * struct vfd_uart - a UART's transmit side
 * @bus: Its port.
 * @write: Queue what fits. Returns how many bytes that was, or a negative errno.
 * @drain: Wait for the queue to empty, for @timeout jiffies at most.
 * @discard: Drop what is queued.
 * @paced: The module is slower than the wire, so bytes go one at a time.
 */
struct vfd_uart {
	struct vfd_bus bus;
	int (*write)(struct vfd_uart *uart, const u8 *bytes, size_t len);
	void (*drain)(struct vfd_uart *uart, long timeout);
	void (*discard)(struct vfd_uart *uart);
	bool paced;
};

/* uart.c */
void vfd_uart_init(struct vfd_uart *uart, const struct vfd_wiring *wiring, unsigned int frame_bits);
void vfd_uart_finish(struct vfd_uart *uart);

#endif
