// SPDX-License-Identifier: GPL-2.0
/*
 * An ESC/POS pole display of any make. Some keep their glyphs in EEPROM, which the refresh
 * would wear out, so glyphs are used only if the user asks for them. Makes also differ in
 * their code pages. So only CP437 and CP858, which has the euro sign, are used unless the
 * user names another.
 */

#include "models.h"

const struct vfd_model vfd_escpos = {
	.name = "ESCPOS",
	.protocol = &vfd_protocol_escpos,
	VFD_GLASS(20, 2),
	VFD_LEVELS(20, 40, 60, 100),
	VFD_TABLES(&vfd_rom_cp437, &vfd_rom_escpos_katakana, &vfd_rom_cp850, &vfd_rom_cp860,
		   &vfd_rom_cp863, &vfd_rom_cp865, &vfd_rom_cp1252, &vfd_rom_cp866,
		   &vfd_rom_cp852, &vfd_rom_cp858),
	.sure_tables = BIT(0) | BIT(9),
	.optional_slots = VFD_MAX_SLOTS,
	.slot_bytes = (const u8 *)"`^~\\_|{}[]<>#$*+",
	.connector = {
		.interfaces = BIT(VFD_INTERFACE_UART),
		.speeds = { 9600, 2400, 4800, 19200, 38400, 57600, 115200 },
		.parity = true,
		.start_us = VFD_GUESSED_RESET_US,
	},
};
EXPORT_SYMBOL_GPL(vfd_escpos);
