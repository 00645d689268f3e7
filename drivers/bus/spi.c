// SPDX-License-Identifier: GPL-2.0
/*
 * Vacuum fluorescent displays on SPI.
 *
 * Most modules take the lowest bit first, and need a pause after each byte. Many
 * controllers can do neither, so this driver reverses the bits and sends each byte as a
 * transfer of its own.
 */

#include <linux/bitrev.h>
#include <linux/cache.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "../core/compat.h"
#include "bus.h"
#include "match.h"
#include "shared/packet.h"

struct vfd_spi {
	struct vfd_bus bus;
	struct spi_device *spi;
	bool parks_clock;
	u8 bytes[VFD_MAX_WORDS] ____cacheline_aligned;	/* for DMA */
};

/*
 * Some controllers, such as spi-gpio and the Raspberry Pi 5's, move the clock to its idle
 * level only after they assert the chip select. If a device in mode 0 has left the clock
 * low, the module takes that edge for a bit. So this driver first sends a dummy byte with
 * no chip selected, and locks the bus until the real bytes have followed.
 *
 * Two controller drivers assert a GPIO chip select even under SPI_NO_CS, so the dummy byte
 * would reach the module. Neither needs it, as both set the clock before the chip select.
 */
static bool vfd_spi_must_park_clock(struct spi_device *spi)
{
	static const char * const own_select[] = { "atmel_spi", "spi_davinci" };
	const char *driver = dev_driver_string(spi->controller->dev.parent);

	return spi->controller->flags & VFD_SPI_GPIO_SS && vfd_spi_cs_gpio(spi) &&
	       match_string(own_select, ARRAY_SIZE(own_select), driver) < 0;
}

/*
 * Send @transfers, after the dummy byte if one is needed. That byte cannot use cs_off:
 * these controllers hang unless their own chip select is active, even when a GPIO does the
 * selecting. SPI_NO_CS leaves only the GPIO inactive.
 */
static int vfd_spi_sync(struct vfd_spi *priv, struct spi_transfer *transfers, unsigned int count)
{
	struct spi_transfer idle = { .tx_buf = priv->bytes, .len = 1 };
	struct spi_device *spi = priv->spi;
	struct spi_message message;
	int err;

	if (!priv->parks_clock)
		return spi_sync_transfer(spi, transfers, count);

	spi_bus_lock(spi->controller);
	spi->mode |= SPI_NO_CS;
	spi_message_init_with_transfers(&message, &idle, 1);
	err = spi_sync_locked(spi, &message);
	spi->mode &= ~SPI_NO_CS;

	spi_message_init_with_transfers(&message, transfers, count);
	if (!err)
		err = spi_sync_locked(spi, &message);
	spi_bus_unlock(spi->controller);

	return err;
}

static int vfd_spi_send_packet(struct vfd_port *port, const u8 *bytes, unsigned int len)
{
	struct spi_transfer *transfers = kcalloc(len, sizeof(*transfers), GFP_KERNEL);
	struct vfd_spi *priv = container_of(port, struct vfd_spi, bus.port);
	const struct vfd_connector *connector = &priv->bus.model->connector;
	unsigned int i;
	int err;

	for (i = 0; transfers && i < len; i++) {
		priv->bytes[i] = connector->start_bytes ? bytes[i] : bitrev8(bytes[i]);
		transfers[i].tx_buf = &priv->bytes[i];
		transfers[i].len = 1;
		transfers[i].delay.value = i + 1 < len ? vfd_packet_gap_us(connector) :
							 connector->hold_us;
		transfers[i].delay.unit = SPI_DELAY_UNIT_USECS;
	}
	err = transfers ? vfd_spi_sync(priv, transfers, len) : -ENOMEM;
	kfree(transfers);

	return err;
}

static int vfd_spi_send(struct vfd_port *port, const u16 *words, unsigned int count)
{
	struct vfd_bus *bus = container_of(port, struct vfd_bus, port);

	return vfd_send_packets(&bus->model->connector, port, words, count, vfd_spi_send_packet);
}

static int vfd_spi_setup(struct spi_device *spi, const struct vfd_connector *connector)
{
	const struct spi_delay edge = { connector->select_ns, SPI_DELAY_UNIT_NSECS };

	spi->mode = (spi->mode & ~SPI_LSB_FIRST) | SPI_MODE_3;
	spi->bits_per_word = 8;
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, connector->max_hz);

	/* Keep the delays of the device tree, which may ask for longer ones. */
	if (!spi->cs_setup.value)
		spi->cs_setup = edge;
	if (!spi->cs_inactive.value)
		spi->cs_inactive = edge;

	return spi_setup(spi);
}

static void vfd_spi_stop_converter(void *bus)
{
	vfd_bus_set(bus, VFD_PIN_CONVERTER, false);
}

/*
 * The converter makes the high voltage. It must start after the module's supply, and stop
 * before it.
 */
static int vfd_spi_start_converter(struct device *dev, struct vfd_bus *bus)
{
	if (!bus->pins[VFD_PIN_CONVERTER])
		return 0;

	return vfd_bus_set(bus, VFD_PIN_CONVERTER, true) ?:
	       devm_add_action_or_reset(dev, vfd_spi_stop_converter, bus);
}

static int vfd_spi_probe(struct spi_device *spi)
{
	struct vfd_wiring wiring = { .bus = VFD_BUS_SPI, .needed = BIT(VFD_OPTION_CLOCK) };
	struct device *dev = &spi->dev;
	struct vfd_spi *priv;
	int err;

	priv = devm_kzalloc(dev, sizeof(*priv), GFP_KERNEL);
	if (!priv)
		return -ENOMEM;
	priv->spi = spi;
	priv->parks_clock = vfd_spi_must_park_clock(spi);

	err = devm_vfd_bus_init(dev, &priv->bus, &wiring);
	if (err)
		return err;

	err = vfd_spi_setup(spi, &wiring.model->connector);
	if (err)
		return dev_err_probe(dev, err,
				     "the controller lacks SPI mode 3, or needs cs-gpios\n");

	priv->bus.port.send = vfd_spi_send;
	priv->bus.port.byte_us = vfd_packet_byte_us(&wiring.model->connector, spi->max_speed_hz);

	return vfd_spi_start_converter(dev, &priv->bus) ?:
	       devm_vfd_register(dev, wiring.model, &priv->bus.port);
}

/* This table only makes the module load, as an SPI device's modalias never starts with "of:". */
static const struct spi_device_id vfd_spi_ids[] = {
#define VFD_MODEL(model, vendor, part)	{ .name = part },
#include "../models/list.h"
	{ }
};
MODULE_DEVICE_TABLE(spi, vfd_spi_ids);

static struct spi_driver vfd_spi_driver = {
	.driver = {
		.name = "vfd-spi",
		.of_match_table = vfd_of_match,
	},
	.id_table = vfd_spi_ids,
	.probe = vfd_spi_probe,
};
module_spi_driver(vfd_spi_driver);

MODULE_DESCRIPTION("Vacuum fluorescent displays on SPI");
MODULE_LICENSE("GPL");
