// SPDX-License-Identifier: GPL-2.0
/* Writing a frame, and seeing that it is shown. */
#include "bench.h"

void must_show(struct display *d, const char *text)
{
	if (!shows(d, text) || !faultless(d))
		fail("a frame was not shown");
}

void module_must_show(const struct vmod *m, const char *who, const char *text)
{
	char seen[SIM_TEXT_SIZE];
	struct vmod_glass glass;
	const char *at = text;

	vmod_glass(m, &glass);
	for (unsigned int i = 0; i < m->cells; i++) {
		at += *at == '\n';
		if (!vmod_shows(m, i, *at++))
			fail("%s has on its glass:\n%sand not:\n%s", who, sim_text(&glass, seen),
			     text);
	}
}

void replace(const char *device, const char *text)
{
	int fd = open(device, O_WRONLY | O_TRUNC);

	if (fd < 0)
		fail("%s: %m", device);
	write_text(fd, text);
	close(fd);
}
