// SPDX-License-Identifier: GPL-2.0
/*
 * The serial modules on a tty.
 */

#include <fcntl.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include "bus.h"
#include "bus/tty-ioctl.h"

#define FRAMING		(CSIZE | CSTOPB | PARENB | PARODD | CMSPAR)

/* How long a port may take, beyond the time that its bytes need. */
#define STALL_US	1000000

/* @paced: the module is slower than the wire, so bytes go one at a time. */
struct tty {
	struct vfd_bus bus;
	bool paced;
};

/* tcsetattr() succeeds if it did any part of its job, so see what it did. */
static int configure(int fd, const char *path, unsigned int baud, enum vfd_parity parity)
{
	struct termios wanted, got;
	int discipline, err;

	if (ioctl(fd, TIOCGETD, &discipline))
		return vfd_fail(-EINVAL, "%s is no serial port, spidev or GPIO chip", path);
	if (discipline == N_VFD)
		return vfd_fail(-EBUSY, "%s is attached already; 'vfdctl list' shows its display",
				path);
	err = vfd_bus_lock(fd, path);
	if (err)
		return err;
	if (tcgetattr(fd, &wanted))
		return vfd_fail(-errno, "cannot set up %s: %m", path);

	/* The modules have no handshake lines, and send nothing. */
	cfmakeraw(&wanted);
	wanted.c_iflag &= ~IXOFF;
	wanted.c_cflag &= ~(FRAMING | CRTSCTS);
	wanted.c_cflag |= CS8 | CLOCAL | (parity ? PARENB : 0) |
			  (parity == VFD_PARITY_ODD ? PARODD : 0);
	cfsetspeed(&wanted, baud);
	if ((tcsetattr(fd, TCSANOW, &wanted) && errno != EINVAL) || tcgetattr(fd, &got))
		return vfd_fail(-errno, "cannot set up %s: %m", path);

	if (cfgetospeed(&got) != cfgetospeed(&wanted))
		return vfd_fail(-EOPNOTSUPP, "%s cannot run at %u bit/s; %s", path, baud,
				"set the module's jumpers to another speed");
	if ((got.c_cflag ^ wanted.c_cflag) & FRAMING)
		return vfd_fail(-EOPNOTSUPP, "%s cannot send that parity; %s", path,
				"set the module's jumpers to none, or use another port");
	return 0;
}

/* Open a tty, and set it up for a module. Returns a non-blocking descriptor, or an error. */
int vfd_tty_open_port(struct vfd_spec *spec)
{
	int fd, err = vfd_spec_take_wiring(spec, VFD_BUS_UART);

	if (err)
		return err;

	fd = vfd_open_file(spec->device, O_RDWR | O_NOCTTY | O_NONBLOCK);
	if (fd < 0)
		return vfd_fail_access(-errno, spec->device);
	err = configure(fd, spec->device, spec->wiring.speed, spec->wiring.parity);
	if (err)
		close(fd);
	return err ?: fd;
}

/* A tty that was hung up, as when its adapter is unplugged, gives EIO for good. */
static int last_error(void)
{
	return errno == EIO ? -ENODEV : -errno;
}

/* Many USB adapters cannot say when they are empty, so the wire's time is waited out too. */
static int tty_send(struct vfd_port *port, const u16 *words, unsigned int count)
{
	u64 give_up_ns = vfd_now_ns() + (count * port->byte_us + STALL_US) * 1000ULL;
	const struct tty *tty = container_of(port, struct tty, bus.port);
	int fd = tty->bus.fd, queued = 0;
	u8 bytes[VFD_MAX_WORDS];
	unsigned int i, done = 0;

	for (i = 0; i < count; i++)
		bytes[i] = words[i];

	do {
		size_t size = tty->paced ? 1 : count - done;
		ssize_t len = done < count ? write(fd, bytes + done, size) : 0;

		if (len < 0 && errno != EAGAIN && errno != EINTR)
			return last_error();
		if (len > 0)
			done += len;

		vfd_bus_sleep(port, max(len, 1) * port->byte_us);
		if (ioctl(fd, TIOCOUTQ, &queued))
			return last_error();
		if (done == count && !queued)
			return TEMP_FAILURE_RETRY(tcdrain(fd)) ? last_error() : 0;
	} while (vfd_now_ns() < give_up_ns);

	tcflush(fd, TCOFLUSH);
	return -ETIMEDOUT;
}

int vfd_tty_open(struct vfd_spec *spec, struct vfd_bus **bus)
{
	int fd = vfd_tty_open_port(spec);
	unsigned int wire_us;
	struct tty *tty;

	if (fd < 0)
		return fd;

	tty = malloc(sizeof(*tty));
	if (!tty) {
		close(fd);
		return vfd_fail(-ENOMEM, "%m");
	}

	wire_us = (spec->wiring.parity ? 11 : 10) * 1000000 / spec->wiring.speed + 1;
	*tty = (struct tty){
		.bus.port.send = tty_send,
		.bus.port.sleep = vfd_bus_sleep,
		.bus.port.byte_us = max(wire_us, spec->model->connector.execute_us),
		.bus.fd = fd,
		.bus.close = vfd_bus_close,
		.paced = wire_us < spec->model->connector.execute_us,
	};
	*bus = &tty->bus;
	return 0;
}
