// SPDX-License-Identifier: GPL-2.0
/*
 * Samsung vacuum fluorescent displays on SPI.
 *
 * The module takes the lowest bit first, and needs a pause after each byte. Many
 * controllers can do neither, so bytes are mirrored here and sent one a transfer.
 */

#include <linux/bitrev.h>
#include <linux/cache.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/time64.h>

#include "../core/compat.h"
#include "../core/vfd.h"
#include "match.h"

/* Section 4.7 of the 12SS42DA1's datasheet */
#define MAX_SPEED_HZ	1000000U
#define CS_EDGE_NS	300	/* its set-up, and its time high */
#define CS_HOLD_US	16

struct vfd_spi {
	struct vfd_link link;
	struct spi_device *spi;
	const struct vfd_model *model;
	struct spi_transfer transfers[VFD_MAX_PACKET_WORDS];
	u8 bytes[VFD_MAX_PACKET_WORDS] ____cacheline_aligned;	/* for DMA */
};

/*
 * Some controllers, such as spi-gpio and the Raspberry Pi 5's, move the clock to
 * its idle level only after the chip select. If a neighbour in mode 0 left it
 * low, the module would take that edge for a bit. So a byte goes to nobody first,
 * and the neighbours are kept off until ours have followed.
 *
 * These controllers need to be told of the selection even when a GPIO makes it,
 * and so a transfer with cs_off would hang. SPI_NO_CS spares only the GPIO.
 */
static int vfd_spi_sync(struct vfd_spi *priv, unsigned int count)
{
	struct spi_transfer idle = { .tx_buf = priv->bytes, .len = 1 };
	struct spi_device *spi = priv->spi;
	struct spi_message message;
	int err;

	if (!(spi->controller->flags & VFD_SPI_GPIO_SS) || !vfd_spi_cs_gpio(spi))
		return spi_sync_transfer(spi, priv->transfers, count);

	spi_bus_lock(spi->controller);
	spi->mode |= SPI_NO_CS;
	spi_message_init_with_transfers(&message, &idle, 1);
	err = spi_sync_locked(spi, &message);
	spi->mode &= ~SPI_NO_CS;

	spi_message_init_with_transfers(&message, priv->transfers, count);
	if (!err)
		err = spi_sync_locked(spi, &message);
	spi_bus_unlock(spi->controller);

	return err;
}

static int vfd_spi_send_frame(struct vfd_spi *priv, const u16 *words, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		priv->bytes[i] = bitrev8((u8)words[i]);
		priv->transfers[i] = (struct spi_transfer){
			.tx_buf = &priv->bytes[i],
			.len = 1,
			.delay.value = i + 1 < count ? priv->model->wiring.execute_us : CS_HOLD_US,
			.delay.unit = SPI_DELAY_UNIT_USECS,
		};
	}
	return vfd_spi_sync(priv, count);
}

static int vfd_spi_send(struct vfd_port *port, const u16 *words, unsigned int count)
{
	struct vfd_spi *priv = container_of(port, struct vfd_spi, link.port);
	unsigned int len;
	int err = 0;

	for (; count && !err; words += len, count -= len) {
		for (len = 1; len < count && len < VFD_MAX_PACKET_WORDS; len++) {
			if (words[len] & VFD_WORD_COMMAND)
				break;
		}
		err = vfd_spi_send_frame(priv, words, len);
	}
	return err;
}

static int vfd_spi_setup(struct spi_device *spi)
{
	const struct spi_delay edge = { .value = CS_EDGE_NS, .unit = SPI_DELAY_UNIT_NSECS };

	spi->mode = (spi->mode & ~SPI_LSB_FIRST) | SPI_MODE_3;
	spi->bits_per_word = 8;
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, MAX_SPEED_HZ);

	/* The device tree may ask for longer ones. */
	if (!spi->cs_setup.value)
		spi->cs_setup = edge;
	if (!spi->cs_inactive.value)
		spi->cs_inactive = edge;

	return spi_setup(spi);
}

static int vfd_spi_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	const struct vfd_model *model = device_get_match_data(dev);
	struct vfd_port *port;
	struct vfd_spi *priv;
	int err;

	if (!model)
		return -ENODEV;
	if (!(model->wiring.interfaces & BIT(VFD_INTERFACE_3WIRE)))
		return dev_err_probe(dev, -EINVAL, "a %s has no SPI port\n", model->name);

	err = vfd_check_properties(dev, model, BIT(VFD_PROP_SPI_FREQUENCY),
				   BIT(VFD_PROP_REVERSE_COLUMNS));
	if (err)
		return err;

	priv = devm_kzalloc(dev, sizeof(*priv), GFP_KERNEL);
	if (!priv)
		return -ENOMEM;
	priv->spi = spi;
	priv->model = model;

	err = devm_vfd_link_init(dev, &priv->link);
	if (err)
		return err;

	err = vfd_spi_setup(spi);
	if (err)
		return dev_err_probe(dev, err,
				     "the controller lacks SPI mode 3, or needs cs-gpios\n");

	port = &priv->link.port;
	port->send = vfd_spi_send;
	port->byte_us = model->wiring.execute_us +
			DIV_ROUND_UP(BITS_PER_BYTE * USEC_PER_SEC, spi->max_speed_hz);
	port->reverse_columns = vfd_has_property(dev, VFD_PROP_REVERSE_COLUMNS);

	return devm_vfd_register(dev, model, port);
}

/* Only so that the module is loaded: an SPI device's modalias is never "of:". */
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

MODULE_DESCRIPTION("Samsung vacuum fluorescent displays on SPI");
MODULE_LICENSE("GPL");
