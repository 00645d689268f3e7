/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Which GPIO lines a module is wired to, as its options say.
 */
#ifndef LIBVFD_WIRING_H
#define LIBVFD_WIRING_H

#include "bus.h"
#include "bus/shared/strobe.h"
#include "lines.h"

/* These follow &enum vfd_pin. */
enum {
	VFD_PIN_RESET = VFD_NR_PINS,
	VFD_PIN_TEST,
	VFD_PIN_CS,
	VFD_PIN_SCK,
	VFD_PIN_SDA,
	VFD_PIN_DATA,
	VFD_NR_ROLES
};

struct vfd_role {
	const char *option;
	enum vfd_lines_start idle;
};

extern const struct vfd_role vfd_roles[VFD_NR_ROLES];

/**
 * struct vfd_gpio_wiring - lines that are known to suit the module
 * @roles: A bit for each role that is wired.
 * @offsets: Each role's lines on the chip. Only the data bus has several.
 * @counts: How many.
 * @readable: The host can stand 5 V on the data lines.
 * @reverse: Address 0 is the right end of the glass.
 */
struct vfd_gpio_wiring {
	unsigned int roles;
	unsigned int offsets[VFD_NR_ROLES][VFD_MAX_LINES];
	unsigned int counts[VFD_NR_ROLES];
	bool readable;
	bool reverse;
};

int vfd_gpio_parse(struct vfd_gpio_wiring *wiring, struct vfd_spec *spec);

#endif
