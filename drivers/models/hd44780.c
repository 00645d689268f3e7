// SPDX-License-Identifier: GPL-2.0
/*
 * An LCD with Hitachi's HD44780 or a copy of it. No command tells which ROM is fitted, so
 * the default table has only the codes on which all ROMs agree. The times allow for the
 * slowest oscillator.
 */

#include "models.h"

const struct vfd_model vfd_hd44780 = {
	.name = "HD44780",
	.protocol = &vfd_protocol_lcd,
	.halves = &vfd_protocol_lcd_halves,
	VFD_GLASS(16, 2),
	VFD_SIZES({ 1, 8, 40 }, { 2, 8, 40 }, { 4, 16, 20 }),
	.backlit = true,
	.eighth_row = true,
	VFD_LEVELS(100),
	VFD_TABLES(&vfd_rom_hd44780_ascii, &vfd_rom_hd44780_a00, &vfd_rom_hd44780_a02),
	.sure_tables = BIT(0),
	.lowered_tables = BIT(2),	/* table 4 of the HD44780U's datasheet */
	VFD_SLOTS(8),
	.connector = {
		.interfaces = BIT(VFD_INTERFACE_HD44780),
		.lines = BIT(VFD_LINE_BACKLIGHT),
		.late_data = true,
		.execute_us = 60,
		.start_us = 50000,
		.pulse_ns = 500,
	},
};
EXPORT_SYMBOL_GPL(vfd_hd44780);
