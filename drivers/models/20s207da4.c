// SPDX-License-Identifier: GPL-2.0
/* Samsung 20S207DA4 */

#include "models.h"

/* Glyphs replace these ROM codes, which are empty, unknown or rare in both tables. */
static const u8 slot_bytes[] = {
	0xee, 0xf3, 0xf5, 0xf7, 0xf8, 0xfb, 0xfc, 0xfd, 0xfe, 0xff,
	0x98, 0x9e, 0x9f, 0xf2, 0xf4, 0xf6,
};

const struct vfd_model vfd_20s207da4 = {
	.name = "20S207DA4",
	.protocol = &vfd_protocol_s207,
	VFD_GLASS(20, 2),
	VFD_LEVELS(20, 40, 60, 100),
	VFD_TABLES(&vfd_rom_20s207_european, &vfd_rom_katakana),
	VFD_SLOTS(ARRAY_SIZE(slot_bytes)),
	.slot_bytes = slot_bytes,
	.connector = {
		.interfaces = BIT(VFD_INTERFACE_UART) | BIT(VFD_INTERFACE_PARALLEL),
		.lines = BIT(VFD_LINE_TEST),
		.speeds = { 1200, 2400, 4800, 9600 },
		.execute_us = 500,
		.pulse_ns = 250,
		.start_us = VFD_GUESSED_RESET_US,
	},
};
EXPORT_SYMBOL_GPL(vfd_20s207da4);
