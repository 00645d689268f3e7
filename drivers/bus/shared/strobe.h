/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The strobe sequences of the parallel, M68 and i80 ports, over a few pin
 * operations. Like the engine this is plain C, for gpiolib and libgpiod alike.
 */
#ifndef VFD_BUS_STROBE_H
#define VFD_BUS_STROBE_H

#include "wiring.h"

/**
 * struct vfd_strobe_ops - pin operations; those with a result return a negative errno on failure
 * @set: Drive a pin. 1 is asserted, whatever the level; the lowest data line is bit 0.
 * @get: Read %VFD_PIN_BUSY or %VFD_PIN_DATA.
 * @turn_data: Make the data lines inputs, or outputs again.
 * @delay_ns: Wait for less than a microsecond.
 */
struct vfd_strobe_ops {
	int (*set)(struct vfd_port *port, enum vfd_option pin, unsigned int value);
	int (*get)(struct vfd_port *port, enum vfd_option pin);
	int (*turn_data)(struct vfd_port *port, bool input);
	void (*delay_ns)(unsigned int ns);
};

/**
 * struct vfd_strobe - a port of data lines and strobes
 * @ops: The pin operations. All pins but BUSY start as inactive outputs.
 * @port: Is passed to @ops, and provides the sleep and the number of data lines.
 * @connector: The module's times.
 * @pins: The wired pins and the options, as in &vfd_wiring.given.
 * @readable: Private: the data lines may be read.
 * @rs: Private: the level of the RS pin.
 * @error: Private: the first failure of a pin in this call.
 */
struct vfd_strobe {
	const struct vfd_strobe_ops *ops;
	struct vfd_port *port;
	const struct vfd_connector *connector;
	unsigned int pins;
	bool readable;
	bool rs;
	int error;
};

/* The longest that a module may be busy after any strobe of @word. */
static inline unsigned int vfd_strobe_busy_us(const struct vfd_connector *connector, u16 word)
{
	/* Both of an HD44780's instructions that set an address have one of these bits. */
	bool sets_address = word & VFD_WORD_COMMAND && word & 0xc0;

	if (sets_address || word & VFD_WORD_BLIND)
		return max(connector->address_us, connector->execute_us);
	return connector->execute_us;
}

int vfd_strobe_send(struct vfd_strobe *strobe, const u16 *words, unsigned int count);

#endif
