// SPDX-License-Identifier: GPL-2.0
/*
 * The 3-wire port on spidev.
 *
 * A Raspberry Pi's controller sends the most significant bit first and ignores
 * word delays. So each byte is mirrored, and is a transfer of its own.
 */

#include <fcntl.h>
#include <linux/spi/spidev.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "bus.h"
#include "engine/base/number.h"

#define MIN_HZ	1000

struct spidev {
	struct vfd_bus bus;
	bool clock_is_idle;
	u32 hz;
	unsigned int execute_us;
};

static u8 mirror(u8 byte)
{
	byte = byte >> 4 | byte << 4;
	byte = (byte & 0xcc) >> 2 | (byte & 0x33) << 2;
	return (byte & 0xaa) >> 1 | (byte & 0x55) << 1;
}

static int send_frame(const struct spidev *spi, const u16 *words, unsigned int len)
{
	struct spi_ioc_transfer transfers[VFD_MAX_WORDS];
	u8 bytes[VFD_MAX_WORDS];
	unsigned int i;

	for (i = 0; i < len; i++) {
		bytes[i] = mirror(words[i]);
		transfers[i] = (struct spi_ioc_transfer){
			.tx_buf = (uintptr_t)&bytes[i],
			.len = 1,
			.speed_hz = spi->hz,
			.bits_per_word = 8,
			.delay_usecs = i + 1 < len ? spi->execute_us : VFD_3WIRE_CS_HOLD_US,
		};
	}

	/* SPI_IOC_MESSAGE() needs a constant. */
	if (ioctl(spi->bus.fd, _IOC(_IOC_WRITE, SPI_IOC_MAGIC, 0, SPI_MSGSIZE(len)), transfers) < 0)
		return errno == ESHUTDOWN ? -ENODEV : -errno;
	return 0;
}

static int spidev_send(struct vfd_port *port, const u16 *words, unsigned int count)
{
	struct spidev *spi = container_of(port, struct spidev, bus.port);
	unsigned int done, len;
	int err = 0;

	/*
	 * A Pi 5 moves the clock to its idle level only after the chip select, and
	 * that edge garbles the first packet. It is the start of a reset, which a
	 * module can take twice.
	 */
	if (!spi->clock_is_idle)
		err = send_frame(spi, words, vfd_frame_words(words, count));
	spi->clock_is_idle = !err;

	for (done = 0; done < count && !err; done += len) {
		len = vfd_frame_words(words + done, count - done);
		err = send_frame(spi, words + done, len);
	}
	return err;
}

static int take_options(struct spidev *spi, struct vfd_spec *spec)
{
	const char *speed = vfd_spec_take(spec, "speed"), *end = speed;

	if (!(spec->model->wiring.interfaces & BIT(VFD_INTERFACE_3WIRE)))
		return vfd_fail(-EINVAL, "a %s has no SPI port; only the 12SS42DA1 does",
				spec->model->name);

	spi->hz = VFD_3WIRE_MAX_HZ;
	if (speed && (!vfd_take_number(&end, &spi->hz) || *end || spi->hz < MIN_HZ ||
		      spi->hz > VFD_3WIRE_MAX_HZ))
		return vfd_fail(-EINVAL, "speed cannot be '%s'; it takes %u to %u, in Hz", speed,
				MIN_HZ, VFD_3WIRE_MAX_HZ);

	return vfd_spec_take_flag(spec, "reverse", &spi->bus.port.reverse_columns) ?:
	       vfd_spec_check_rest(spec, "speed, reverse");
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
	struct spidev *spi = malloc(sizeof(*spi));
	int err;

	if (!spi)
		return vfd_fail(-ENOMEM, "%m");

	*spi = (struct spidev){
		.bus.port = { .send = spidev_send, .sleep = vfd_bus_sleep },
		.bus.close = vfd_bus_close,
		.execute_us = spec->model->wiring.execute_us,
	};
	err = take_options(spi, spec) ?: configure(spi, spec->device);
	if (err) {
		vfd_bus_close(&spi->bus);
		return err;
	}

	spi->bus.port.byte_us = 8000000 / spi->hz + VFD_3WIRE_CS_HOLD_US;
	*bus = &spi->bus;
	return 0;
}
