/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a bus has to know of a module. The engine reads only the start-up time.
 */
#ifndef VFD_ENGINE_CONNECTOR_H
#define VFD_ENGINE_CONNECTOR_H

#include "types.h"

#define VFD_MAX_SPEEDS		8

enum vfd_interface {
	VFD_INTERFACE_UART,
	VFD_INTERFACE_PARALLEL,		/* 8 data lines and WR */
	VFD_INTERFACE_HD44780,		/* M68: data lines, RS and E */
	VFD_INTERFACE_I80,		/* the same with WR for E */
	VFD_INTERFACE_3WIRE,
};

/**
 * struct vfd_connector - how a module can be connected
 * @interfaces: A bit for each &enum vfd_interface.
 * @lines: A bit for each &enum vfd_line.
 * @speeds: UART speeds in bit/s, the factory's first.
 * @parity: Its UART can be jumpered for parity.
 * @two_stop_bits: Its UART may need a second stop bit.
 * @converter: Its board has a pin that starts the high voltage.
 * @start_bytes: A 3-wire packet is a start byte and one more, the highest bit
 *	first. Otherwise it is a whole command, the lowest bit first.
 * @late_data: On an M68 port the data may change as E rises, and not only before.
 * @execute_us: The longest that it is busy with a byte.
 * @address_us: The same for an HD44780's instructions that set an address, if longer.
 * @start_us: From power-on or an external reset until it listens.
 * @pulse_ns: How long a strobe lasts, and then rests.
 * @max_hz: The fastest 3-wire clock.
 * @select_ns: From chip select to the first clock, and between two packets.
 * @hold_us: From a packet's last clock until chip select ends.
 */
struct vfd_connector {
	unsigned int interfaces;
	unsigned int lines;
	unsigned int speeds[VFD_MAX_SPEEDS];
	bool parity;
	bool two_stop_bits;
	bool converter;
	bool start_bytes;
	bool late_data;
	unsigned int execute_us;
	unsigned int address_us;
	unsigned int start_us;
	unsigned int pulse_ns;
	unsigned int max_hz;
	unsigned int select_ns;
	unsigned int hold_us;
};

#endif
