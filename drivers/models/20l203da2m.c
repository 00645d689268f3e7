// SPDX-License-Identifier: GPL-2.0
/* Samsung 20L203DA2M, with marks */

#include "models.h"

const struct vfd_model vfd_20l203da2m = {
	.name = "20L203DA2M",
	.protocol = &vfd_protocol_m202,
	VFD_GLASS(20, 2),
	VFD_LEVELS(20, 40, 60, 80, 100),
	VFD_TABLES(&vfd_rom_ascii_european, &vfd_rom_katakana),
	VFD_SLOTS(16),
	.last_resort_slots = BIT(15),	/* the byte 0x0f is also the command ALD */
	.connector = {
		.interfaces = BIT(VFD_INTERFACE_UART) | BIT(VFD_INTERFACE_PARALLEL),
		.lines = BIT(VFD_LINE_RESET) | BIT(VFD_LINE_TEST),
		.speeds = { 9600, 4800, 2400, 1200 },
		.execute_us = 350,
		.pulse_ns = 250,
		.start_us = VFD_GUESSED_RESET_US,
	},
};
EXPORT_SYMBOL_GPL(vfd_20l203da2m);
