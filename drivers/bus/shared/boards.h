/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The I2C backpacks that are sold for displays with an M68 port.
 */
#ifndef VFD_BUS_BOARDS_H
#define VFD_BUS_BOARDS_H

#include "../../engine/base/types.h"

enum vfd_expander { VFD_PCF8574, VFD_MCP23008 };

/**
 * struct vfd_board - how a backpack connects its expander to the module
 * @name: The name that users give it.
 * @chip: The expander.
 * @rs: The expander's pin for RS, as a mask. No member names R/W, so that stays low.
 * @enable: Its pin for E, as a mask.
 * @db4: The number of the pin for DB4. DB5 to DB7 follow it.
 * @lit: The backlight's pin as a mask, if a high level switches it on.
 * @unlit: The backlight's pin as a mask, if a high level switches it off.
 */
struct vfd_board {
	const char *name;
	enum vfd_expander chip;
	u8 rs;
	u8 enable;
	u8 db4;
	u8 lit;
	u8 unlit;
};

/* The first board is the default, and one without a name ends the list. */
extern const struct vfd_board vfd_boards[];

#endif
