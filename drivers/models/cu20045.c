// SPDX-License-Identifier: GPL-2.0
/* Noritake CU20045, in its -U and -W versions */

#include "models.h"

const struct vfd_model vfd_cu20045 = {
	.name = "CU20045",
	.protocol = &vfd_protocol_cuu,
	VFD_GLASS(20, 4),
	VFD_LEVELS(25, 50, 75, 100),
	VFD_TABLES(&vfd_rom_20t202),
	VFD_SLOTS(8),
	.missing_cursors = BIT(VFD_CURSOR_ON),	/* the glass has no underline dots */
	.connector = {
		.interfaces = BIT(VFD_INTERFACE_HD44780),
		.lines = BIT(VFD_LINE_RESET),
		.execute_us = 40,
		.address_us = 500,
		.start_us = 260000,
		.pulse_ns = 500,
	},
};
EXPORT_SYMBOL_GPL(vfd_cu20045);
