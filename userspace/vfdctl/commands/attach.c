// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl attach: hand a tty to vfd-tty.ko, and hold it there.
 */

#include <poll.h>
#include <sys/ioctl.h>

#include "../engine.h"
#include "../text/strings.h"

static int port;

/* At the last close the port is shut down first, too soon for the display to go dark. */
static void detach(void)
{
	ioctl(port, TIOCSETD, &(int){ N_TTY });
}

static void add_option(struct text *name, const char *option, const char *value)
{
	if (value)
		text_printf(name, ",%s=%s", option, value);
}

/* The options are checked, and the port is set up, as for a display with no kernel driver. */
static void open_port(struct vfd_spec *spec, const struct args *args)
{
	struct text name = {};

	text_printf(&name, "%s", args->words[0]);
	add_option(&name, "baud", args->baud);
	add_option(&name, "parity", args->parity);
	add_option(&name, "glyph_slots", args->glyph_slots);
	must(vfd_result(vfd_spec_parse(spec, name.bytes)));
	free(name.bytes);

	spec->device = args->words[1];
	port = vfd_tty_open_port(spec);
	must(vfd_result(min(port, 0)));
}

static void set_discipline(const struct vfd_spec *spec)
{
	if (!ioctl(port, TIOCSETD, &(int){ N_VFD }))
		return;
	if (errno == EPERM)
		fail(STATUS_DENIED, "attaching needs CAP_SYS_ADMIN; use sudo, %s %s:%s",
		     "or do without the driver: vfdctl --display", spec->model->name, spec->device);
	if (errno == EINVAL)
		fail(STATUS_FAILED, "vfd-tty is not loaded; run 'modprobe vfd-tty'");
	fail(STATUS_FAILED, "cannot attach %s: %m", spec->device);
}

/* Returns the N of the new /dev/vfdN. */
static unsigned int hand_over(const struct vfd_spec *spec, const char label[VFD_TTY_LABEL_SIZE])
{
	const u32 *slots = &spec->wiring.glyph_slots;
	struct vfd_tty_attach request = {};

	snprintf(request.model, sizeof(request.model), "%s", spec->model->name);
	if ((*slots && ioctl(port, VFD_TTY_SET_GLYPH_SLOTS, slots)) ||
	    (*label && ioctl(port, VFD_TTY_SET_LABEL, label)) ||
	    ioctl(port, VFD_TTY_ATTACH, &request))
		fail(STATUS_FAILED, "cannot attach %s: %m; %s", spec->device,
		     errno == ENOTTY ? "another driver has line discipline 29" :
				       "dmesg may say why");
	return request.number;
}

int run_attach(const struct args *args)
{
	char label[VFD_TTY_LABEL_SIZE] = "";
	const char *path = args->words[1];
	struct vfd_spec spec;
	int discipline;

	if (snprintf(label, sizeof(label), "%s", args->label ?: "") >= VFD_TTY_LABEL_SIZE ||
	    strpbrk(label, "\n\033"))
		fail(STATUS_USAGE, "a label is one line of text, of up to %d bytes",
		     VFD_TTY_LABEL_SIZE - 1);

	catch_signals();
	open_port(&spec, args);
	set_discipline(&spec);
	atexit(detach);
	printf("/dev/vfd%u\n", hand_over(&spec, label));
	fflush(stdout);

	/* A hang-up makes every ioctl fail. */
	while (wait_for(port, POLLHUP, -1)) {
		if (ioctl(port, TIOCGETD, &discipline) || discipline != N_VFD)
			fail(STATUS_NO_DISPLAY, "%s is gone; attach it when it is back", path);
	}
	return STATUS_OK;
}
