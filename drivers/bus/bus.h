/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the bus drivers share. It is part of vfd.ko.
 */
#ifndef VFD_BUS_BUS_H
#define VFD_BUS_BUS_H

#include "../core/vfd.h"
#include "shared/uart.h"

/**
 * struct vfd_bus - a port, and the module and pins that the firmware describes
 * @port: The bus driver sets how it sends, and how fast.
 * @model: The kind of module.
 * @pins: The GPIO lines of each pin, or %NULL if it is not wired.
 */
struct vfd_bus {
	struct vfd_port port;
	const struct vfd_model *model;
	struct gpio_descs *pins[VFD_NR_PINS];
};

int devm_vfd_bus_init(struct device *dev, struct vfd_bus *bus, struct vfd_wiring *wiring);
int vfd_bus_set(struct vfd_bus *bus, enum vfd_option pin, unsigned long values);
void vfd_bus_sleep(struct vfd_port *port, unsigned int us);
void vfd_bus_pace(struct vfd_port *port, unsigned int us);
void vfd_bus_finish_uart(const struct vfd_uart *uart);

#endif
