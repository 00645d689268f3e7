// SPDX-License-Identifier: GPL-2.0
/* Samsung 20S401DA1 */

#include "models.h"

/* Glyphs replace these ROM codes, which are empty, unknown or rare in both tables. */
static const u8 slot_bytes[] = {
	0x95, 0x96, 0x97, 0x9c, 0x9d, 0x9f, 0xa0, 0x94, 0x98, 0x99, 0x9a, 0x9b, 0x9e,
	0xf0, 0xf7, 0xfe,
};

const struct vfd_model vfd_20s401da1 = {
	.name = "20S401DA1",
	.protocol = &vfd_protocol_s401,
	VFD_GLASS(20, 4),
	VFD_LEVELS(25, 50, 75, 100),
	VFD_TABLES(&vfd_rom_20s401_european, &vfd_rom_20s401_katakana),
	VFD_SLOTS(ARRAY_SIZE(slot_bytes)),
	.slot_bytes = slot_bytes,
	.connector = {
		.interfaces = BIT(VFD_INTERFACE_UART) | BIT(VFD_INTERFACE_PARALLEL),
		.speeds = { 19200, 9600, 4800, 2400, 1200, 600, 300 },
		.parity = true,
		.two_stop_bits = true,
		.execute_us = 750,
		.start_us = VFD_GUESSED_RESET_US,
		.pulse_ns = 250,
	},
};
EXPORT_SYMBOL_GPL(vfd_20s401da1);
