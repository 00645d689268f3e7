// SPDX-License-Identifier: GPL-2.0
/*
 * Samsung vacuum fluorescent displays on a parallel, M68 or i80 port made of
 * GPIO lines, which may be those of an expander that sleeps.
 */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "../core/vfd.h"
#include "match.h"
#include "shared/strobe.h"

struct vfd_gpio {
	struct vfd_link link;
	struct vfd_strobe strobe;
	struct gpio_desc *pins[VFD_NR_PINS];
	struct gpio_descs *data;
};

/* They are taken in this order: the strobes must be at rest before the others move. */
static const char * const vfd_gpio_names[VFD_NR_PINS] = {
	[VFD_PIN_WR]		= "wr",
	[VFD_PIN_RD]		= "rd",
	[VFD_PIN_ENABLE]	= "enable",
	[VFD_PIN_SEL]		= "sel",
	[VFD_PIN_RS]		= "rs",
	[VFD_PIN_RW]		= "rw",
	[VFD_PIN_BUSY]		= "busy",
};

static struct vfd_gpio *to_vfd_gpio(struct vfd_strobe *strobe)
{
	return container_of(strobe, struct vfd_gpio, strobe);
}

static int vfd_gpio_set(struct vfd_strobe *strobe, enum vfd_pin pin, bool value)
{
	return vfd_set_gpio(to_vfd_gpio(strobe)->pins[pin], value);
}

static int vfd_gpio_get_busy(struct vfd_strobe *strobe)
{
	return gpiod_get_value_cansleep(to_vfd_gpio(strobe)->pins[VFD_PIN_BUSY]);
}

static int vfd_gpio_set_data(struct vfd_strobe *strobe, u8 value)
{
	struct gpio_descs *data = to_vfd_gpio(strobe)->data;
	unsigned long bits = value;
	int err;

	err = gpiod_set_array_value_cansleep(data->ndescs, data->desc, data->info, &bits);
	vfd_flush_gpio(data->desc[0]);
	return err;
}

static int vfd_gpio_get_data(struct vfd_strobe *strobe)
{
	struct gpio_descs *data = to_vfd_gpio(strobe)->data;
	unsigned long bits = 0;

	return gpiod_get_array_value_cansleep(data->ndescs, data->desc, data->info, &bits) ?: bits;
}

static int vfd_gpio_turn_data(struct vfd_strobe *strobe, bool input)
{
	struct gpio_descs *data = to_vfd_gpio(strobe)->data;
	unsigned int i;
	int err = 0;

	for (i = 0; i < data->ndescs && !err; i++) {
		if (input)
			err = gpiod_direction_input(data->desc[i]);
		else
			err = gpiod_direction_output(data->desc[i], 0);
	}
	return err;
}

static void vfd_gpio_delay_ns(unsigned int ns)
{
	ndelay(ns);
}

static const struct vfd_strobe_ops vfd_gpio_ops = {
	.set = vfd_gpio_set,
	.get_busy = vfd_gpio_get_busy,
	.set_data = vfd_gpio_set_data,
	.get_data = vfd_gpio_get_data,
	.turn_data = vfd_gpio_turn_data,
	.delay_ns = vfd_gpio_delay_ns,
	.sleep_us = vfd_sleep_us,
};

static int vfd_gpio_send(struct vfd_port *port, const u16 *words, unsigned int count)
{
	struct vfd_gpio *priv = container_of(port, struct vfd_gpio, link.port);

	return vfd_strobe_send(&priv->strobe, words, count);
}

