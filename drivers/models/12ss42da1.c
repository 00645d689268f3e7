// SPDX-License-Identifier: GPL-2.0
/* Samsung 12SS42DA1. The times are from section 4.7 of its datasheet. */

#include "models.h"

const struct vfd_model vfd_12ss42da1 = {
	.name = "12SS42DA1",
	.protocol = &vfd_protocol_pt6302,
	VFD_GLASS(12, 1),
	VFD_SIZES({ 1, 9, 16 }),
	VFD_LEVELS(50, 56, 62, 69, 75, 81, 87, 94),
	VFD_TABLES(&vfd_rom_12ss42),
	VFD_SLOTS(8),
	.connector = {
		.interfaces = BIT(VFD_INTERFACE_3WIRE),
		.execute_us = 8,
		.start_us = 1000,
		.max_hz = 1000000,
		.select_ns = 300,
		.hold_us = 16,
	},
};
EXPORT_SYMBOL_GPL(vfd_12ss42da1);
