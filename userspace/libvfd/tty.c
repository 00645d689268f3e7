// SPDX-License-Identifier: GPL-2.0
/*
 * The serial modules on a tty.
 */

#include <fcntl.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include "bus/shared/uart.h"
#include "bus/tty-ioctl.h"
#include "buses.h"

#define FRAMING		(CSIZE | CSTOPB | PARENB | PARODD | CMSPAR)

struct tty {
	struct vfd_bus bus;
	struct vfd_uart uart;
};

/* tcsetattr() succeeds if it did any part of its job, so see what it did. */
static int configure(int fd, const char *path, const struct vfd_wiring *wiring)
{
	enum vfd_parity parity = wiring->parity;
	unsigned int baud = wiring->speed;
	struct termios wanted, got;
	int discipline, err;

	if (ioctl(fd, TIOCGETD, &discipline))
		return vfd_fail(-EINVAL, "%s is no serial port, spidev, I2C bus or GPIO chip",
				path);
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
			  (parity == VFD_PARITY_ODD ? PARODD : 0) |
			  (wiring->model->connector.two_stop_bits ? CSTOPB : 0);
	cfsetspeed(&wanted, baud);
	if ((tcsetattr(fd, TCSANOW, &wanted) && errno != EINVAL) || tcgetattr(fd, &got))
		return vfd_fail(-errno, "cannot set up %s: %m", path);

	if (cfgetospeed(&got) != cfgetospeed(&wanted))
		return vfd_fail(-EOPNOTSUPP, "%s cannot run at %u bit/s; %s", path, baud,
				"set the module's jumpers to another speed");
	if ((got.c_cflag ^ wanted.c_cflag) & FRAMING & ~CSTOPB)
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
	err = configure(fd, spec->device, &spec->wiring);
	if (err)
		close(fd);
	return err ?: fd;
}

/* A tty that was hung up, as when its adapter is unplugged, gives EIO for good. */
static int last_error(void)
{
	return errno == EIO ? -ENODEV : -errno;
}

static struct tty *to_tty(struct vfd_port *port)
{
	return container_of(port, struct tty, bus.port);
}

static int tty_write(struct vfd_port *port, const u8 *bytes, size_t len)
{
	ssize_t written = write(to_tty(port)->bus.fd, bytes, len);

	if (written < 0)
		return errno == EAGAIN || errno == EINTR ? 0 : last_error();
	return written;
}

/* tcdrain() has no time limit, so it is only called on an empty queue. */
static int tty_drain(struct vfd_port *port, unsigned int ms)
{
	u64 give_up_ns = vfd_now_ns() + ms * 1000000ULL;
	int fd = to_tty(port)->bus.fd, queued;

	do {
		if (ioctl(fd, TIOCOUTQ, &queued))
			return last_error();
		if (!queued)
			return TEMP_FAILURE_RETRY(tcdrain(fd)) ? last_error() : 0;
		vfd_bus_sleep(port, port->byte_us);
	} while (vfd_now_ns() < give_up_ns);

	return -ETIMEDOUT;
}

static void tty_discard(struct vfd_port *port)
{
	tcflush(to_tty(port)->bus.fd, TCOFLUSH);
}

static const struct vfd_uart_ops uart_ops = {
	.write = tty_write,
	.drain = tty_drain,
	.discard = tty_discard,
	.pace = vfd_bus_sleep,
};

static int tty_send(struct vfd_port *port, const u16 *words, unsigned int count)
{
	return vfd_uart_send(&to_tty(port)->uart, words, count);
}

int vfd_tty_open(struct vfd_spec *spec, struct vfd_bus **bus)
{
	int fd = vfd_tty_open_port(spec);
	struct termios termios = {};
	struct tty *tty;

	if (fd < 0)
		return fd;

	tty = malloc(sizeof(*tty));
	if (!tty) {
		close(fd);
		return vfd_fail(-ENOMEM, "%m");
	}

	*tty = (struct tty){
		.bus.port.send = tty_send,
		.bus.port.sleep = vfd_bus_sleep,
		.bus.fd = fd,
		.bus.close = vfd_bus_close,
		.uart.ops = &uart_ops,
		.uart.port = &tty->bus.port,
	};
	tcgetattr(fd, &termios);
	vfd_uart_init(&tty->uart, &spec->wiring, termios.c_cflag & CSTOPB ? 2 : 1);
	*bus = &tty->bus;
	return 0;
}
