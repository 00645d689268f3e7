/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The strobe sequences of the parallel, M68 and i80 ports, over a few pin
 * operations. Like the engine this is plain C, for gpiolib and libgpiod alike.
 */
#ifndef VFD_BUS_STROBE_H
#define VFD_BUS_STROBE_H

#include "../../engine/base/model.h"

/* Values are logical: true is asserted, whatever the level on the wire. */
enum vfd_pin {
	VFD_PIN_WR,
	VFD_PIN_RD,
	VFD_PIN_ENABLE,
	VFD_PIN_SEL,
	VFD_PIN_RS,
	VFD_PIN_RW,
	VFD_PIN_BUSY,		/* the only input */
	VFD_NR_PINS
};

struct vfd_strobe;

/**
 * struct vfd_strobe_ops - pin operations; those with a result return a negative errno on failure
 * @set: Drive a control pin.
 * @get_busy: Read %VFD_PIN_BUSY.
 * @set_data: Drive the data lines, the lowest from bit 0.
 * @get_data: Read them.
 * @turn_data: Make them inputs, or outputs again.
 * @delay_ns: Wait for less than a microsecond.
 * @sleep_us: Wait for longer.
 */
struct vfd_strobe_ops {
	int (*set)(struct vfd_strobe *strobe, enum vfd_pin pin, bool value);
	int (*get_busy)(struct vfd_strobe *strobe);
	int (*set_data)(struct vfd_strobe *strobe, u8 value);
	int (*get_data)(struct vfd_strobe *strobe);
	int (*turn_data)(struct vfd_strobe *strobe, bool input);
	void (*delay_ns)(unsigned int ns);
	void (*sleep_us)(unsigned int us);
};

/**
 * struct vfd_strobe - a port of data lines and strobes
 * @ops: How to work the pins. They start as released outputs, but for BUSY.
 * @model: The module on it.
 * @pins: A bit for each &enum vfd_pin that is wired. ENABLE makes it M68.
 * @four_bit: There are four data lines, not eight.
 * @readable: The data lines may be read. That needs RW or RD.
 * @rs: Private: the state of that pin.
 * @error: Private: the first failure of a pin in this call.
 */
struct vfd_strobe {
	const struct vfd_strobe_ops *ops;
	const struct vfd_model *model;
	unsigned int pins;
	bool four_bit;
	bool readable;
	bool rs;
	int error;
};

int vfd_strobe_send(struct vfd_strobe *strobe, const u16 *words, unsigned int count);

#endif
