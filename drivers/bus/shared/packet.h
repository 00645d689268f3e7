/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Splitting words into packets. A packet is what a 3-wire port sends under one chip
 * select.
 */
#ifndef VFD_BUS_PACKET_H
#define VFD_BUS_PACKET_H

#include "../../engine/base/model.h"

/* Fig-9 of the 20T202DA2JA's datasheet: five ones, R/W, RS and a zero. */
#define VFD_START_COMMAND	0xf8
#define VFD_START_DATA		0xfa

/* The pause between two bytes of a packet. */
static inline unsigned int vfd_packet_gap_us(const struct vfd_connector *connector)
{
	return connector->start_bytes ? 0 : connector->execute_us;
}

/* The value for &vfd_port.byte_us, with a clock of @hz. */
static inline unsigned int vfd_packet_byte_us(const struct vfd_connector *connector, u32 hz)
{
	return DIV_ROUND_UP(8 * 1000000, hz) + connector->execute_us;
}

/*
 * Do the work of &vfd_port.send, by calling @send for each packet. A module without start
 * bytes takes the first byte of every packet for a command. So there only a command may
 * start a new packet, however long the current one gets.
 */
static inline int vfd_send_packets(const struct vfd_connector *connector, struct vfd_port *port,
				   const u16 *words, unsigned int count,
				   int (*send)(struct vfd_port *, const u8 *, unsigned int))
{
	unsigned int i, len = 0;
	u8 bytes[VFD_MAX_WORDS];
	int err = 0;

	for (i = 0; i < count && !err; i++) {
		if (connector->start_bytes)
			bytes[len++] = words[i] & VFD_WORD_COMMAND ? VFD_START_COMMAND :
								     VFD_START_DATA;
		bytes[len++] = words[i];

		if (connector->start_bytes || i + 1 == count || words[i + 1] & VFD_WORD_COMMAND) {
			err = send(port, bytes, len);
			len = 0;
		}
		if (connector->start_bytes)
			port->sleep(port, connector->execute_us);
	}
	return err;
}

#endif
