/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Cutting words into packets, which are what a 3-wire port sends under one chip select.
 */
#ifndef VFD_BUS_PACKET_H
#define VFD_BUS_PACKET_H

#include "../../engine/base/model.h"

/*
 * As &vfd_port.send, through @send for each packet. Only a command starts one,
 * however long it gets: the module takes its first byte for a command.
 */
static inline int vfd_send_packets(const struct vfd_wiring *wiring, struct vfd_port *port,
				   const u16 *words, unsigned int count,
				   int (*send)(struct vfd_port *, const u8 *, unsigned int))
{
	unsigned int i, len = 0;
	u8 bytes[VFD_MAX_WORDS];
	int err = 0;

	for (i = 0; i < count && !err; i++) {
		bytes[len++] = words[i];
		if (i + 1 == count || words[i + 1] & VFD_WORD_COMMAND) {
			err = send(port, bytes, len);
			len = 0;
		}
	}
	return err;
}

#endif
