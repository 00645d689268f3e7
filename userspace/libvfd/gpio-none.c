// SPDX-License-Identifier: GPL-2.0
/*
 * In place of gpio.c, for a build without libgpiod.
 */

#include "buses.h"

int vfd_gpio_open(const struct vfd_spec *spec, const char *chip, struct vfd_bus **bus)
{
	return vfd_fail(-EOPNOTSUPP,
			"this build has no GPIO support; install libgpiod-dev and build it again");
}
