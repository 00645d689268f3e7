// SPDX-License-Identifier: GPL-2.0
/* The 3-wire port. Each time is tried at its limit, and one nanosecond short of it. */
#include "bench.h"

#define LONG	(10 * MS)

static const struct vmod_spi good_spi = { .hz = 1000000, .mode = 3, .lsb_first = true };

static void spi_packet(const char *bytes, struct vmod_spi spi, __u64 gap_ns, __u64 hold_ns)
{
	__u64 end_ns;

	vmod_spi_select(&m, m.now_ns + 500, true);
	end_ns = vmod_spi_byte(&m, m.now_ns + 300, *bytes, &spi);
	while (*++bytes)
		end_ns = vmod_spi_byte(&m, end_ns + gap_ns, *bytes, &spi);
	vmod_spi_select(&m, end_ns + hold_ns, false);
}

static void start_3wire(void)
{
	start(12SS42DA1, .columns = 2);
	send("10 '  '; 70");
}

TEST(spi, "SPI: mode, bit order, speed, and the waits after each byte")
{
	start_3wire();
	spi_packet("\x10x", good_spi, 8 * US, 16 * US);
	shows("x");
	spi_packet("\x10y", good_spi, 8 * US - 1, 16 * US);
	faulted(BUSY);
	spi_packet("\x10", good_spi, 0, 16 * US - 1);
	too_short("/CS hold");
	spi_packet("\x10", (struct vmod_spi){ 1000001, 3, true }, 0, LONG);
	too_short("too fast");
	spi_packet("\x71", (struct vmod_spi){ 1000000, 0, true }, 0, LONG);
	faulted(FORMAT);
	shows("x");
	spi_packet("\x08\x82", (struct vmod_spi){ 1000000, 3, false }, LONG, LONG);
	shows("A");
}

static void clock_bits(__u8 byte, int count, __u64 high_ns, __u64 low_ns)
{
	for (int i = 0; i < count; i++) {
		drive(high_ns, VMOD_PIN_CLK | VMOD_PIN_SDA, byte >> i & 1 ? VMOD_PIN_SDA : 0);
		drive(low_ns, VMOD_PIN_CLK, ~0);
	}
}

TEST(three_wires, "3-wire, pin by pin: bits, edges and packets")
{
	start_3wire();
	drive(0, VMOD_PIN_CS, 0);
	clock_bits(0x10, 8, 300, 700);
	sense(8 * US - 700, 0);
	clock_bits('A', 8, 700, 300);
	shows("A");
	sense(8 * US - 701, 0);
	clock_bits('B', 8, 700, 300);
	faulted(BUSY);

	clock_bits(0, 1, LONG, 299);
	too_short("low too briefly");
	clock_bits(0, 1, 299, LONG);
	too_short("high too briefly");
	clock_bits(0, 1, 500, 499);
	too_short("too fast");
	drive(299, VMOD_PIN_SDA, ~0);
	too_short("SDA hold");
	drive(LONG, VMOD_PIN_CLK, 0);
	drive(LONG, VMOD_PIN_SDA, 0);
	drive(299, VMOD_PIN_CLK, ~0);
	too_short("SDA set-up");
	drive(LONG, VMOD_PIN_CS, ~0);
	faulted(SEQUENCE);
	drive(299, VMOD_PIN_CS, 0);
	too_short("/CS was high");
	drive(299, VMOD_PIN_CLK, 0);
	too_short("/CS set-up");
}

/* A packet that puts an A in the first cell, and the datasheet's times for it. */
static const struct port {
	enum vmod_model model;
	const char *set_up, *packet;
	bool lsb_first;
	__u32 cycle, width, data, cs_setup, cs_hold, cs_gap, byte_gap;
} ports[] = {
	{ VMOD_20T202DA2JA, "f8 38; f8 0c", "\xfa\x41", false, 500, 200, 100, 100, 500, 500, 0 },
	{ VMOD_8_MD_06INKM, "e0 7; e4 f0; e8", " A", true, 2000, 700, 300, 1000, 1000, 1000, 2000 },
	{ VMOD_16_SD_13GINK, "e4 f0; e8", " A", true, 2000, 700, 300, 1000, 1000, 1000, 2000 },
};

