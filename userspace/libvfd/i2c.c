// SPDX-License-Identifier: GPL-2.0
/*
 * A backpack on /dev/i2c-N.
 */

#include <endian.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "bus/shared/backpack.h"
#include "buses.h"

#define DEFAULT_ADDRESS	0x27
#define SMBUS_FUNCS	(I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA)

struct i2c {
	struct vfd_bus bus;
	struct vfd_backpack backpack;
	bool smbus_only;
};

static struct i2c *to_i2c(struct vfd_port *port)
{
	return container_of(port, struct i2c, bus.port);
}

static int smbus(struct i2c *i2c, u8 direction, u8 command, u32 size, union i2c_smbus_data *data)
{
	struct i2c_smbus_ioctl_data request = { direction, command, size, data };

	return ioctl(i2c->bus.fd, I2C_SMBUS, &request) ? -errno : 0;
}

static int i2c_write(struct vfd_port *port, const u8 *bytes, unsigned int len);

/*
 * Only the kernel sees an adapter's limits, and it refuses a longer write before any of
 * it is sent. An MCP23008 needs its register named again in the second half.
 */
static int write_halves(struct i2c *i2c, const u8 *bytes, unsigned int len)
{
	unsigned int head = i2c->backpack.board->chip == VFD_MCP23008, first = (len + 1) / 2;
	u8 rest[VFD_I2C_MAX_BYTES] = { bytes[0] };

	memcpy(rest + head, bytes + first, len - first);
	i2c->backpack.max_len = min(i2c->backpack.max_len, first);
	return i2c_write(&i2c->bus.port, bytes, first) ?:
	       i2c_write(&i2c->bus.port, rest, head + len - first);
}

static int i2c_write(struct vfd_port *port, const u8 *bytes, unsigned int len)
{
	union i2c_smbus_data data = { .byte = bytes[len - 1] };
	struct i2c *i2c = to_i2c(port);

	if (i2c->smbus_only)
		return smbus(i2c, I2C_SMBUS_WRITE, bytes[0],
			     len == 1 ? I2C_SMBUS_BYTE : I2C_SMBUS_BYTE_DATA, &data);
	if (write(i2c->bus.fd, bytes, len) >= 0)
		return 0;
	if (errno == EOPNOTSUPP && len > VFD_SMBUS_BYTES)
		return write_halves(i2c, bytes, len);
	return -errno;
}

static int i2c_read(struct vfd_port *port)
{
	struct i2c *i2c = to_i2c(port);
	union i2c_smbus_data data;

	if (i2c->smbus_only)
		return smbus(i2c, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data) ?: data.byte;
	return read(i2c->bus.fd, &data.byte, 1) < 0 ? -errno : data.byte;
}

static const struct vfd_backpack_ops backpack_ops = { .write = i2c_write, .read = i2c_read };

static int i2c_send(struct vfd_port *port, const u16 *words, unsigned int count)
{
	return vfd_backpack_send(&to_i2c(port)->backpack, words, count);
}

static int i2c_set_line(struct vfd_port *port, enum vfd_line line, bool asserted)
{
	return vfd_backpack_light(&to_i2c(port)->backpack, asserted);
}

static int i2c_probe(struct vfd_port *port)
{
	return vfd_backpack_probe(&to_i2c(port)->backpack);
}

/* The adapter's clock-frequency in the device tree, if it has one. */
static u32 adapter_hz(int fd)
{
	u32 cells[2] = {};
	char folder[64];
	struct stat st;

	if (fstat(fd, &st))
		return VFD_I2C_DEFAULT_HZ;
	snprintf(folder, sizeof(folder), "/sys/dev/char/%u:%u/device/of_node", major(st.st_rdev),
		 minor(st.st_rdev));
	vfd_sysfs_read(folder, "clock-frequency", (char *)cells, sizeof(cells));
	return be32toh(cells[0]) ?: VFD_I2C_DEFAULT_HZ;
}

/* The lock is on the address alone, as a bus may have several displays. */
static int take_address(struct i2c *i2c, const char *path, unsigned int address)
{
	struct flock lock = { .l_type = F_WRLCK, .l_start = address, .l_len = 1 };
	unsigned long funcs;

	i2c->bus.fd = vfd_open_file(path, O_RDWR);
	if (i2c->bus.fd < 0)
		return vfd_fail_access(-errno, path);
	if (ioctl(i2c->bus.fd, I2C_FUNCS, &funcs))
		return vfd_fail(-EINVAL, "%s is no I2C bus", path);

	i2c->smbus_only = !(funcs & I2C_FUNC_I2C);
	if (i2c->smbus_only && (funcs & SMBUS_FUNCS) != SMBUS_FUNCS)
		return vfd_fail(-EOPNOTSUPP, "%s cannot read one byte and write two", path);
	if (ioctl(i2c->bus.fd, I2C_SLAVE, address))
		return vfd_fail(-errno, "a kernel driver has %#x on %s; remove its overlay, %s",
				address, path, "or use its display, which 'vfdctl list' may show");
	if (fcntl(i2c->bus.fd, F_OFD_SETLK, &lock) && errno == EAGAIN)
		return vfd_fail(-EBUSY, "another program has %#x on %s; 'fuser -v %s' tells which",
				address, path, path);
	return 0;
}

/* A forked child's descriptor would keep the lock. */
static void i2c_close(struct vfd_bus *bus)
{
	fcntl(bus->fd, F_OFD_SETLK, &(struct flock){ .l_type = F_UNLCK });
	vfd_bus_close(bus);
}

int vfd_i2c_open(struct vfd_spec *spec, struct vfd_bus **bus)
{
	int err = vfd_spec_take_wiring(spec, VFD_BUS_I2C);
	unsigned int address = spec->address ?: DEFAULT_ADDRESS;
	struct i2c *i2c;

	if (err)
		return err;
	i2c = malloc(sizeof(*i2c));
	if (!i2c)
		return vfd_fail(-ENOMEM, "%m");

	*i2c = (struct i2c){
		.bus.port = { .send = i2c_send, .sleep = vfd_bus_sleep, .set_line = i2c_set_line },
		.bus.port.probe = i2c_probe,
		.bus.close = i2c_close,
		.backpack = { .ops = &backpack_ops, .port = &i2c->bus.port },
	};
	err = take_address(i2c, spec->device, address);
	if (!err && i2c_read(&i2c->bus.port) < 0)
		err = vfd_fail(-ENXIO, "nothing answers at %#x on %s; %s", address, spec->device,
			       "check the wires, or try addr=0x3f or addr=0x20");
	if (err) {
		i2c_close(&i2c->bus);
		return err;
	}

	i2c->backpack.max_len = i2c->smbus_only ? VFD_SMBUS_BYTES : VFD_I2C_MAX_BYTES;
	vfd_backpack_init(&i2c->backpack, &spec->wiring, spec->clock_hz ?: adapter_hz(i2c->bus.fd));
	*bus = &i2c->bus;
	return 0;
}
