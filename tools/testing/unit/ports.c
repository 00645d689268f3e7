// SPDX-License-Identifier: GPL-2.0
/*
 * A port into a virtual module for each wiring. The parallel ones go pin by pin
 * through the drivers' own strobe sequences, and the I2C ones byte by byte.
 */
#include "../../../drivers/bus/shared/packet.h"
#include "../../../drivers/bus/shared/uart.h"
#include "rig.h"

#define STANDARD_HZ	100000

/* The one that is sending, for the pin operations that are not told. */
static struct rig *active;

static void wait_ns(struct rig *rig, u64 ns)
{
	vmod_advance(&rig->vmod, rig->vmod.now_ns + ns);
}

static void sent(struct rig *rig)
{
	if (rig->watch)
		rig->watch(rig);
}

static void drive(struct rig *rig, u32 pins, u32 levels)
{
	vmod_drive(&rig->vmod, rig->vmod.now_ns, pins, levels);
}

static u32 sense(struct rig *rig, u32 pins)
{
	return vmod_sense(&rig->vmod, rig->vmod.now_ns, pins);
}

static int set_pin(struct vfd_port *port, enum vfd_option pin, unsigned int value)
{
	static const u32 pins[] = {
		[VFD_PIN_WR] = VMOD_PIN_WR, [VFD_PIN_RD] = VMOD_PIN_RD,
		[VFD_PIN_ENABLE] = VMOD_PIN_E, [VFD_PIN_SEL] = VMOD_PIN_SEL,
		[VFD_PIN_RS] = VMOD_PIN_RS, [VFD_PIN_RW] = VMOD_PIN_RW,
	};
	bool active_low = pin == VFD_PIN_WR || pin == VFD_PIN_RD || pin == VFD_PIN_SEL;
	u32 strobes = active->vmod.count.strobes;

	if (pin == VFD_PIN_DATA)
		drive(active, VMOD_PIN_DATA, port->four_bit ? value << 4 : value);
	else
		drive(active, pins[pin], value != active_low ? pins[pin] : 0);
	if (active->vmod.count.strobes != strobes)
		sent(active);
	return 0;
}

static int get_pin(struct vfd_port *port, enum vfd_option pin)
{
	if (pin == VFD_PIN_BUSY)
		return !!sense(active, VMOD_PIN_BUSY);
	return sense(active, VMOD_PIN_DATA) >> (port->four_bit ? 4 : 0);
}

static int turn_data(struct vfd_port *port, bool input)
{
	if (!input)
		return set_pin(port, VFD_PIN_DATA, 0);

	vmod_release(&active->vmod, active->vmod.now_ns, VMOD_PIN_DATA);
	return 0;
}

static void delay_ns(unsigned int ns)
{
	wait_ns(active, ns);
}

static const struct vfd_strobe_ops strobe_ops = {
	.set = set_pin,
	.get = get_pin,
	.turn_data = turn_data,
	.delay_ns = delay_ns,
};

static void send_uart(struct rig *rig, const u16 *words, unsigned int count)
{
	struct vmod *m = &rig->vmod;

	while (count--) {
		vmod_uart_byte(m, m->now_ns + rig->port.byte_us * NS_PER_US, (u8)*words++,
			       m->config.baud, m->config.parity);
		sent(rig);
	}
}

static int send_packet(struct vfd_port *port, const u8 *bytes, unsigned int len)
{
	const struct vfd_connector *times = &active->wiring->model->connector;
	const struct vmod_spi spi = { times->max_hz, .mode = 3, .lsb_first = !times->start_bytes };
	struct vmod *m = &active->vmod;

	vmod_spi_select(m, m->now_ns + times->select_ns, true);
	wait_ns(active, times->select_ns);
	while (len--) {
		vmod_spi_byte(m, m->now_ns, *bytes++, &spi);
		wait_ns(active, (len ? vfd_packet_gap_us(times) : times->hold_us) * NS_PER_US);
		if (!len)
			vmod_spi_select(m, m->now_ns, false);
		sent(active);
	}
	return 0;
}

/* When the next byte on I2C ends, with its acknowledge. */
static u64 i2c_byte_end(const struct rig *rig)
{
	return rig->vmod.now_ns + 9000000000ULL / (rig->wiring->i2c_hz ?: STANDARD_HZ);
}