static void start_port(const struct port *port)
{
	start_with((struct vmod_config){ .model = port->model });
	send(port->set_up);
}

/* Returns how many faults a packet from an SPI controller gives, with these times. */
static unsigned int spi_faults(struct port port)
{
	struct vmod_spi spi = { 1000000000 / port.cycle, 3, port.lsb_first };

	start_port(&port);
	vmod_spi_select(&m, 0, true);
	vmod_spi_byte(&m, port.cs_setup, port.packet[0], &spi);
	vmod_spi_byte(&m, m.now_ns + port.byte_gap, port.packet[1], &spi);
	vmod_spi_select(&m, m.now_ns + port.cs_hold, false);
	vmod_spi_select(&m, m.now_ns + port.cs_gap, true);
	return m.faults.count;
}

/* Likewise pin by pin: CLK is low for @low_ns, and SDA changes @setup_ns before it rises. */
static unsigned int pin_faults(const struct port *port, __u32 low_ns, __u32 setup_ns)
{
	start_port(port);
	drive(0, VMOD_PIN_CS, 0);
	for (unsigned int i = 0; i < 16; i++) {
		bool bit = port->packet[i / 8] >> (port->lsb_first ? i % 8 : 7 - i % 8) & 1;

		drive(i % 8 ? port->cycle - low_ns : LONG, VMOD_PIN_CLK, 0);
		drive(low_ns - setup_ns, VMOD_PIN_SDA, bit ? ~0 : 0);
		drive(setup_ns, VMOD_PIN_CLK, ~0);
	}
	return m.faults.count;
}

TEST(other_times, "3-wire: the 20T202DA2JA and Futaba's have their own bit order and times")
{
	for (const struct port *port = ports; port < ports + COUNT(ports); port++) {
		struct port hurried;
		__u32 *times[] = { &hurried.cycle, &hurried.cs_setup, &hurried.cs_hold,
				   &hurried.cs_gap, &hurried.byte_gap };

		spi_faults(*port);
		shows("A");
		for (unsigned int i = 0; i < COUNT(times); i++) {
			hurried = *port;
			check(port->model << 8 | i, !(*times[i])-- || spi_faults(hurried));
		}
		pin_faults(port, port->width, port->data);
		shows("A");
		check(port->model, pin_faults(port, port->width - 1, port->data));
		check(port->model, pin_faults(port, port->cycle - port->width + 1, port->data));
		check(port->model, pin_faults(port, port->width, port->data - 1));
	}
}

TEST(serial_busy, "readings: the 20T202DA2JA may be busy as an HD44780 is")
{
	const struct vmod_spi spi = { 2000000, 3, false };

	for (int with = 0; with < 2; with++) {
		start(20T202DA2JA, .readings = with ? VMOD_BUSY_AS_HD44780 : 0);
		send("f8 38; f8 0c");
		vmod_advance(&m, LONG);
		spi_packet("\xfa\x41", spi, 0, 37 * US - 8800);
		spi_packet("\xf8\x02", spi, 0, MS);
		shows("A");
		spi_packet("\xfa\x42", spi, 0, MS);
		check(with, vmod_shows(&m, 0, with ? 'A' : 'B') && !!m.faults.count == with);
	}
}

TEST(futaba_reset, "/RESET: Futaba's need 10 or 15 us, and then 2 ms")
{
	const struct vmod_spi spi = { 500000, 3, true };

	for (unsigned int i = 0; i < 4; i++) {
		unsigned int hurry = i % 2;

		start_port(&ports[1 + i / 2]);
		drive(0, VMOD_PIN_RST, 0);
		drive((i / 2 ? 15 : 10) * US - hurry, VMOD_PIN_RST, ~0);
		vmod_spi_select(&m, m.now_ns + MS, true);
		vmod_spi_byte(&m, m.now_ns + MS - hurry, 0xec, &spi);
		check(i, m.faults.count == 2 * hurry && !vmod_brightness(&m));
	}
}
