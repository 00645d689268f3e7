// SPDX-License-Identifier: GPL-2.0
/*
 * The pin maps are those that the hd44780 library for Arduino, RPLCD and LCDproc use.
 */

#include "boards.h"

const struct vfd_board vfd_boards[] = {
	{ "pcf8574",  VFD_PCF8574,  .rs = BIT(0), .enable = BIT(2), .db4 = 4, .lit = BIT(3) },
	{ "lcm1602",  VFD_PCF8574,  .rs = BIT(0), .enable = BIT(2), .db4 = 4, .unlit = BIT(3) },
	{ "mjkdz",    VFD_PCF8574,  .rs = BIT(6), .enable = BIT(4), .db4 = 0, .unlit = BIT(7) },
	{ "lcdxio",   VFD_PCF8574,  .rs = BIT(4), .enable = BIT(6), .db4 = 0, .unlit = BIT(7) },
	{ "mcp23008", VFD_MCP23008, .rs = BIT(1), .enable = BIT(2), .db4 = 3, .lit = BIT(7) },
	{ }
};
EXPORT_SYMBOL_GPL(vfd_boards);
