// SPDX-License-Identifier: GPL-2.0
/*
 * Samsung vacuum fluorescent displays on a UART that the firmware describes.
 */

#include <linux/module.h>
#include <linux/property.h>
#include <linux/serdev.h>

#include "../core/compat.h"
#include "../core/vfd.h"
#include "match.h"

#define FRAME_BITS	10	/* without parity */

struct vfd_serdev {
	struct vfd_uart uart;
	struct serdev_device *serdev;
	u32 speed;
	enum serdev_parity parity;
};

static struct serdev_device *to_serdev(struct vfd_uart *uart)
{
	return container_of(uart, struct vfd_serdev, uart)->serdev;
}

static int vfd_serdev_write(struct vfd_uart *uart, const u8 *bytes, size_t len)
{
	return serdev_device_write_buf(to_serdev(uart), bytes, len);
}

static void vfd_serdev_drain(struct vfd_uart *uart, long timeout)
{
	serdev_device_wait_until_sent(to_serdev(uart), timeout);
}

static void vfd_serdev_discard(struct vfd_uart *uart)
{
	serdev_device_write_flush(to_serdev(uart));
}

static const struct vfd_uart_ops vfd_serdev_uart_ops = {
	.write = vfd_serdev_write,
	.drain = vfd_serdev_drain,
	.discard = vfd_serdev_discard,
};

/* The modules never answer. Noise on an open RX pin must not pile up. */
static VFD_RECEIVED_T vfd_serdev_receive(struct serdev_device *serdev, const u8 *bytes, size_t len)
{
	return len;
}

static const struct serdev_device_ops vfd_serdev_ops = {
	.receive_buf = vfd_serdev_receive,
};

static int vfd_serdev_read_properties(struct vfd_serdev *priv, const struct vfd_model *model)
{
	static const char * const parities[] = {
		[SERDEV_PARITY_NONE] = "none",
		[SERDEV_PARITY_EVEN] = "even",
		[SERDEV_PARITY_ODD] = "odd",
	};
	struct device *dev = &priv->serdev->dev;
	const char *parity = "none";
	int ret;

	ret = vfd_check_properties(dev, model, 0, BIT(VFD_PROP_SPEED) |
				   (model->wiring.parity ? BIT(VFD_PROP_PARITY) : 0));
	if (ret)
		return ret;

	if (vfd_has_property(dev, VFD_PROP_PARITY) &&
	    device_property_read_string(dev, "samsung,parity", &parity))
		parity = "";
	ret = match_string(parities, ARRAY_SIZE(parities), parity);
	if (ret < 0)
		return dev_err_probe(dev, ret, "samsung,parity must be none, odd or even\n");
	priv->parity = ret;

	priv->speed = model->wiring.speeds[0];
	if (vfd_has_property(dev, VFD_PROP_SPEED) &&
	    device_property_read_u32(dev, "current-speed", &priv->speed))
		priv->speed = 0;

	return vfd_uart_check_speed(dev, model, "current-speed", priv->speed);
}

static int vfd_serdev_open(struct vfd_serdev *priv)
{
	struct serdev_device *serdev = priv->serdev;
	struct device *dev = &serdev->dev;
	unsigned int speed;
	int err;

	serdev_device_set_client_ops(serdev, &vfd_serdev_ops);
	err = devm_serdev_device_open(dev, serdev);
	if (err)
		return dev_err_probe(dev, err, "cannot open the UART\n");

	/* It opens with RTS/CTS on, and the modules have no CTS. */
	serdev_device_set_flow_control(serdev, false);

	/* A receiver forgives about 2%. A tty-backed UART only echoes the request. */
	speed = serdev_device_set_baudrate(serdev, priv->speed);
	if (abs((int)(speed - priv->speed)) > priv->speed / 50)
		return dev_err_probe(dev, -EINVAL, "current-speed is %u, but the UART gives %u\n",
				     priv->speed, speed);

	/* A UART that cannot set parity has none. */
	err = serdev_device_set_parity(serdev, priv->parity);
	if (err && priv->parity != SERDEV_PARITY_NONE)
		return dev_err_probe(dev, err, "samsung,parity must be none on this UART\n");

	return 0;
}

static void vfd_serdev_finish(void *uart)
{
	vfd_uart_finish(uart);
}

static int vfd_serdev_probe(struct serdev_device *serdev)
{
	struct device *dev = &serdev->dev;
	const struct vfd_model *model = device_get_match_data(dev);
	struct vfd_serdev *priv;
	int err;

	if (!(model->wiring.interfaces & BIT(VFD_INTERFACE_UART)))
		return dev_err_probe(dev, -EINVAL, "a %s has no serial port\n", model->name);

	priv = devm_kzalloc(dev, sizeof(*priv), GFP_KERNEL);
	if (!priv)
		return -ENOMEM;
	priv->serdev = serdev;

	err = vfd_serdev_read_properties(priv, model);
	if (err)
		return err;

	err = devm_vfd_link_init(dev, &priv->uart.link);
	if (err)
		return err;

	err = vfd_serdev_open(priv);
	if (err)
		return err;

	vfd_uart_init(&priv->uart, &vfd_serdev_uart_ops, priv->speed,
		      FRAME_BITS + (priv->parity != SERDEV_PARITY_NONE));

	return devm_add_action(dev, vfd_serdev_finish, &priv->uart) ?:
	       devm_vfd_register(dev, model, &priv->uart.link.port);
}

MODULE_DEVICE_TABLE(of, vfd_of_match);

static struct serdev_device_driver vfd_serdev_driver = {
	.driver = {
		.name = "vfd-serdev",
		.of_match_table = vfd_of_match,
	},
	.probe = vfd_serdev_probe,
};
module_serdev_device_driver(vfd_serdev_driver);

MODULE_DESCRIPTION("Samsung vacuum fluorescent displays on a UART");
MODULE_LICENSE("GPL");
