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

void start_refresh(struct display **displays, unsigned int count, int refresh_ms)
{
	char period[16];

	sprintf(period, "%d", refresh_ms);
	sleep_ms(2 * refresh_ms);
	for (unsigned int i = 0; i < count; i++) {
		unsigned int bytes = bytes_sent(displays[i]);

		if (attr_try(displays[i], "refresh_ms", period))
			fail("refresh_ms refuses %s", period);
		sleep_ms(1);
		if (bytes_sent(displays[i]) == bytes)
			fail("no refresh has started on %s", displays[i]->label);
	}
}

void display_head(struct display *d)
{
	cell("%s%s", facts(d)->model, display_has(d, "samsung,parity") ? ", parity" : "");
}
