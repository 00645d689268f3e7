/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A module's wiring as the user describes it, in a device tree or in libvfd's options, and
 * the check of that description. Like the engine, this is plain C.
 */
#ifndef VFD_BUS_WIRING_H
#define VFD_BUS_WIRING_H

#include "../../models/models.h"
#include "boards.h"

#define VFD_WHY_SIZE	280

/* Pins are requested in this order, as the strobes must be inactive before the others change. */
enum vfd_option {
	VFD_PIN_WR,
	VFD_PIN_RD,
	VFD_PIN_ENABLE,
	VFD_PIN_SEL,
	VFD_PIN_RS,
	VFD_PIN_RW,
	VFD_PIN_BUSY,		/* the only input */
	VFD_PIN_CS,		/* CS, SCK and SDA: 3-wire without an SPI controller */
	VFD_PIN_SCK,
	VFD_PIN_SDA,
	VFD_PIN_DATA,		/* the only pin that has several lines */
	VFD_PIN_CONVERTER,	/* asserted for as long as the driver runs */
	VFD_PIN_LINES,		/* one for each &enum vfd_line */
	VFD_PIN_RESET = VFD_PIN_LINES + VFD_LINE_RESET,
	VFD_PIN_TEST = VFD_PIN_LINES + VFD_LINE_TEST,
	VFD_PIN_BACKLIGHT = VFD_PIN_LINES + VFD_LINE_BACKLIGHT,
	VFD_NR_PINS = VFD_PIN_LINES + VFD_NR_LINES,

	VFD_OPTION_SPEED = VFD_NR_PINS,
	VFD_OPTION_PARITY,
	VFD_OPTION_CLOCK,
	VFD_OPTION_REVERSE,
	VFD_OPTION_5V_TOLERANT,
	VFD_OPTION_GLYPH_SLOTS,
	VFD_OPTION_COLUMNS,
	VFD_OPTION_ROWS,
	VFD_OPTION_SINGLE_RUN,
	VFD_OPTION_BACKPACK,
	VFD_OPTION_ADDRESS,
	VFD_NR_OPTIONS
};

enum vfd_bus_type { VFD_BUS_UART, VFD_BUS_SPI, VFD_BUS_GPIO, VFD_BUS_I2C };
enum vfd_parity { VFD_PARITY_NONE, VFD_PARITY_EVEN, VFD_PARITY_ODD };

/**
 * struct vfd_wiring - how one module is connected
 * @model: The kind of module.
 * @bus: What it is on.
 * @names: What the user calls each option; %NULL if there is no way to give it.
 * @others: What else the user may give, for messages.
 * @needed: A bit for each &enum vfd_option that the bus itself needs.
 * @lacking: A bit for each option that has a name, but that this bus does not take.
 * @given: A bit for each option that the user gave.
 * @data_lines: The number of data lines.
 * @speed: In bit/s. If it is not given, the check fills in the factory's.
 * @glyph_slots: The number of glyph slots that the user asks for.
 * @columns: The glass's width. If it is not given, the check fills in the model's.
 * @rows: The glass's height, with the same default.
 * @parity_name: The parity as the user wrote it, or %NULL.
 * @backpack_name: The backpack as the user wrote it, or %NULL.
 * @parity: The parsed parity. The check sets this member and those below.
 * @board: The backpack.
 * @takes: The list of options that this module takes on this bus, for messages.
 * @why: The message, if the check fails.
 */
struct vfd_wiring {
	const struct vfd_model *model;
	enum vfd_bus_type bus;
	const char * const *names;
	const char *others;
	unsigned int needed;
	unsigned int lacking;
	unsigned int given;
	unsigned int data_lines;
	u32 speed;
	u32 glyph_slots;
	u32 columns;
	u32 rows;
	const char *parity_name;
	const char *backpack_name;
	enum vfd_parity parity;
	const struct vfd_board *board;
	char takes[200];
	char why[VFD_WHY_SIZE];
};

static inline bool vfd_wiring_has(const struct vfd_wiring *wiring, enum vfd_option option)
{
	return wiring->given & BIT(option);
}

int vfd_wiring_check_glass(struct vfd_wiring *wiring);
int vfd_wiring_check(struct vfd_wiring *wiring);
void vfd_wiring_describe(const struct vfd_wiring *wiring, struct vfd_port *port);

#endif
