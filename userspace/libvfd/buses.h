/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The calls that open each kind of port, from tty.c, spidev.c, i2c.c and gpio.c.
 */
#ifndef LIBVFD_BUSES_H
#define LIBVFD_BUSES_H

#include "bus.h"

int vfd_tty_open_port(struct vfd_spec *spec);
int vfd_tty_open(struct vfd_spec *spec, struct vfd_bus **bus);
int vfd_spidev_open(struct vfd_spec *spec, struct vfd_bus **bus);
int vfd_i2c_open(struct vfd_spec *spec, struct vfd_bus **bus);
int vfd_gpio_open(const struct vfd_spec *spec, const char *chip, struct vfd_bus **bus);

#endif
