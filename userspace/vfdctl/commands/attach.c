// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl attach: hand a tty to vfd-tty.ko, and hold it there.
 */

#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "bus.h"
#include "bus/tty-ioctl.h"
#include "../vfdctl.h"

/* At the last close the port is shut down first, too soon for the display to go dark. */
static void take_back(int fd)
{
	int discipline = N_TTY, error = errno;

	ioctl(fd, TIOCSETD, &discipline);
	close(fd);
	errno = error;
}

static unsigned int hand_over(int fd, const struct vfd_wiring *wiring, const char *path)
{
	const struct vfd_model *model = wiring->model;
	struct vfd_tty_attach request = {};
	int discipline = N_VFD;

	if (ioctl(fd, TIOCSETD, &discipline)) {
		if (errno == EPERM)
			fail(STATUS_DENIED, "attaching needs CAP_SYS_ADMIN; use sudo, %s %s:%s",
			     "or do without the driver: vfdctl --display", model->name, path);
		if (errno == EINVAL)
			fail(STATUS_FAILED, "vfd-tty is not loaded; run 'modprobe vfd-tty'");
		fail(STATUS_FAILED, "cannot attach %s: %m", path);
	}

	snprintf(request.model, sizeof(request.model), "%s", model->name);
	if ((!wiring->glyph_slots || !ioctl(fd, VFD_TTY_SET_GLYPH_SLOTS, &wiring->glyph_slots)) &&
	    !ioctl(fd, VFD_TTY_ATTACH, &request))
		return request.number;

	take_back(fd);
	fail(STATUS_FAILED, "cannot attach %s: %m; %s", path,
	     errno == ENOTTY ? "another driver has line discipline 29" : "dmesg may say why");
}

/* A hang-up makes every ioctl fail. */
static bool is_attached(int fd)
{
	int discipline;

	return !ioctl(fd, TIOCGETD, &discipline) && discipline == N_VFD;
}

int run_attach(const struct args *args)
{
	const char *path = args->words[1];
	struct vfd_spec spec = {
		.device = path,
		.options = {
			{ "baud", args->baud, true },
			{ "parity", args->parity, true },
			{ "glyph_slots", args->glyph_slots, true },
		},
		.nr_options = 3,
	};
	int fd = vfd_spec_find_model(&spec, args->words[0]) ?: vfd_tty_open_port(&spec);

	if (fd < 0)
		fail_as_library(-fd);

	catch_signals();
	printf("/dev/vfd%u\n", hand_over(fd, &spec.wiring, path));
	fflush(stdout);

	while (wait_for(fd, POLLHUP, -1)) {
		if (!is_attached(fd))
			fail(STATUS_NO_DISPLAY, "%s is gone; attach it when it is back", path);
	}

	take_back(fd);
	return STATUS_OK;
}
