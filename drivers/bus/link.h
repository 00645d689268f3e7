/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the bus drivers share. It is part of vfd.ko.
 */
#ifndef VFD_BUS_LINK_H
#define VFD_BUS_LINK_H

#include "../core/vfd.h"
#include "shared/hookup.h"

/**
 * struct vfd_link - a port, and what the firmware has said of it
 * @port: The bus driver sets how it sends, and how fast.
 * @model: The kind of module.
 * @pins: Those that are wired.
 */
struct vfd_link {
	struct vfd_port port;
	const struct vfd_model *model;
	struct gpio_descs *pins[VFD_NR_PINS];
};

/* link.c */
int devm_vfd_link_init(struct device *dev, struct vfd_link *link, struct vfd_hookup *hookup);
int vfd_link_set(struct vfd_link *link, enum vfd_option pin, unsigned long values);
void vfd_link_sleep(struct vfd_port *port, unsigned int us);

/**
 * struct vfd_uart - a UART's transmit side
 * @link: Its port.
 * @write: Queue what fits. Returns how many bytes that was, or a negative errno.
 * @drain: Wait for the queue to empty, for @timeout jiffies at most.
 * @discard: Drop what is queued.
 * @paced: The module is slower than the wire, so bytes go one at a time.
 */
struct vfd_uart {
	struct vfd_link link;
	int (*write)(struct vfd_uart *uart, const u8 *bytes, size_t len);
	void (*drain)(struct vfd_uart *uart, long timeout);
	void (*discard)(struct vfd_uart *uart);
	bool paced;
};

/* uart.c */
void vfd_uart_init(struct vfd_uart *uart, const struct vfd_hookup *hookup, unsigned int frame_bits);
void vfd_uart_finish(struct vfd_uart *uart);

#endif
