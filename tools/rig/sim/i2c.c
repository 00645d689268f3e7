// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C adapter with a backpack on it. A byte takes nine clocks, and a start and a
 * stop one each.
 */
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/timekeeping.h>

#include "sim.h"

#define CLOCKS_PER_BYTE	9

/**
 * struct sim_adapter - how one kind of adapter behaves, by its driver in Linux 6.12
 * @name: as the socket's "adapter" property gives it
 * @hz: its clock, unless the node sets another
 * @nack: what it calls a missing acknowledge
 * @longest: the longest write that works, which it does not declare; or 0
 * @too_long: the error for a longer one
 * @sends_start: the first @longest bytes of such a write still go out
 * @latency_us: how long a transfer waits for USB before it starts
 */
struct sim_adapter {
	const char *name;
	u32 hz;
	int nack;
	unsigned int longest;
	int too_long;
	bool sends_start;
	unsigned int latency_us;
};

static const struct sim_adapter sim_adapters[] = {
	{ "bcm2835", 100000, -EREMOTEIO },
	{ "designware", 400000, -EREMOTEIO },
	{ "i2c-gpio", 100000, -ENXIO },
	{ "cp2112", 100000, -ETIMEDOUT, 61, -EINVAL, .latency_us = 2000 },
	{ "mcp2221", 400000, -ENXIO, 60, -EIO, true, .latency_us = 2000 },
	{ "ft260", 100000, -EIO, .latency_us = 2000 },
};

static int sim_i2c_message(struct sim_socket *s, const struct i2c_msg *msg, u64 *at_ns)
{
	const struct sim_adapter *kind = s->i2c.kind;
	u32 byte_ns = CLOCKS_PER_BYTE * s->i2c.clock_ns;
	unsigned int i, len = min_t(unsigned int, msg->len, kind->longest ?: UINT_MAX);
	struct vmod *m = &s->module;

	if (len < msg->len && !kind->sends_start)
		return kind->too_long;

	*at_ns += s->i2c.clock_ns + byte_ns;
	if (msg->addr != s->i2c.address) {
		s->count.strangers++;
		return kind->nack;
	}
	if (!vmod_i2c_start(m, *at_ns))
		return kind->nack;

	for (i = 0; i < len; i++) {
		*at_ns += byte_ns;
		if (msg->flags & I2C_M_RD)
			msg->buf[i] = vmod_i2c_read(m, *at_ns);
		else if (!vmod_i2c_write(m, *at_ns, msg->buf[i]))
			return kind->nack;
	}
	return len < msg->len ? kind->too_long : 0;
}

static int sim_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_socket *s = adapter->algo_data;
	unsigned int power_cuts;
	int i, err = 0;
	u64 at_ns;

	sim_wait_until(ktime_get_ns() + s->i2c.kind->latency_us * NSEC_PER_USEC);

	sim_lock(s);
	power_cuts = s->power_cuts;
	at_ns = s->now_ns;
	for (i = 0; i < count && !err; i++)
		err = sim_i2c_message(s, &msgs[i], &at_ns);
	sim_unlock(s);

	sim_wait_until(at_ns + s->i2c.clock_ns);

	/*
	 * The module took all the bytes before the wait. If its power was cut during the
	 * wait, a real board would not have acknowledged the rest of them.
	 */
	if (!err && READ_ONCE(s->power_cuts) != power_cuts)
		err = s->i2c.kind->nack;
	return err ?: count;
}

static int sim_i2c_smbus(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			 char direction, u8 command, int size, union i2c_smbus_data *data)
{
	u8 bytes[] = { command, size == I2C_SMBUS_BYTE_DATA ? data->byte : 0 };
	struct i2c_msg msg = { address, 0, size == I2C_SMBUS_BYTE ? 1 : 2, bytes };

	if (direction == I2C_SMBUS_READ && size == I2C_SMBUS_BYTE)
		msg = (struct i2c_msg){ address, I2C_M_RD, 1, &data->byte };
	else if (direction == I2C_SMBUS_READ ||
		 (size != I2C_SMBUS_BYTE && size != I2C_SMBUS_BYTE_DATA))
		return -EOPNOTSUPP;

	return min(sim_i2c_transfer(adapter, &msg, 1), 0);
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	if (adapter->algo->smbus_xfer)
		return I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA;
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_transfer,
	.functionality = sim_i2c_functionality,
}, sim_smbus_algorithm = {
	.smbus_xfer = sim_i2c_smbus,
	.functionality = sim_i2c_functionality,
};

static int sim_i2c_add_adapter(struct sim_socket *s, struct i2c_adapter *adapter,
			       struct device *parent, struct device_node *node)
{
	strscpy(adapter->name, s->name, sizeof(adapter->name));
	adapter->owner = THIS_MODULE;
	adapter->algo = device_property_read_bool(s->dev, "smbus-only") ? &sim_smbus_algorithm :
									  &sim_i2c_algorithm;
	adapter->algo_data = s;
	adapter->quirks = &s->i2c.quirks;
	adapter->dev.parent = parent;
	adapter->dev.of_node = node;
	return devm_i2c_add_adapter(s->dev, adapter);
}

static const struct sim_adapter *sim_find_adapter(struct device *dev)
{
	const char *name = sim_adapters[0].name;
	unsigned int i;

	device_property_read_string(dev, "adapter", &name);
	for (i = 0; i < ARRAY_SIZE(sim_adapters); i++) {
		if (!strcmp(name, sim_adapters[i].name))
			return &sim_adapters[i];
	}
	return NULL;
}

static u32 sim_i2c_hz(struct sim_socket *s)
{
	u32 hz = s->i2c.kind->hz, delay_us;

	if (!device_property_read_u32(s->dev, "i2c-gpio,delay-us", &delay_us))
		return USEC_PER_SEC / 2 / delay_us;
	if (device_property_read_u32(s->dev, "unstated-frequency", &hz))
		device_property_read_u32(s->dev, "clock-frequency", &hz);
	return hz;
}

int sim_i2c_add(struct sim_socket *s)
{
	struct device_node *channel = of_parse_phandle(s->dev->of_node, "mux-channel", 0);
	u32 longest = 0;
	int err;

	/* The node is a descendant of the socket's own, and lasts as long. */
	of_node_put(channel);

	s->i2c.kind = sim_find_adapter(s->dev);
	if (!s->i2c.kind)
		return dev_err_probe(s->dev, -EINVAL, "there is no such adapter\n");

	s->i2c.address = s->module.config.board == VMOD_MCP23008 ? 0x20 : 0x27;
	s->i2c.clock_ns = NSEC_PER_SEC / sim_i2c_hz(s);
	device_property_read_u32(s->dev, "longest-write", &longest);
	s->i2c.quirks.max_write_len = longest;

	/* As in i2c-mux.c, a multiplexer's channel is an adapter whose parent is the bus. */
	err = sim_i2c_add_adapter(s, &s->i2c.adapter, s->dev, s->dev->of_node);
	if (!err && channel)
		err = sim_i2c_add_adapter(s, &s->i2c.channel, &s->i2c.adapter.dev, channel);
	return err;
}
