// SPDX-License-Identifier: GPL-2.0
/*
 * An SPI controller with the limits of a Raspberry Pi's: it sends the most
 * significant bit first, and leaves no gap between words whatever word_delay is.
 */
#include <linux/delay.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/timekeeping.h>

#include "sim.h"

/* spi-bcm2835 polls for transfers that are shorter than this. */
#define POLL_LIMIT_NS	30000

static void sim_spi_set_cs(struct spi_device *spi, bool high)
{
	struct sim_socket *s = spi_controller_get_devdata(spi->controller);

	sim_lock(s);
	vmod_spi_select(&s->module, s->now_ns, !high);
	sim_unlock(s);
}

static int sim_spi_transfer(struct spi_controller *host, struct spi_device *spi,
			    struct spi_transfer *transfer)
{
	struct sim_socket *s = spi_controller_get_devdata(host);
	const struct vmod_spi format = {
		.hz = transfer->speed_hz,
		.mode = spi->mode & SPI_MODE_X_MASK,
		.lsb_first = spi->mode & SPI_LSB_FIRST,
	};
	const u8 *tx = transfer->tx_buf;
	unsigned int i;
	s64 left_ns;
	u64 end_ns;
	bool fails;

	sim_lock(s);
	end_ns = s->now_ns;
	fails = sim_fails(s, &s->spi_failure);
	for (i = 0; i < transfer->len && !fails; i++)
		end_ns = vmod_spi_byte(&s->module, end_ns, tx ? tx[i] : 0, &format);
	sim_unlock(s);

	if (transfer->rx_buf)
		memset(transfer->rx_buf, 0, transfer->len);
	while ((left_ns = end_ns - ktime_get_ns()) > 0) {
		if (left_ns < POLL_LIMIT_NS)
			ndelay(left_ns);
		else
			fsleep(div_s64(left_ns, NSEC_PER_USEC));
	}
	return fails ? -EIO : 0;
}

int sim_spi_add(struct sim_socket *s)
{
	struct spi_controller *host = devm_spi_alloc_host(s->dev, 0);

	if (!host)
		return -ENOMEM;
	spi_controller_set_devdata(host, s);
	host->dev.of_node = s->dev->of_node;
	host->bus_num = -1;
	host->num_chipselect = 1;
	host->max_speed_hz = 125000000;
	host->bits_per_word_mask = SPI_BPW_MASK(8);
	host->mode_bits = SPI_CPOL | SPI_CPHA | SPI_CS_HIGH;
	if (device_property_read_bool(s->dev, "mode-0-only"))
		host->mode_bits &= ~SPI_MODE_X_MASK;
	if (device_property_read_bool(s->dev, "lsb-first-capable"))
		host->mode_bits |= SPI_LSB_FIRST;
	host->set_cs = sim_spi_set_cs;
	host->transfer_one = sim_spi_transfer;
	return devm_spi_register_controller(s->dev, host);
}
