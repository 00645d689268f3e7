// SPDX-License-Identifier: GPL-2.0
/*
 * Displays with an M68 port behind an I2C backpack.
 */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../core/compat.h"
#include "bus.h"
#include "i2c-names.h"
#include "match.h"
#include "shared/backpack.h"

#define VFD_SMBUS_FUNCS	(I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA)

struct vfd_i2c {
	struct vfd_bus bus;
	struct vfd_backpack backpack;
	struct i2c_client *client;
	bool smbus_only;
};

static struct vfd_i2c *to_vfd_i2c(struct vfd_port *port)
{
	return container_of(port, struct vfd_i2c, bus.port);
}

static int vfd_i2c_write(struct vfd_port *port, const u8 *bytes, unsigned int len)
{
	struct vfd_i2c *priv = to_vfd_i2c(port);
	int ret;

	if (priv->smbus_only)
		return len == 1 ? i2c_smbus_write_byte(priv->client, bytes[0]) :
				  i2c_smbus_write_byte_data(priv->client, bytes[0], bytes[1]);

	ret = i2c_master_send(priv->client, bytes, len);
	if (ret < 0)
		return ret;
	return ret == len ? 0 : -EIO;
}

static int vfd_i2c_read(struct vfd_port *port)
{
	struct vfd_i2c *priv = to_vfd_i2c(port);
	u8 byte;
	int ret;

	if (priv->smbus_only)
		return i2c_smbus_read_byte(priv->client);

	ret = i2c_master_recv(priv->client, &byte, 1);
	if (ret < 0)
		return ret;
	return ret ? byte : -EIO;
}

static const struct vfd_backpack_ops vfd_i2c_ops = {
	.write = vfd_i2c_write,
	.read = vfd_i2c_read,
};

static int vfd_i2c_send(struct vfd_port *port, const u16 *words, unsigned int count)
{
	return vfd_backpack_send(&to_vfd_i2c(port)->backpack, words, count);
}

static int vfd_i2c_set_line(struct vfd_port *port, enum vfd_line line, bool asserted)
{
	return vfd_backpack_light(&to_vfd_i2c(port)->backpack, asserted);
}

static int vfd_i2c_probe_board(struct vfd_port *port)
{
	return vfd_backpack_probe(&to_vfd_i2c(port)->backpack);
}

/*
 * Returns the bus's clock, or 0 if the firmware does not state it. A multiplexer's channel
 * has the clock of the bus above it. i2c-gpio ignores "clock-frequency".
 */
static u32 vfd_i2c_hz(struct i2c_adapter *adapter)
{
	struct device *dev = &adapter->dev;
	u32 hz = 0, delay_us = 0;

	while (dev->parent && i2c_verify_adapter(dev->parent))
		dev = dev->parent;

	device_property_read_u32(dev, "i2c-gpio,delay-us", &delay_us);
	device_property_read_u32(dev, "clock-frequency", &hz);
	return vfd_i2c_gpio_hz(delay_us) ?: hz;
}

/* The longest write that @adapter takes, or 0 if it cannot work an expander. */
static unsigned int vfd_i2c_max_len(struct i2c_adapter *adapter)
{
	const struct i2c_adapter_quirks *quirks = adapter->quirks;

	if (!i2c_check_functionality(adapter, I2C_FUNC_I2C))
		return i2c_check_functionality(adapter, VFD_SMBUS_FUNCS) ? VFD_SMBUS_BYTES : 0;
	return quirks && quirks->max_write_len ? quirks->max_write_len : VFD_I2C_MAX_BYTES;
}

static int vfd_i2c_probe(struct i2c_client *client)
{
	struct vfd_wiring wiring = { .bus = VFD_BUS_I2C };
	struct device *dev = &client->dev;
	bool is_named = !device_get_match_data(dev);
	struct vfd_i2c *priv;
	int err;

	if (is_named) {
		err = vfd_i2c_parse_name(client, &wiring);
		if (err)
			return err;
	}

	priv = devm_kzalloc(dev, sizeof(*priv), GFP_KERNEL);
	if (!priv)
		return -ENOMEM;
	priv->client = client;
	priv->smbus_only = !i2c_check_functionality(client->adapter, I2C_FUNC_I2C);

	priv->backpack.ops = &vfd_i2c_ops;
	priv->backpack.port = &priv->bus.port;
	priv->backpack.max_len = vfd_i2c_max_len(client->adapter);
	if (priv->backpack.max_len < VFD_SMBUS_BYTES)
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "the adapter cannot read one byte and write two\n");

	err = devm_vfd_bus_init(dev, &priv->bus, &wiring);
	if (err)
		return err;

	/*
	 * A board in the device tree may get its power later. After new_device, silence
	 * more likely means a wrong address, and a dead display would take /dev/vfd0.
	 */
	if (is_named && vfd_i2c_read(&priv->bus.port) < 0)
		return dev_err_probe(dev, -EIO,
				     "nothing answers at %#x; check the wires, or write that to delete_device and try %s\n",
				     client->addr, vfd_i2c_other_names(client));

	vfd_backpack_init(&priv->backpack, &wiring, vfd_i2c_hz(client->adapter));
	priv->bus.port.send = vfd_i2c_send;
	priv->bus.port.set_line = vfd_i2c_set_line;
	priv->bus.port.probe = vfd_i2c_probe_board;

	return devm_vfd_register(dev, wiring.model, &priv->bus.port);
}

MODULE_DEVICE_TABLE(of, vfd_of_match);

static struct i2c_driver vfd_i2c_driver = {
	.driver = {
		.name = "vfd-i2c",
		.of_match_table = vfd_of_match,
	},
	.id_table = vfd_i2c_ids,
	.VFD_I2C_PROBE = vfd_i2c_probe,
};

static int __init vfd_i2c_init(void)
{
	int err = i2c_add_driver(&vfd_i2c_driver);

	if (!err)
		vfd_i2c_names_init();
	return err;
}
module_init(vfd_i2c_init);

static void __exit vfd_i2c_exit(void)
{
	vfd_i2c_names_exit();
	i2c_del_driver(&vfd_i2c_driver);
}
module_exit(vfd_i2c_exit);

MODULE_DESCRIPTION("Character displays behind an I2C backpack");
MODULE_LICENSE("GPL");
