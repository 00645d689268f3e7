// SPDX-License-Identifier: GPL-2.0
/*
 * Vacuum fluorescent displays on a parallel, M68 or i80 port made of GPIO lines,
 * which may be those of an expander that sleeps.
 */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "bus.h"
#include "match.h"
#include "shared/strobe.h"

struct vfd_gpio {
	struct vfd_bus bus;
	struct vfd_strobe strobe;
};

static struct vfd_gpio *to_vfd_gpio(struct vfd_port *port)
{
	return container_of(port, struct vfd_gpio, bus.port);
}

static int vfd_gpio_set(struct vfd_port *port, enum vfd_option pin, unsigned int value)
{
	return vfd_bus_set(&to_vfd_gpio(port)->bus, pin, value);
}

static int vfd_gpio_get(struct vfd_port *port, enum vfd_option pin)
{
	struct gpio_descs *lines = to_vfd_gpio(port)->bus.pins[pin];
	unsigned long bits = 0;

	return gpiod_get_array_value_cansleep(lines->ndescs, lines->desc, lines->info, &bits) ?:
	       bits;
}

static int vfd_gpio_turn_data(struct vfd_port *port, bool input)
{
	struct gpio_descs *data = to_vfd_gpio(port)->bus.pins[VFD_PIN_DATA];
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
	.get = vfd_gpio_get,
	.turn_data = vfd_gpio_turn_data,
	.delay_ns = vfd_gpio_delay_ns,
};

static int vfd_gpio_send(struct vfd_port *port, const u16 *words, unsigned int count)
{
	return vfd_strobe_send(&to_vfd_gpio(port)->strobe, words, count);
}

static int vfd_gpio_probe(struct platform_device *pdev)
{
	struct vfd_wiring wiring = { .bus = VFD_BUS_GPIO };
	struct device *dev = &pdev->dev;
	struct vfd_gpio *priv;
	int err;

	priv = devm_kzalloc(dev, sizeof(*priv), GFP_KERNEL);
	if (!priv)
		return -ENOMEM;

	err = devm_vfd_bus_init(dev, &priv->bus, &wiring);
	if (err)
		return err;

	priv->strobe = (struct vfd_strobe){
		.ops = &vfd_gpio_ops,
		.port = &priv->bus.port,
		.connector = &wiring.model->connector,
		.pins = wiring.given,
	};
	priv->bus.port.send = vfd_gpio_send;
	priv->bus.port.byte_us = wiring.model->connector.execute_us;

	return devm_vfd_register(dev, wiring.model, &priv->bus.port);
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

MODULE_DESCRIPTION("Vacuum fluorescent displays on GPIO lines");
MODULE_LICENSE("GPL");
