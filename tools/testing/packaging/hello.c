// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <vfd.h>

int main(int argc, char **argv)
{
	struct vfd *vfd = vfd_open(argc > 1 ? argv[1] : "/dev/vfd0");

	if (!vfd || vfd_printf(vfd, "Hello from libvfd\n") < 0 || vfd_close(vfd))
		errx(1, "%s", vfd_error());
}
