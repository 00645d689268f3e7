// SPDX-License-Identifier: GPL-2.0
/* Futaba 8-MD-06INKM */

#include "models.h"

const struct vfd_model vfd_8_md_06inkm = {
	.name = "8-MD-06INKM",
	.protocol = &vfd_protocol_md06,
	VFD_GLASS(8, 1),
	VFD_SIZES({ 1, 1, 16 }),
	VFD_LEVELS(10, 20, 30, 40, 50, 60, 70, 80, 90, 100),
	VFD_TABLES(&vfd_rom_8md),
	VFD_SLOTS(8),
	.connector = {
		.interfaces = BIT(VFD_INTERFACE_3WIRE),
		.lines = BIT(VFD_LINE_RESET),
		.converter = true,
		.execute_us = 2,
		.start_us = 2000,
		.max_hz = 500000,
		.select_ns = 1000,
		.hold_us = 1,
	},
};
EXPORT_SYMBOL_GPL(vfd_8_md_06inkm);
