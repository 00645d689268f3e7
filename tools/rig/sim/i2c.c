// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C adapter with a backpack on it. A byte takes nine clocks, and a start and a
 * stop one each.
 */
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/property.h>
#include <linux/timekeeping.h>

#include "sim.h"

#define CLOCKS_PER_BYTE	9

/* Returns 0, or what the Raspberry Pi's adapter calls a missing acknowledge. */
static int sim_i2c_message(struct sim_socket *s, const struct i2c_msg *msg, u64 *at_ns)
{
	u32 byte_ns = CLOCKS_PER_BYTE * s->i2c.clock_ns;
	struct vmod *m = &s->module;
	unsigned int i;

	*at_ns += s->i2c.clock_ns + byte_ns;
	if (msg->addr != s->i2c.address) {
		s->count.strangers++;
		return -EREMOTEIO;
	}
	if (!vmod_i2c_start(m, *at_ns))
		return -EREMOTEIO;

	for (i = 0; i < msg->len; i++) {
		*at_ns += byte_ns;
		if (msg->flags & I2C_M_RD)
			msg->buf[i] = vmod_i2c_read(m, *at_ns);
		else if (!vmod_i2c_write(m, *at_ns, msg->buf[i]))
			return -EREMOTEIO;
	}
	return 0;
}

static int sim_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_socket *s = container_of(adapter, struct sim_socket, i2c.adapter);
	int i, err = 0;
	u64 at_ns;

	sim_lock(s);
	at_ns = s->now_ns;
	for (i = 0; i < count && !err; i++)
		err = sim_i2c_message(s, &msgs[i], &at_ns);
	sim_unlock(s);

	sim_wait_until(at_ns + s->i2c.clock_ns);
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
	if (device_property_read_bool(adapter->dev.parent, "smbus-only"))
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

int sim_i2c_add(struct sim_socket *s)
{
	struct i2c_adapter *adapter = &s->i2c.adapter;
	u32 hz = I2C_MAX_STANDARD_MODE_FREQ, longest = 0;

	s->i2c.address = s->module.config.board == VMOD_MCP23008 ? 0x20 : 0x27;
	device_property_read_u32(s->dev, "clock-frequency", &hz);
	device_property_read_u32(s->dev, "longest-write", &longest);
	s->i2c.clock_ns = NSEC_PER_SEC / hz;
	s->i2c.quirks.max_write_len = longest;

	strscpy(adapter->name, s->name, sizeof(adapter->name));
	adapter->owner = THIS_MODULE;
	adapter->algo = device_property_read_bool(s->dev, "smbus-only") ? &sim_smbus_algorithm :
									  &sim_i2c_algorithm;
	adapter->quirks = &s->i2c.quirks;
	adapter->dev.parent = s->dev;
	adapter->dev.of_node = s->dev->of_node;
	return devm_i2c_add_adapter(s->dev, adapter);
}
