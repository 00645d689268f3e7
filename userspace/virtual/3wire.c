// SPDX-License-Identifier: GPL-2.0
/* The 12SS42DA1's port, pin by pin or behind an SPI controller. Section 4.7. */
#include "internal.h"

#define CYCLE_NS	1000
#define EDGE_NS		300	/* each width, set-up and hold but the next two */
#define PROCESS_NS	(8 * VMOD_US)
#define CS_HOLD_NS	(16 * VMOD_US)

static void chip_select(struct vmod *m, bool selected)
{
	struct vmod_port *port = &m->port;

	if (selected) {
		vmod_need(m, port->select_ns, EDGE_NS, "/CS was high too briefly");
		vmod_frame_start(m);
	} else {
		if (port->wrote)
			vmod_need(m, port->latch_ns, CS_HOLD_NS, "short /CS hold");
		if (port->bits)
			vmod_fault(m, VMOD_FAULT_SEQUENCE, "a frame ends within a byte",
				   port->bits);
		vmod_frame_end(m);
	}
	port->select_ns = m->now_ns;
	port->bits = 0;
	port->wrote = false;
	port->early = false;
}

static void take_byte(struct vmod *m, __u8 byte, bool early)
{
	vmod_input(m, byte, early);
	m->port.ready_ns = m->now_ns + PROCESS_NS;
}

static void clock_edge(struct vmod *m, bool rising)
{
	struct vmod_port *port = &m->port;

	vmod_need(m, port->select_ns, EDGE_NS, "short /CS set-up");
	if (!port->bits && m->now_ns < port->ready_ns)
		port->early = true;
	if (!rising) {
		vmod_need(m, port->latch_ns, EDGE_NS, "CLK was high too briefly");
		port->assert_ns = m->now_ns;
		return;
	}

	vmod_need(m, port->assert_ns, EDGE_NS, "CLK was low too briefly");
	vmod_need(m, port->latch_ns, CYCLE_NS, "CLK above 1 MHz");
	vmod_need(m, port->data_ns, EDGE_NS, "short SDA set-up");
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
			vmod_need(m, port->latch_ns, EDGE_NS, "short SDA hold");
		port->data_ns = m->now_ns;
	}
	if (selected && (changed & VMOD_PIN_CLK))
		clock_edge(m, port->levels & VMOD_PIN_CLK);
}

void vmod_spi_select(struct vmod *m, __u64 now_ns, bool selected)
{
	vmod_drive(m, now_ns, VMOD_PIN_CS, selected ? 0 : VMOD_PIN_CS);
}

static __u8 mirror(__u8 byte)
{
	__u8 out = 0;
	unsigned int i;

	for (i = 0; i < 8; i++)
		out = out << 1 | ((byte >> i) & 1);
	return out;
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
		vmod_need(m, port->select_ns, EDGE_NS, "short /CS set-up");

	vmod_advance(m, m->now_ns + 8ULL * cycle_ns);
	if (!listening)
		return m->now_ns;

	port->latch_ns = m->now_ns;
	port->wrote = true;
	if (cycle_ns < CYCLE_NS)
		vmod_fault(m, VMOD_FAULT_TIMING, "CLK above 1 MHz", cycle_ns);
	if (spi->mode == 3)
		take_byte(m, spi->lsb_first ? byte : mirror(byte), early);
	else
		vmod_fault(m, VMOD_FAULT_FORMAT, "an SPI mode other than 3", spi->mode);
	return m->now_ns;
}
