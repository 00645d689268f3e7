/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the core offers to bus drivers.
 *
 * A bus driver fills in a port and registers it with a model. The port is only
 * called from the display's worker, one call at a time, and may sleep.
 */
#ifndef VFD_CORE_VFD_H
#define VFD_CORE_VFD_H

#include "../models/models.h"

struct device;
struct gpio_desc;
struct vfd_device;

/* device.c */

int devm_vfd_register(struct device *parent, const struct vfd_model *model, struct vfd_port *port);
struct vfd_device *vfd_attach(struct device *parent, const struct vfd_model *model,
			      struct vfd_port *port);
void vfd_detach(struct vfd_device *vfd);
unsigned int vfd_number(const struct vfd_device *vfd);

/* link.c */

/* The firmware properties that only some modules or wirings have. */
enum vfd_property {
	VFD_PROP_SPEED,
	VFD_PROP_PARITY,
	VFD_PROP_SPI_FREQUENCY,
	VFD_PROP_REVERSE_COLUMNS,
	VFD_PROP_DATA,
	VFD_PROP_RS,
	VFD_PROP_ENABLE,
	VFD_PROP_RW,
	VFD_PROP_WR,
	VFD_PROP_RD,
	VFD_PROP_SEL,
	VFD_PROP_BUSY,
	VFD_PROP_5V_TOLERANT,
	VFD_PROP_RESET,
	VFD_PROP_TEST,
	VFD_NR_PROPS
};

/**
 * struct vfd_link - a port, with the lines that any wiring may have
 * @port: The bus driver sets how it sends, and how fast.
 * @lines: Reset and test, where they are wired.
 */
struct vfd_link {
	struct vfd_port port;
	struct gpio_desc *lines[VFD_NR_LINES];
};

bool vfd_has_property(struct device *dev, enum vfd_property property);
int vfd_check_properties(struct device *dev, const struct vfd_model *model, unsigned int required,
			 unsigned int optional);
int devm_vfd_link_init(struct device *dev, struct vfd_link *link);
int vfd_set_gpio(struct gpio_desc *gpio, bool value);
void vfd_flush_gpio(struct gpio_desc *gpio);
void vfd_sleep_us(unsigned int us);

/* uart.c */

struct vfd_uart;

/**
 * struct vfd_uart_ops - a UART's transmit side
 * @write: Queue what fits. Returns how many bytes that was, or a negative errno.
 * @drain: Wait for the queue to empty, for @timeout jiffies at most.
 * @discard: Drop what is queued.
 */
struct vfd_uart_ops {
	int (*write)(struct vfd_uart *uart, const u8 *bytes, size_t len);
	void (*drain)(struct vfd_uart *uart, long timeout);
	void (*discard)(struct vfd_uart *uart);
};

struct vfd_uart {
	struct vfd_link link;
	const struct vfd_uart_ops *ops;
};

int vfd_uart_check_speed(struct device *dev, const struct vfd_model *model, const char *name,
			 unsigned int speed);
void vfd_uart_init(struct vfd_uart *uart, const struct vfd_uart_ops *ops, unsigned int speed,
		   unsigned int frame_bits);
void vfd_uart_finish(struct vfd_uart *uart);

#endif