static int i2c_write(struct vfd_port *port, const u8 *bytes, unsigned int len)
{
	struct rig *rig = container_of(port, struct rig, port);

	if (len > (rig->wiring->i2c_longest ?: len))
		return -EOPNOTSUPP;
	if (!vmod_i2c_start(&rig->vmod, i2c_byte_end(rig)))
		return -ENXIO;

	while (len--) {
		u32 strobes = rig->vmod.count.strobes;

		if (!vmod_i2c_write(&rig->vmod, i2c_byte_end(rig), *bytes++))
			return -EREMOTEIO;
		if (rig->vmod.count.strobes != strobes)
			sent(rig);
	}
	return 0;
}

static int i2c_read(struct vfd_port *port)
{
	struct rig *rig = container_of(port, struct rig, port);

	if (!vmod_i2c_start(&rig->vmod, i2c_byte_end(rig)))
		return -ENXIO;
	return vmod_i2c_read(&rig->vmod, i2c_byte_end(rig));
}

static int i2c_probe(struct vfd_port *port)
{
	return vfd_backpack_probe(&container_of(port, struct rig, port)->backpack);
}

static int port_send(struct vfd_port *port, const u16 *words, unsigned int count)
{
	struct rig *rig = container_of(port, struct rig, port);

	if (rig->error)
		return rig->error;

	active = rig;
	if (rig->backpack.board)
		return vfd_backpack_send(&rig->backpack, words, count);
	if (rig->wiring->pins)
		return vfd_strobe_send(&rig->strobe, words, count);

	if (rig->vmod.config.wiring == VMOD_3WIRE)
		return vfd_send_packets(rig->strobe.connector, port, words, count, send_packet);

	send_uart(rig, words, count);
	return 0;
}

static void port_sleep(struct vfd_port *port, unsigned int us)
{
	wait_ns(container_of(port, struct rig, port), us * NS_PER_US);
}

static int port_set_line(struct vfd_port *port, enum vfd_line line, bool asserted)
{
	struct rig *rig = container_of(port, struct rig, port);
	u32 pin = line == VFD_LINE_RESET ? VMOD_PIN_RST : VMOD_PIN_TEST;

	if (rig->error)
		return rig->error;
	if (rig->backpack.board)
		return vfd_backpack_light(&rig->backpack, asserted);

	if (line == VFD_LINE_BACKLIGHT)
		drive(rig, VMOD_PIN_LIGHT, asserted ? VMOD_PIN_LIGHT : 0);
	else
		drive(rig, pin, asserted ? 0 : pin);
	return 0;
}

static void connect_board(struct rig *rig, struct vfd_wiring *said)
{
	static const struct vfd_backpack_ops ops = { i2c_write, i2c_read };
	const struct wiring *wiring = rig->wiring;

	for (said->board = vfd_boards; strcmp(said->board->name,
					      vmod_board_name(wiring->config.board));)
		said->board++;

	rig->port.probe = i2c_probe;
	rig->backpack = (struct vfd_backpack){
		&ops, &rig->port, wiring->i2c_longest ?: VFD_I2C_MAX_BYTES,
	};
	vfd_backpack_init(&rig->backpack, said, wiring->i2c_hz ?: STANDARD_HZ);
}

void rig_connect(struct rig *rig)
{
	const struct wiring *wiring = rig->wiring;
	const struct vfd_connector *times = &wiring->model->connector;
	const struct vmod_config *config = &rig->vmod.config;
	struct vfd_wiring said = {
		.model = wiring->model,
		.given = wiring->lines << VFD_PIN_LINES | config->reversed << VFD_OPTION_REVERSE |
			 config->single_run << VFD_OPTION_SINGLE_RUN,
		.data_lines = config->four_lines ? 4 : 8,
		.speed = config->baud,
		.parity = config->parity ? VFD_PARITY_EVEN : VFD_PARITY_NONE,
		.glyph_slots = wiring->glyph_slots,
		.columns = config->columns,
		.rows = config->rows,
	};

	rig->port = (struct vfd_port){
		.send = port_send,
		.sleep = port_sleep,
		.set_line = port_set_line,
		.byte_us = times->execute_us,
	};
	vfd_wiring_describe(&said, &rig->port);
	if (config->board)
		connect_board(rig, &said);
	else if (config->wiring == VMOD_UART)
		vfd_uart_init(&(struct vfd_uart){ .port = &rig->port }, &said, 1);
	else if (config->wiring == VMOD_3WIRE)
		rig->port.byte_us += 8000000 / times->max_hz;

	rig->strobe = (struct vfd_strobe){
		.ops = &strobe_ops,
		.port = &rig->port,
		.connector = &wiring->model->connector,
		.pins = wiring->pins | BIT(VFD_PIN_DATA) |
			(wiring->readable ? BIT(VFD_OPTION_5V_TOLERANT) : 0),
	};
}