static int vfd_gpio_check_parallel(struct device *dev, const struct vfd_model *model)
{
	int err;

	err = vfd_check_properties(dev, model, BIT(VFD_PROP_DATA) | BIT(VFD_PROP_WR),
				   BIT(VFD_PROP_SEL) | BIT(VFD_PROP_BUSY));
	if (err)
		return err;

	if (gpiod_count(dev, "data") != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 8 lines\n");
	return 0;
}

static int vfd_gpio_check_hd44780(struct device *dev, const struct vfd_model *model)
{
	bool m68 = vfd_has_property(dev, VFD_PROP_ENABLE);
	enum vfd_property write = m68 ? VFD_PROP_ENABLE : VFD_PROP_WR;
	enum vfd_property read = m68 ? VFD_PROP_RW : VFD_PROP_RD;
	int lines, err;

	if (m68 == vfd_has_property(dev, VFD_PROP_WR))
		return dev_err_probe(dev, -EINVAL,
				     "a %s needs either enable-gpios (M68) or wr-gpios (i80)\n",
				     model->name);

	err = vfd_check_properties(dev, model, BIT(VFD_PROP_DATA) | BIT(VFD_PROP_RS) | BIT(write),
				   BIT(read) | BIT(VFD_PROP_5V_TOLERANT));
	if (err)
		return err;

	lines = gpiod_count(dev, "data");
	if (lines != 4 && lines != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios must have 4 or 8 lines\n");
	return 0;
}

static int vfd_gpio_check(struct device *dev, const struct vfd_model *model)
{
	if (model->wiring.interfaces & BIT(VFD_INTERFACE_PARALLEL))
		return vfd_gpio_check_parallel(dev, model);
	if (model->wiring.interfaces & BIT(VFD_INTERFACE_HD44780))
		return vfd_gpio_check_hd44780(dev, model);

	return dev_err_probe(dev, -EINVAL, "a %s has no data-gpios; put its node under a UART\n",
			     model->name);
}

static int vfd_gpio_get_lines(struct device *dev, struct vfd_gpio *priv)
{
	struct vfd_strobe *strobe = &priv->strobe;
	enum vfd_pin pin;

	for (pin = 0; pin < VFD_NR_PINS; pin++) {
		const char *name = vfd_gpio_names[pin];

		priv->pins[pin] = devm_gpiod_get_optional(dev, name, pin == VFD_PIN_BUSY ?
							  GPIOD_IN : GPIOD_OUT_LOW);
		if (IS_ERR(priv->pins[pin]))
			return dev_err_probe(dev, PTR_ERR(priv->pins[pin]), "cannot get %s-gpios\n",
					     name);
		if (priv->pins[pin])
			strobe->pins |= BIT(pin);
	}

	priv->data = devm_gpiod_get_array(dev, "data", GPIOD_OUT_LOW);
	if (IS_ERR(priv->data))
		return dev_err_probe(dev, PTR_ERR(priv->data), "cannot get data-gpios\n");

	/* The module answers with 5 V, which would harm most hosts. */
	strobe->readable = vfd_has_property(dev, VFD_PROP_5V_TOLERANT) &&
			   strobe->pins & (BIT(VFD_PIN_RW) | BIT(VFD_PIN_RD));
	strobe->four_bit = priv->data->ndescs == 4;
	return 0;
}

static int vfd_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct vfd_model *model = device_get_match_data(dev);
	struct vfd_port *port;
	struct vfd_gpio *priv;
	int err;

	if (!model)
		return -ENODEV;

	err = vfd_gpio_check(dev, model);
	if (err)
		return err;

	priv = devm_kzalloc(dev, sizeof(*priv), GFP_KERNEL);
	if (!priv)
		return -ENOMEM;
	priv->strobe.ops = &vfd_gpio_ops;
	priv->strobe.model = model;

	err = devm_vfd_link_init(dev, &priv->link);
	if (err)
		return err;

	err = vfd_gpio_get_lines(dev, priv);
	if (err)
		return err;

	port = &priv->link.port;
	port->send = vfd_gpio_send;
	port->byte_us = model->wiring.execute_us;
	port->four_bit = priv->strobe.four_bit;

	return devm_vfd_register(dev, model, port);
}

MODULE_DEVICE_TABLE(of, vfd_of_match);

static struct platform_driver vfd_gpio_driver = {
	.driver = {
		.name = "vfd-gpio",
		.of_match_table = vfd_of_match,
	},
	.probe = vfd_gpio_probe,
};
module_platform_driver(vfd_gpio_driver);

MODULE_DESCRIPTION("Samsung vacuum fluorescent displays on GPIO lines");
MODULE_LICENSE("GPL");
