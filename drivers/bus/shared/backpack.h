/* SPDX-License-Identifier: GPL-2.0 */
/*
 * An M68 port of four data lines behind an I2C expander. Like the engine this is
 * plain C, for the kernel's I2C core and /dev/i2c-N alike.
 */
#ifndef VFD_BUS_BACKPACK_H
#define VFD_BUS_BACKPACK_H

#include "wiring.h"

#define VFD_I2C_MAX_BYTES	128U	/* in one write */
#define VFD_SMBUS_BYTES		2U	/* in one write on an adapter that has only SMBus */

#define VFD_I2C_ADDRESSES	"0x20 to 0x27, or 0x38 to 0x3f"

/* Users may name only an expander's addresses, so that a slip cannot write to an EEPROM. */
static inline bool vfd_i2c_is_expander(unsigned long address)
{
	return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}

/* The fastest that i2c-gpio runs with this "i2c-gpio,delay-us", which is half a clock; or 0. */
static inline u32 vfd_i2c_gpio_hz(u32 delay_us)
{
	return delay_us ? 500000 / delay_us : 0;
}

/**
 * struct vfd_backpack_ops - transfers with the expander; both fail with a negative errno
 * @write: Returns 0.
 * @read: Returns one byte.
 */
struct vfd_backpack_ops {
	int (*write)(struct vfd_port *port, const u8 *bytes, unsigned int len);
	int (*read)(struct vfd_port *port);
};

/**
 * struct vfd_backpack - a board on a bus
 * @ops: The transfers with its expander.
 * @port: Is passed to @ops, and provides the sleep.
 * @max_len: The longest write that the adapter takes. The fields below are private.
 * @board: Its pin map.
 * @connector: The module's times.
 * @byte_ns: The least time that a byte takes on the bus.
 * @ready: It has been set up, and nothing has gone wrong since.
 * @light: The wanted level of the backlight's pin, as a mask.
 * @pins: The levels of the other pins, as of the last byte in @queue.
 * @error: The first failure in this call.
 * @len: How many bytes @queue holds.
 * @queue: The write that is being gathered.
 */
struct vfd_backpack {
	const struct vfd_backpack_ops *ops;
	struct vfd_port *port;
	unsigned int max_len;

	const struct vfd_board *board;
	const struct vfd_connector *connector;
	unsigned int byte_ns;
	bool ready;
	u8 light;
	u8 pins;
	int error;
	unsigned int len;
	u8 queue[VFD_I2C_MAX_BYTES];
};

void vfd_backpack_init(struct vfd_backpack *backpack, const struct vfd_wiring *wiring, u32 hz);
int vfd_backpack_send(struct vfd_backpack *backpack, const u16 *words, unsigned int count);
int vfd_backpack_light(struct vfd_backpack *backpack, bool on);
int vfd_backpack_probe(struct vfd_backpack *backpack);

#endif
