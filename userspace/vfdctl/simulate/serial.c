// SPDX-License-Identifier: GPL-2.0
/*
 * The simulator's pty, which takes a serial module's own commands.
 *
 * It leads to a second module of the same model. On a shared one, libvfd's
 * shadow would be wrong after each foreign byte, and the foreign program would
 * not find the state of power-on.
 */

#include <termios.h>
#include <unistd.h>

#include "simulator.h"

/* Returns 0 for a speed that no module has. */
static u32 speed_of(const struct pty *pty)
{
	static const u32 speeds[] = { 600, 1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200 };
	struct termios termios, other = {};
	unsigned int i;

	tcgetattr(pty->fd, &termios);
	for (i = 0; i < ARRAY_SIZE(speeds); i++) {
		cfsetspeed(&other, speeds[i]);
		if (cfgetospeed(&other) == cfgetospeed(&termios))
			return speeds[i];
	}
	return 0;
}

void serial_open(struct simulator *sim, const char *baud)
{
	struct vmod_config config = sim->driven.module.config;
	const char *name = vmod_model_name(config.model);
	struct termios termios;

	sim->serial.pty.fd = -1;
	if (config.wiring != VMOD_UART) {
		if (baud)
			fail(STATUS_USAGE, "a %s has no serial port; leave out --baud", name);
		return;
	}

	if (baud)
		sim->serial.baud = parse_number("--baud", baud, 1, 115200);
	config.baud = sim->serial.baud;
	if (!vmod_init(&sim->serial.module, &config))
		fail(STATUS_USAGE, "a %s's jumpers cannot select %s bit/s", name, baud);

	pty_open(&sim->serial.pty, sim->server.epoll);
	tcgetattr(sim->serial.pty.fd, &termios);
	cfsetspeed(&termios, sim->serial.module.config.baud);
	tcsetattr(sim->serial.pty.fd, TCSANOW, &termios);
}

/* A pty blurs the time between bytes, so that is not judged. */
bool serial_serve(struct simulator *sim)
{
	struct vmod *module = &sim->serial.module;
	u8 bytes[4096];
	ssize_t i, len;
	u32 speed;

	len = sim->serial.pty.fd < 0 ? 0 : read(sim->serial.pty.fd, bytes, sizeof(bytes));
	if (len <= 0)
		return false;

	speed = sim->serial.baud ? speed_of(&sim->serial.pty) : 0;
	vmod_advance(module, vfd_now_ns());
	for (i = 0; i < len; i++) {
		if (speed == sim->serial.baud)
			vmod_byte(module, bytes[i]);
		else
			vmod_uart_byte(module, module->now_ns, bytes[i], speed, VMOD_PARITY_NONE);
		name_fault(module, &sim->serial.faults);
	}

	sim->server.vfd->changed = false;
	return true;
}
