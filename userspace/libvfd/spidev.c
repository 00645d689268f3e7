// SPDX-License-Identifier: GPL-2.0
/*
 * The 3-wire port on spidev.
 *
 * A Raspberry Pi's controller sends the most significant bit first and ignores
 * word delays. So each byte is mirrored if need be, and is a transfer of its own.
 */

#include <fcntl.h>
#include <linux/spi/spidev.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "buses.h"
#include "bus/shared/packet.h"

#define MIN_HZ	1000

struct spidev {
	struct vfd_bus bus;
	struct vfd_bus *pins;	/* reset and enable, if either is wired */
	const struct vfd_connector *connector;
	bool clock_is_idle;
	u32 hz;
};

static u8 mirror(u8 byte)
{
	byte = byte >> 4 | byte << 4;
	byte = (byte & 0xcc) >> 2 | (byte & 0x33) << 2;
	return (byte & 0xaa) >> 1 | (byte & 0x55) << 1;
}

static int send_packet(struct vfd_port *port, const u8 *packet, unsigned int len)
{
	struct spidev *spi = container_of(port, struct spidev, bus.port);
	struct spi_ioc_transfer transfers[1 + VFD_MAX_WORDS];
	const struct vfd_connector *connector = spi->connector;
	u8 bytes[VFD_MAX_WORDS];
	unsigned int i;

	/* An empty first transfer makes the delay between the chip select and the clock. */
	transfers[0] = (struct spi_ioc_transfer){
		.delay_usecs = DIV_ROUND_UP(connector->select_ns, 1000),
	};
	for (i = 0; i < len; i++) {
		bytes[i] = connector->start_bytes ? packet[i] : mirror(packet[i]);
		transfers[1 + i] = (struct spi_ioc_transfer){
			.tx_buf = (uintptr_t)&bytes[i],
			.len = 1,
			.speed_hz = spi->hz,
			.bits_per_word = 8,
			.delay_usecs = i + 1 < len ? vfd_packet_gap_us(connector) :
						     connector->hold_us,
		};
	}

	/* SPI_IOC_MESSAGE() needs a constant. */
	if (ioctl(spi->bus.fd, _IOC(_IOC_WRITE, SPI_IOC_MAGIC, 0, SPI_MSGSIZE(1 + len)),
		  transfers) < 0)
		return errno == ESHUTDOWN ? -ENODEV : -errno;
	if (spi->clock_is_idle)
		return 0;

	/*
	 * A Pi 5 moves the clock to its idle level only after the chip select, and
	 * that edge garbles the first packet. It is the start of a reset, which a
	 * module can take twice.
	 */
	spi->clock_is_idle = true;
	vfd_bus_sleep(port, connector->execute_us);
	return send_packet(port, packet, len);
}

static int spidev_send(struct vfd_port *port, const u16 *words, unsigned int count)
{
	return vfd_send_packets(container_of(port, struct spidev, bus.port)->connector, port, words,
				count, send_packet);
}

static int spidev_set_line(struct vfd_port *port, enum vfd_line line, bool asserted)
{
	struct vfd_port *pins = &container_of(port, struct spidev, bus.port)->pins->port;

	return pins->set_line(pins, line, asserted);
}

static void spidev_close(struct vfd_bus *bus)
{
	struct vfd_bus *pins = container_of(bus, struct spidev, bus)->pins;

	if (pins)
		pins->close(pins);
	vfd_bus_close(bus);
}

static int configure(struct spidev *spi, const char *path)
{
	const u8 mode = SPI_MODE_3;
	int err;

	spi->bus.fd = vfd_open_file(path, O_RDWR);
	if (spi->bus.fd < 0)
		return vfd_fail_access(-errno, path);

	err = vfd_bus_lock(spi->bus.fd, path);
	if (!err && ioctl(spi->bus.fd, SPI_IOC_WR_MODE, &mode))
		err = vfd_fail(-EOPNOTSUPP, "%s cannot do SPI mode 3; on a Pi, use SPI0", path);
	return err;
}

int vfd_spidev_open(struct vfd_spec *spec, struct vfd_bus **bus)
{
	const struct vfd_connector *connector = &spec->model->connector;
	const char *chip = vfd_spec_take(spec, "gpiochip");
	int err = vfd_spec_take_wiring(spec, VFD_BUS_SPI);
	bool has_hz = vfd_wiring_has(&spec->wiring, VFD_OPTION_CLOCK);
	u32 hz = has_hz ? spec->clock_hz : connector->max_hz;
	struct spidev *spi;

	if (err)
		return err;
	if (!chip != !(spec->wiring.given & (BIT(VFD_NR_PINS) - 1)))
		return vfd_fail(-EINVAL, "pins and their chip go together, as in %s",
				"reset_pin=25,gpiochip=/dev/gpiochip0");
	if (hz < MIN_HZ || hz > connector->max_hz)
		return vfd_fail(-EINVAL, "speed cannot be %u; it takes %u to %u, in Hz", hz, MIN_HZ,
				connector->max_hz);

	spi = malloc(sizeof(*spi));
	if (!spi)
		return vfd_fail(-ENOMEM, "%m");

	*spi = (struct spidev){
		.bus.port.send = spidev_send,
		.bus.port.sleep = vfd_bus_sleep,
		.bus.port.set_line = spidev_set_line,
		.bus.close = spidev_close,
		.connector = connector,
		.hz = hz,
	};
	err = configure(spi, spec->device);
	if (!err && chip)
		err = vfd_gpio_open(spec, chip, &spi->pins);
	if (err) {
		spidev_close(&spi->bus);
		return err;
	}

	vfd_wiring_describe(&spec->wiring, &spi->bus.port);
	spi->bus.port.byte_us = vfd_packet_byte_us(connector, hz);
	*bus = &spi->bus;
	return 0;
}
