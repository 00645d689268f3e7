// SPDX-License-Identifier: GPL-2.0
/* Samsung 20T202DA1J */

#include "models.h"

const struct vfd_model vfd_20t202da1j = {
	.name = "20T202DA1J",
	.protocol = &vfd_protocol_upd16314,
	VFD_GLASS(20, 2),
	VFD_SIZES({ 2, 8, 40 }),
	VFD_LEVELS(25, 50, 75, 100),
	VFD_TABLES(&vfd_rom_20t202),
	VFD_SLOTS(8),
	.connector = {
		.interfaces = BIT(VFD_INTERFACE_HD44780) | BIT(VFD_INTERFACE_I80),
		.lines = BIT(VFD_LINE_RESET),
		.execute_us = 40,
		.pulse_ns = 250,
		.start_us = 100,
	},
};
EXPORT_SYMBOL_GPL(vfd_20t202da1j);
