// SPDX-License-Identifier: GPL-2.0
/*
 * Handing a tty to vfd-tty.ko, for vfdctl attach.
 */

#include <sys/ioctl.h>
#include <unistd.h>

#include "bus/tty-ioctl.h"
#include "buses.h"

/* At the last close the port is shut down first, too soon for the display to go dark. */
void vfd_detach(int fd)
{
	int discipline = N_TTY;

	ioctl(fd, TIOCSETD, &discipline);
	close(fd);
}

/* A hang-up makes every ioctl fail. */
bool vfd_is_attached(int fd)
{
	int discipline;

	return !ioctl(fd, TIOCGETD, &discipline) && discipline == N_VFD;
}

static int set_discipline(int fd, const struct vfd_spec *spec)
{
	int discipline = N_VFD;

	if (!ioctl(fd, TIOCSETD, &discipline))
		return 0;
	if (errno == EPERM)
		return vfd_fail(-EPERM, "attaching needs CAP_SYS_ADMIN; use sudo, %s %s:%s",
				"or do without the driver: vfdctl --display", spec->model->name,
				spec->device);
	if (errno == EINVAL)
		return vfd_fail(-EIO, "vfd-tty is not loaded; run 'modprobe vfd-tty'");
	return vfd_fail(-EIO, "cannot attach %s: %s", spec->device, strerror(errno));
}

static int hand_over(int fd, const struct vfd_spec *spec, const char *label, unsigned int *number)
{
	struct vfd_tty_attach request = {};
	char padded[VFD_TTY_LABEL_SIZE] = "";

	snprintf(request.model, sizeof(request.model), "%s", spec->model->name);
	snprintf(padded, sizeof(padded), "%s", label);
	if ((spec->wiring.glyph_slots &&
	     ioctl(fd, VFD_TTY_SET_GLYPH_SLOTS, &spec->wiring.glyph_slots)) ||
	    (*label && ioctl(fd, VFD_TTY_SET_LABEL, padded)) || ioctl(fd, VFD_TTY_ATTACH, &request))
		return vfd_fail(-EIO, "cannot attach %s: %s; %s", spec->device, strerror(errno),
				errno == ENOTTY ? "another driver has line discipline 29" :
						  "dmesg may say why");
	*number = request.number;
	return 0;
}

/**
 * vfd_attach() - make a serial port a /dev/vfdN
 * @name: MODEL[,OPTION]..., with the options of a tty.
 * @path: The tty.
 * @label: For the display; may be empty.
 * @number: Gets the N.
 *
 * Return: the descriptor that holds it until vfd_detach(), or a negative errno.
 */
int vfd_attach(const char *name, const char *path, const char *label, unsigned int *number)
{
	struct vfd_spec spec;
	int fd, err = vfd_spec_parse(&spec, name);

	if (err)
		return err;
	if (strlen(label) >= VFD_TTY_LABEL_SIZE || strpbrk(label, "\n\033"))
		return vfd_fail(-EINVAL, "a label is one line of text, of up to %d bytes",
				VFD_TTY_LABEL_SIZE - 1);

	spec.device = path;
	fd = vfd_tty_open_port(&spec);
	if (fd < 0)
		return fd;

	err = set_discipline(fd, &spec) ?: hand_over(fd, &spec, label, number);
	if (err)
		vfd_detach(fd);
	return err ?: fd;
}
