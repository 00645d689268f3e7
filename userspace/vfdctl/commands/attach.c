// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl attach: hand a tty to vfd-tty.ko, and hold it there.
 */

#include <poll.h>

#include "private.h"
#include "../text/strings.h"

static void add_option(struct text *name, const char *option, const char *value)
{
	if (value)
		text_printf(name, ",%s=%s", option, value);
}

int run_attach(const struct args *args)
{
	const char *path = args->words[1];
	struct text name = {};
	unsigned int number;
	int fd;

	text_printf(&name, "%s", args->words[0]);
	add_option(&name, "baud", args->baud);
	add_option(&name, "parity", args->parity);
	add_option(&name, "glyph_slots", args->glyph_slots);

	catch_signals();
	fd = vfd_attach(name.bytes, path, args->label ?: "", &number);
	free(name.bytes);
	if (fd < 0)
		fail_as_library(-fd);

	printf("/dev/vfd%u\n", number);
	fflush(stdout);

	while (wait_for(fd, POLLHUP, -1)) {
		if (!vfd_is_attached(fd))
			fail(STATUS_NO_DISPLAY, "%s is gone; attach it when it is back", path);
	}

	vfd_detach(fd);
	return STATUS_OK;
}
