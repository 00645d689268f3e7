// SPDX-License-Identifier: GPL-2.0
/* Samsung 20T202DA2JA */

#include "models.h"

const struct vfd_model vfd_20t202da2ja = {
	.name = "20T202DA2JA",
	.protocol = &vfd_protocol_upd16314,
	VFD_GLASS(20, 2),
	VFD_SIZES({ 2, 8, 40 }),
	VFD_LEVELS(25, 50, 75, 100),
	VFD_TABLES(&vfd_rom_20t202),
	VFD_SLOTS(8),
	.connector = {
		.interfaces = BIT(VFD_INTERFACE_3WIRE),
		.start_bytes = true,
		.execute_us = 40,
		.start_us = 100,
		.max_hz = 2000000,
		.select_ns = 500,
		.hold_us = 1,
	},
};
EXPORT_SYMBOL_GPL(vfd_20t202da2ja);
