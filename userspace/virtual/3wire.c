// SPDX-License-Identifier: GPL-2.0
/* The 3-wire port, pin by pin or behind an SPI controller. */
#include "internal.h"

static const struct vmod_3wire *spec_of(const struct vmod *m)
{
	return ops_of(m)->three_wire;
}

void vmod_packet_start(struct vmod *m)
{
	if (has_flag(m, F_UNPOWERED) || m->config.wiring != VMOD_3WIRE)
		return;
	vmod_packet_end(m);
	put_flag(m, F_IN_PACKET, true);
	m->count.packets++;
}

void vmod_packet_end(struct vmod *m)
{
	if (!has_flag(m, F_IN_PACKET))
		return;
	if (m->state.received)
		spec_of(m)->end_packet(m);
	put_flag(m, F_IN_PACKET, false);
	end_command(m);
}

/* A byte that comes while /CS is high is a fault. */
bool vmod_in_packet(struct vmod *m, __u8 byte)
{
	if (!has_flag(m, F_IN_PACKET))
		vmod_fault(m, VMOD_FAULT_SEQUENCE, "a byte outside a packet", byte);
	return has_flag(m, F_IN_PACKET);
}

/* Feed a packet as an earlier program might have: @code, and @count random bytes up to @most. */
void vmod_feed_packet(struct vmod *m, __u32 *seed, __u8 code, unsigned int count, __u8 most)
{
	vmod_packet_start(m);
	vmod_feed(m, &code, 1);
	vmod_feed_random(m, seed, count, 0x00, most);
	vmod_packet_end(m);
}

static void chip_select(struct vmod *m, bool selected)
{
	struct vmod_port *port = &m->port;

	if (selected) {
		vmod_need(m, port->select_ns, spec_of(m)->cs_gap, "/CS was high too briefly");
		vmod_packet_start(m);
	} else {
		if (port->wrote)
			vmod_need(m, port->latch_ns, spec_of(m)->cs_hold, "short /CS hold");
		if (port->bits)
			vmod_fault(m, VMOD_FAULT_SEQUENCE, "a packet ends within a byte",
				   port->bits);
		vmod_packet_end(m);
	}
	port->select_ns = m->now_ns;
	port->bits = 0;
	port->wrote = false;
	port->early = false;
}

static __u8 mirror(__u8 byte)
{
	__u8 out = 0;
	unsigned int i;

	for (i = 0; i < 8; i++)
		out = out << 1 | ((byte >> i) & 1);
	return out;
}

/* Take a byte from the shift register. Bit 0 of @bits is the bit that arrived first. */
static void take_byte(struct vmod *m, __u8 bits, bool early)
{
	__u64 ready_ns = m->now_ns + spec_of(m)->byte_gap;

	/* A busy 20T202DA2JA can still shift in a start byte, and most of the next. */
	early |= m->state.received && m->now_ns < m->port.busy_ns;
	vmod_input(m, spec_of(m)->msb_first ? mirror(bits) : bits, early);
	if (m->port.ready_ns < ready_ns)
		m->port.ready_ns = ready_ns;
}

static void clock_edge(struct vmod *m, bool rising)
{
	struct vmod_port *port = &m->port;

	vmod_need(m, port->select_ns, spec_of(m)->cs_setup, "short /CS set-up");
	if (!port->bits && m->now_ns < port->ready_ns)
		port->early = true;
	if (!rising) {
		vmod_need(m, port->latch_ns, spec_of(m)->width, "CLK was high too briefly");
		port->assert_ns = m->now_ns;
		return;
	}

	vmod_need(m, port->assert_ns, spec_of(m)->width, "CLK was low too briefly");
	vmod_need(m, port->latch_ns, spec_of(m)->cycle, "CLK is too fast");
	vmod_need(m, port->data_ns, spec_of(m)->data, "short SDA set-up");
	port->latch_ns = m->now_ns;
	port->wrote = true;
	port->shifter = port->shifter >> 1 | (port->levels & VMOD_PIN_SDA ? 0x80 : 0x00);
	if (++port->bits == 8) {
		port->bits = 0;
		take_byte(m, port->shifter, port->early);
		port->early = false;
	}
}

void vmod_3wire_pins(struct vmod *m, __u32 changed)
{
	struct vmod_port *port = &m->port;
	bool selected = !(port->levels & VMOD_PIN_CS);

	if (changed & VMOD_PIN_CS)
		chip_select(m, selected);
	if (changed & VMOD_PIN_SDA) {
		if (port->wrote)
			vmod_need(m, port->latch_ns, spec_of(m)->data, "short SDA hold");
		port->data_ns = m->now_ns;
	}
	if (selected && (changed & VMOD_PIN_CLK))
		clock_edge(m, port->levels & VMOD_PIN_CLK);
}

void vmod_spi_select(struct vmod *m, __u64 now_ns, bool selected)
{
	vmod_drive(m, now_ns, VMOD_PIN_CS, selected ? 0 : VMOD_PIN_CS);
}

__u64 vmod_spi_byte(struct vmod *m, __u64 now_ns, __u8 byte, const struct vmod_spi *spi)
{
	struct vmod_port *port = &m->port;
	__u32 cycle_ns = spi->hz ? 1000000000U / spi->hz : 0;
	bool listening, early;

	vmod_advance(m, now_ns);
	listening = !has_flag(m, F_UNPOWERED) && !(port->levels & VMOD_PIN_CS);
	early = m->now_ns < port->ready_ns;
	if (listening)
		vmod_need(m, port->select_ns, spec_of(m)->cs_setup, "short /CS set-up");

	vmod_advance(m, m->now_ns + 8ULL * cycle_ns);
	if (!listening)
		return m->now_ns;

	port->latch_ns = m->now_ns;
	port->wrote = true;
	if (cycle_ns < spec_of(m)->cycle)
		vmod_fault(m, VMOD_FAULT_TIMING, "CLK is too fast", cycle_ns);
	if (spi->mode == 3)
		take_byte(m, spi->lsb_first ? byte : mirror(byte), early);
	else
		vmod_fault(m, VMOD_FAULT_FORMAT, "an SPI mode other than 3", spi->mode);
	return m->now_ns;
}
