// SPDX-License-Identifier: GPL-2.0
/*
 * SPI controllers with the limits of a Raspberry Pi's: they send the most
 * significant bit first, and leave no gap between words whatever word_delay is.
 *
 * The Pi 5's has a GPIO for the module's chip select, and room for a neighbour.
 * Its clock starts low, and goes to a device's idle level only with a transfer.
 * Under the name spi_davinci its clock starts high, and SPI_NO_CS spares nothing.
 */
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "sim.h"

#if KERNEL_BEFORE(6, 6)
#define SIM_GPIO_SS	SPI_MASTER_GPIO_SS
#else
#define SIM_GPIO_SS	SPI_CONTROLLER_GPIO_SS
#endif

static void sim_spi_set_cs(struct spi_device *spi, bool high)
{
	struct sim_socket *s = spi_controller_get_devdata(spi->controller);

	sim_lock(s);
	vmod_spi_select(&s->module, s->now_ns, !high);
	sim_unlock(s);
}

static void sim_spi_finish(struct spi_transfer *transfer, u64 end_ns)
{
	if (transfer->rx_buf)
		memset(transfer->rx_buf, 0, transfer->len);
	sim_wait_until(end_ns);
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
	u64 end_ns;
	bool fails;

	sim_lock(s);
	end_ns = s->now_ns;
	fails = sim_fails(s, &s->spi_failure);
	for (i = 0; i < transfer->len && !fails; i++)
		end_ns = vmod_spi_byte(&s->module, end_ns, tx ? tx[i] : 0, &format);
	sim_unlock(s);

	sim_spi_finish(transfer, end_ns);
	return fails ? -EIO : 0;
}

static void sim_pi5_set_cs(struct spi_device *spi, bool high)
{
	struct sim_socket *s = spi_controller_get_devdata(spi->controller);

	s->spi_enabled = high == !!(spi->mode & SPI_CS_HIGH);
}

static bool sim_is_davinci(const struct sim_socket *s)
{
	return !strcmp(dev_driver_string(s->dev), "spi_davinci");
}

/* Pin by pin, so that the module sees each edge. Only modes 0 and 3 are right. */
static int sim_pi5_transfer(struct spi_controller *host, struct spi_device *spi,
			    struct spi_transfer *transfer)
{
	struct sim_socket *s = spi_controller_get_devdata(host);
	u32 half_ns = DIV_ROUND_UP(NSEC_PER_SEC / 2, transfer->speed_hz);
	u32 idle = spi->mode & SPI_CPOL ? VMOD_PIN_CLK : 0;
	const u8 *tx = transfer->tx_buf;
	struct vmod *m = &s->module;
	bool selects = sim_is_davinci(s) && spi->mode & SPI_NO_CS;
	unsigned int bit;
	u64 at_ns;

	if (!s->spi_enabled)
		return -ETIMEDOUT;

	sim_lock(s);
	at_ns = s->now_ns;
	vmod_drive(m, at_ns, VMOD_PIN_CLK | (selects ? VMOD_PIN_CS : 0), idle);
	for (bit = 0; bit < BITS_PER_BYTE * transfer->len; bit++) {
		bool one = tx && tx[bit / 8] & 0x80 >> bit % 8;

		at_ns += half_ns;
		vmod_drive(m, at_ns, VMOD_PIN_CLK | VMOD_PIN_SDA, one ? VMOD_PIN_SDA : 0);
		at_ns += half_ns;
		vmod_drive(m, at_ns, VMOD_PIN_CLK, VMOD_PIN_CLK);
	}
	at_ns += half_ns;
	vmod_drive(m, at_ns, VMOD_PIN_CLK | (selects ? VMOD_PIN_CS : 0), idle | VMOD_PIN_CS);
	sim_unlock(s);

	sim_spi_finish(transfer, at_ns);
	return 0;
}

static struct spi_controller *sim_spi_alloc(struct sim_socket *s)
{
	struct spi_controller *host = devm_spi_alloc_host(s->dev, 0);

	if (!host)
		return NULL;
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
	return host;
}

int sim_spi_add_pi5(struct sim_socket *s)
{
	struct spi_controller *host = sim_spi_alloc(s);

	if (!host)
		return -ENOMEM;
	host->use_gpio_descriptors = true;
	host->flags = SIM_GPIO_SS;
	host->set_cs = sim_pi5_set_cs;
	host->transfer_one = sim_pi5_transfer;

	sim_lock(s);
	vmod_drive(&s->module, s->now_ns, VMOD_PIN_CLK, sim_is_davinci(s) ? VMOD_PIN_CLK : 0);
	sim_unlock(s);
	return devm_spi_register_controller(s->dev, host);
}

int sim_spi_add(struct sim_socket *s)
{
	struct spi_controller *host = sim_spi_alloc(s);

	if (!host)
		return -ENOMEM;
	host->set_cs = sim_spi_set_cs;
	host->transfer_one = sim_spi_transfer;
	return devm_spi_register_controller(s->dev, host);
}
