// SPDX-License-Identifier: GPL-2.0
/* A pty for vfd-tty, with a virtual module at its far end. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include "../../../../drivers/bus/tty-ioctl.h"
#include "pty.h"

void pty_open(struct pty *pty, enum vmod_model model)
{
	const struct vmod_config config = { .model = model, .wiring = VMOD_UART };
	struct termios termios;

	*pty = (struct pty){ .d.label = "pty" };
	pty->master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
	if (pty->master < 0 || unlockpt(pty->master))
		fail("/dev/ptmx: %m");
	pty->slave = open(ptsname(pty->master), O_RDWR | O_NOCTTY | O_NONBLOCK);
	if (pty->slave < 0 || tcgetattr(pty->slave, &termios))
		fail("cannot open a pty: %m");

	cfmakeraw(&termios);
	cfsetspeed(&termios, B9600);
	if (tcsetattr(pty->slave, TCSANOW, &termios) || !vmod_init(&pty->module, &config))
		fail("cannot set a pty up: %m");
}

void pty_close(struct pty *pty)
{
	close(pty->slave);
	close(pty->master);
}

int pty_set_discipline(int fd, int discipline)
{
	return ioctl(fd, TIOCSETD, &discipline) ? errno : 0;
}

int pty_attach(struct pty *pty, const char *model)
{
	struct vfd_tty_attach attach = {};
	int err;

	memcpy(attach.model, model, strnlen(model, sizeof(attach.model)));
	err = pty_set_discipline(pty->slave, N_VFD);
	if (err || ioctl(pty->slave, VFD_TTY_ATTACH, &attach))
		return err ?: errno;

	display_set_number(&pty->d, attach.number);
	return 0;
}

/* A pty has no time, so each byte gets all that the module could want. */
const char *pty_look(struct pty *pty)
{
	static char text[SIM_TEXT_SIZE];
	struct vmod *module = &pty->module;
	__u8 bytes[256];
	ssize_t len;
	char *end;

	while ((len = read(pty->master, bytes, sizeof(bytes))) > 0) {
		for (int i = 0; i < len; i++) {
			vmod_advance(module, module->now_ns + 1000000000);
			vmod_byte(module, bytes[i]);
		}
	}

	vmod_glass(module, &pty->d.glass);
	end = strchr(sim_text(&pty->d.glass, text), '\n');
	while (end > text && end[-1] == ' ')
		end--;
	*end = '\0';
	return text;
}
