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

static int parse_baud(const struct vfd_model *model, const char *text, unsigned int *baud)
{
	const unsigned int *speeds = model->wiring.speeds;
	char known[VFD_ATTR_SIZE], number[16];
	unsigned int i, len = 0;

	for (i = 0; i < VFD_MAX_SPEEDS && speeds[i]; i++) {
		snprintf(number, sizeof(number), "%u", speeds[i]);
		if (!text || !strcmp(text, number)) {
			*baud = speeds[i];
			return 0;
		}
		len += scnprintf(known + len, sizeof(known) - len, " %s", number);
	}
	return vfd_fail(-EINVAL, "a %s cannot run at '%s' bit/s; its jumpers select one of:%s",
			model->name, text, known);
}

static int parse_parity(const struct vfd_model *model, const char *text, tcflag_t *flags)
{
	*flags = 0;
	if (!text || !strcasecmp(text, "none"))
		return 0;
	if (!model->wiring.parity)
		return vfd_fail(-EINVAL, "a %s has no parity; leave it out", model->name);

	if (!strcasecmp(text, "even"))
		*flags = PARENB;
	else if (!strcasecmp(text, "odd"))
		*flags = PARENB | PARODD;
	else
		return vfd_fail(-EINVAL, "parity cannot be '%s'; it takes one of: none odd even",
				text);
	return 0;
}

/* tcsetattr() succeeds if it did any part of its job, so see what it did. */
static int configure(int fd, const char *path, unsigned int baud, tcflag_t parity)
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
	wanted.c_cflag |= CS8 | CLOCAL | parity;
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

/**
 * vfd_tty_prepare() - open a tty, and set it up for a module
 * @model: The module.
 * @path: The tty.
 * @baud: As the user gave it; %NULL for the factory's.
 * @parity: Likewise.
 * @byte_us: Is set to the time that a byte takes.
 *
 * Return: a non-blocking descriptor, or a negative errno.
 */
int vfd_tty_prepare(const struct vfd_model *model, const char *path, const char *baud,
		    const char *parity, unsigned int *byte_us)
{
	unsigned int speed = 0;
	tcflag_t flags;
	int fd, err;

	if (!(model->wiring.interfaces & BIT(VFD_INTERFACE_UART)))
		return vfd_fail(-EINVAL, "a %s has no serial port; it goes on %s",
				model->name, model->wiring.interfaces & BIT(VFD_INTERFACE_3WIRE) ?
				"SPI or GPIO lines" : "GPIO lines");
	err = parse_baud(model, baud, &speed) ?: parse_parity(model, parity, &flags);
	if (err)
		return err;

	fd = vfd_open_file(path, O_RDWR | O_NOCTTY | O_NONBLOCK);
	if (fd < 0)
		return vfd_fail_access(-errno, path);
	err = configure(fd, path, speed, flags);
	if (err) {
		close(fd);
		return err;
	}

	*byte_us = (flags ? 11 : 10) * 1000000 / speed + 1;
	return fd;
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
	int fd = container_of(port, struct vfd_bus, port)->fd, queued = 0;
	u8 bytes[VFD_MAX_WORDS];
	unsigned int i, done = 0;

	for (i = 0; i < count; i++)
		bytes[i] = words[i];

	do {
		ssize_t len = done < count ? write(fd, bytes + done, count - done) : 0;

		if (len < 0 && errno != EAGAIN && errno != EINTR)
			return last_error();
		if (len > 0)
			done += len;

		vfd_sleep_us(max(len, 1) * port->byte_us);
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
	const char *baud = vfd_spec_take(spec, "baud"), *parity = vfd_spec_take(spec, "parity");
	int fd = vfd_spec_check_rest(spec, spec->model->wiring.parity ? "baud, parity" : "baud");
	unsigned int byte_us = 0;

	if (!fd)
		fd = vfd_tty_prepare(spec->model, spec->device, baud, parity, &byte_us);
	if (fd < 0)
		return fd;

	*bus = malloc(sizeof(**bus));
	if (!*bus) {
		close(fd);
		return vfd_fail(-ENOMEM, "%m");
	}

	**bus = (struct vfd_bus){
		.port = { .send = tty_send, .sleep = vfd_bus_sleep, .byte_us = byte_us },
		.fd = fd,
		.close = vfd_bus_close,
	};
	return 0;
}
