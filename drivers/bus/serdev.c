// SPDX-License-Identifier: GPL-2.0
/*
 * Vacuum fluorescent displays on a UART that the firmware describes.
 */

#include <linux/jiffies.h>
#include <linux/module.h>
#include <linux/serdev.h>

#include "../core/compat.h"
#include "bus.h"
#include "match.h"

struct vfd_serdev {
	struct vfd_bus bus;
	struct vfd_uart uart;
	struct serdev_device *serdev;
};

static struct vfd_serdev *to_vfd_serdev(struct vfd_port *port)
{
	return container_of(port, struct vfd_serdev, bus.port);
}

static int vfd_serdev_write(struct vfd_port *port, const u8 *bytes, size_t len)
{
	return serdev_device_write_buf(to_vfd_serdev(port)->serdev, bytes, len);
}

/* serdev does not report a timeout, so compare the time with the deadline. */
static int vfd_serdev_drain(struct vfd_port *port, unsigned int ms)
{
	unsigned long deadline = jiffies + msecs_to_jiffies(ms);

	serdev_device_wait_until_sent(to_vfd_serdev(port)->serdev, msecs_to_jiffies(ms));
	return time_before(jiffies, deadline) ? 0 : -ETIMEDOUT;
}

static void vfd_serdev_discard(struct vfd_port *port)
{
	serdev_device_write_flush(to_vfd_serdev(port)->serdev);
}

static const struct vfd_uart_ops vfd_serdev_uart_ops = {
	.write = vfd_serdev_write,
	.drain = vfd_serdev_drain,
	.discard = vfd_serdev_discard,
	.pace = vfd_bus_pace,
};

static int vfd_serdev_send(struct vfd_port *port, const u16 *words, unsigned int count)
{
	return vfd_uart_send(&to_vfd_serdev(port)->uart, words, count);
}

/* The modules never answer. Noise on an open RX pin must not pile up. */
static VFD_RECEIVED_T vfd_serdev_receive(struct serdev_device *serdev, const u8 *bytes, size_t len)
{
	return len;
}

static const struct serdev_device_ops vfd_serdev_ops = {
	.receive_buf = vfd_serdev_receive,
};

static int vfd_serdev_open(struct serdev_device *serdev, const struct vfd_wiring *wiring)
{
	static const enum serdev_parity parities[] = {
		[VFD_PARITY_NONE] = SERDEV_PARITY_NONE,
		[VFD_PARITY_EVEN] = SERDEV_PARITY_EVEN,
		[VFD_PARITY_ODD] = SERDEV_PARITY_ODD,
	};
	struct device *dev = &serdev->dev;
	unsigned int speed;
	int err;

	serdev_device_set_client_ops(serdev, &vfd_serdev_ops);
	err = devm_serdev_device_open(dev, serdev);
	if (err)
		return dev_err_probe(dev, err, "cannot open the UART\n");

	/* serdev opens the UART with RTS/CTS on, and the modules have no CTS. */
	serdev_device_set_flow_control(serdev, false);

	/*
	 * A receiver tolerates an error of about 2%. A tty-backed UART just returns the
	 * requested speed.
	 */
	speed = serdev_device_set_baudrate(serdev, wiring->speed);
	if (abs((int)(speed - wiring->speed)) > wiring->speed / 50)
		return dev_err_probe(dev, -EINVAL, "current-speed is %u, but the UART gives %u\n",
				     wiring->speed, speed);

	/* A UART that cannot set parity sends none, which is fine if none is wanted. */
	err = serdev_device_set_parity(serdev, parities[wiring->parity]);
	if (err && wiring->parity)
		return dev_err_probe(dev, err, "samsung,parity must be none on this UART\n");

	return 0;
}

static void vfd_serdev_finish(void *uart)
{
	vfd_bus_finish_uart(uart);
}

static int vfd_serdev_probe(struct serdev_device *serdev)
{
	struct vfd_wiring wiring = { .bus = VFD_BUS_UART };
	struct device *dev = &serdev->dev;
	struct vfd_serdev *priv;
	int err;

	priv = devm_kzalloc(dev, sizeof(*priv), GFP_KERNEL);
	if (!priv)
		return -ENOMEM;
	priv->serdev = serdev;
	priv->uart.ops = &vfd_serdev_uart_ops;
	priv->uart.port = &priv->bus.port;
	priv->bus.port.send = vfd_serdev_send;

	err = devm_vfd_bus_init(dev, &priv->bus, &wiring);
	if (err)
		return err;

	err = vfd_serdev_open(serdev, &wiring);
	if (err)
		return err;

	vfd_uart_init(&priv->uart, &wiring, 1);

	return devm_add_action(dev, vfd_serdev_finish, &priv->uart) ?:
	       devm_vfd_register(dev, wiring.model, &priv->bus.port);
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

MODULE_DESCRIPTION("Vacuum fluorescent displays on a UART");
MODULE_LICENSE("GPL");
