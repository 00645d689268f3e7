// SPDX-License-Identifier: GPL-2.0
/*
 * A backpack on /dev/i2c-N.
 */

#include <endian.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <limits.h>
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

static int i2c_write(struct vfd_port *port, const u8 *bytes, unsigned int len)
{
	union i2c_smbus_data data = { .byte = bytes[len - 1] };
	struct i2c *i2c = to_i2c(port);

	if (i2c->smbus_only)
		return smbus(i2c, I2C_SMBUS_WRITE, bytes[0],
			     len == 1 ? I2C_SMBUS_BYTE : I2C_SMBUS_BYTE_DATA, &data);
	return write(i2c->bus.fd, bytes, len) < 0 ? -errno : 0;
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

/* Returns a number from the device tree node of the adapter in @folder, or 0. */
static u32 read_property(const char *folder, const char *name)
{
	char path[PATH_MAX + NAME_MAX];
	u32 cell = 0;
	int fd;

	snprintf(path, sizeof(path), "%s/of_node/%s", folder, name);
	fd = vfd_open_file(path, O_RDONLY);
	if (fd < 0)
		return 0;
	if (read(fd, &cell, sizeof(cell)) != sizeof(cell))
		cell = 0;
	close(fd);
	return be32toh(cell);
}

/* Returns the bus's clock, or 0 if it is not known. The rules are those of vfd_i2c_hz(). */
static u32 adapter_hz(int fd)
{
	char link[64], folder[PATH_MAX];
	struct stat st;

	if (fstat(fd, &st))
		return 0;
	snprintf(link, sizeof(link), "/sys/dev/char/%u:%u/device", major(st.st_rdev),
		 minor(st.st_rdev));
	if (!realpath(link, folder))
		return 0;

	/* The folder of a multiplexer's channel is inside that of the bus above it. */
	while (!fnmatch("*/i2c-+([0-9])/i2c-+([0-9])", folder, FNM_EXTMATCH))
		*strrchr(folder, '/') = '\0';

	return vfd_i2c_gpio_hz(read_property(folder, "i2c-gpio,delay-us")) ?:
	       read_property(folder, "clock-frequency");
}

/* What to advise when nothing answers at @address, as options for libvfd or for the overlay. */
const char *vfd_i2c_other_addresses(unsigned int address)
{
	if (address == 0x27)
		return "addr=0x3f or addr=0x20,backpack=mcp23008";
	if (address == 0x3f)
		return "addr=0x27 or addr=0x20,backpack=mcp23008";
	return "addr=0x27 or addr=0x3f, with the default backpack";
}

/* The lock covers only this address, as a bus may have several displays. */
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

/* Unlock first, as the lock would otherwise last while a forked child has the descriptor. */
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
		err = vfd_fail(-ENXIO, "nothing answers at %#x on %s; check the wires, or try %s",
			       address, spec->device, vfd_i2c_other_addresses(address));
	if (err) {
		i2c_close(&i2c->bus);
		return err;
	}

	i2c->backpack.max_len = i2c->smbus_only ? VFD_SMBUS_BYTES : VFD_I2C_MAX_BYTES;
	vfd_backpack_init(&i2c->backpack, &spec->wiring, spec->clock_hz ?: adapter_hz(i2c->bus.fd));
	*bus = &i2c->bus;
	return 0;
}
