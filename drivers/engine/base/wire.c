// SPDX-License-Identifier: GPL-2.0
/*
 * Gathers words into bursts for the port.
 */

#include "wire.h"

void vfd_wire_flush(struct vfd_wire *wire)
{
	if (wire->queued && !wire->error)
		wire->error = wire->port->send(wire->port, wire->words, wire->queued);
	wire->queued = 0;
}

void vfd_wire_put(struct vfd_wire *wire, u16 word)
{
	unsigned int room = word & VFD_WORD_COMMAND ? VFD_MAX_PACKET_WORDS : 1;

	wire->total++;
	wire->recent = wire->recent << 8 | (u8)word;
	if (!wire->port)
		return;

	if (wire->queued + room > VFD_MAX_WORDS)
		vfd_wire_flush(wire);
	wire->words[wire->queued++] = word;
}

void vfd_wire_put_command(struct vfd_wire *wire, const u8 *bytes, unsigned int len)
{
	unsigned int i;

	for (i = 0; i < len; i++)
		vfd_wire_put(wire, bytes[i] | (i ? 0 : VFD_WORD_COMMAND));
}

void vfd_wire_repeat(struct vfd_wire *wire, u16 word, unsigned int count)
{
	while (count--)
		vfd_wire_put(wire, word);
}

/* Give the module time to carry out what was sent. */
void vfd_wire_settle(struct vfd_wire *wire, unsigned int us)
{
	if (!wire->port || !us)
		return;

	vfd_wire_flush(wire);
	if (!wire->error)
		wire->port->sleep(wire->port, us);
}

void vfd_wire_set_line(struct vfd_wire *wire, enum vfd_line line, bool asserted)
{
	vfd_wire_flush(wire);
	if (!wire->error)
		wire->error = wire->port->set_line(wire->port, line, asserted);
}
