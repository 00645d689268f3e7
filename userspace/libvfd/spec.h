/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The name of a display that has no kernel driver.
 */
#ifndef LIBVFD_SPEC_H
#define LIBVFD_SPEC_H

#include "bus/shared/wiring.h"
#include "internal.h"
#include "lines.h"

#define VFD_MAX_OPTIONS	40

/**
 * struct vfd_spec - MODEL[:DEVICE][,OPTION[=VALUE]]..., taken apart
 * @model: The module.
 * @device: Its tty, spidev, I2C adapter or GPIO chip; may be empty.
 * @options: A @value is empty if none was given.
 * @nr_options: How many.
 * @text: What the strings point into.
 * @wiring: The options that say how it is wired, after vfd_spec_take_wiring().
 * @offsets: Each pin's lines on the chip. Only the data bus has several.
 * @clock_hz: As given for SPI or I2C.
 * @address: As given for I2C.
 * @backlight_active_low: That option was given for GPIO lines.
 */
struct vfd_spec {
	const struct vfd_model *model;
	const char *device;
	struct vfd_spec_option {
		const char *name;
		const char *value;
		bool taken;
	} options[VFD_MAX_OPTIONS];
	unsigned int nr_options;
	char text[1024];
	struct vfd_wiring wiring;
	unsigned int offsets[VFD_NR_PINS][VFD_MAX_LINES];
	u32 clock_hz;
	u32 address;
	bool backlight_active_low;
};

extern const char * const vfd_option_names[VFD_NR_OPTIONS];
int vfd_spec_parse(struct vfd_spec *spec, const char *name);
struct vfd_spec_option *vfd_spec_find(struct vfd_spec *spec, const char *name);
const char *vfd_spec_take(struct vfd_spec *spec, const char *name);
int vfd_spec_take_wiring(struct vfd_spec *spec, enum vfd_bus_type bus);
int vfd_spec_check_rest(const struct vfd_spec *spec, const char *taken);

#endif
