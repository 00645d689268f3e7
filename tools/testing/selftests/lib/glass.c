// SPDX-License-Identifier: GPL-2.0
/* The virtual module's side of a display, and comparing screens. */
#include <string.h>

#include "format.h"
#include "rig.h"
#include "testing/check/shows.h"

void sim(const struct display *d, const char *format, ...)
{
	char path[64], command[64];

	snprintf(path, sizeof(path), SIM_DIR "%s/control", d->label);
	FORMAT(command);
	if (file_write(path, "%s", command))
		fail("%s refuses \"%s\": %m", path, command);
}

const struct vmod_glass *look(struct display *d)
{
	sim_look(d->label, &d->shot, &d->glass);
	return &d->glass;
}

const struct vmod_counters *counters(struct display *d)
{
	look(d);
	return &d->shot.module.count;
}

unsigned int bytes_sent(struct display *d)
{
	look(d);
	return d->shot.module.count.bytes + d->shot.queued;
}

__u64 dots_of(__u32 ch)
{
	__u64 dots;

	vmod_char_dots(ch, &dots);
	return dots;
}

bool faultless(struct display *d)
{
	look(d);
	return !d->shot.faults ||
	       complain("%s: %u faults, first: %s", d->label, d->shot.faults, d->shot.fault);
}

static bool lights_nothing(const struct vmod_glass *glass)
{
	for (unsigned int i = 0; i < glass->columns * glass->rows; i++)
		if (glass->cell[i].dots)
			return false;
	return !glass->marks && glass->cursor == VMOD_CURSOR_OFF;
}

bool dark(struct display *d)
{
	char text[SIM_TEXT_SIZE];

	return lights_nothing(look(d)) ||
	       complain("%s is lit, with marks %#llx and cursor %d:\n%s", d->label, d->glass.marks,
			d->glass.cursor, sim_text(&d->glass, text));
}

bool shows_quietly(struct display *d, const char *rows)
{
	return glass_shows(look(d), rows, '\n');
}

bool shows(struct display *d, const char *rows)
{
	char text[SIM_TEXT_SIZE];

	return shows_quietly(d, rows) ||
	       complain("%s has on its glass:\n%sand not:\n%s", d->label,
			sim_text(&d->glass, text), rows);
}

bool shows_within(struct display *d, const char *rows, unsigned int ms)
{
	__u64 end_us = now_us() + ms * 1000ULL;

	while (now_us() < end_us) {
		if (shows_quietly(d, rows))
			return true;
		sleep_ms(1);
	}
	return shows(d, rows);
}

bool reads(struct display *d, const char *rows)
{
	const char *seen = file_read("%s", d->dev);
	const struct vmod_glass *glass = look(d);
	char wanted[4096], *end = wanted;

	for (unsigned int row = 0; row < glass->rows; row++) {
		const char *start = rows;
		int blanks = glass->columns;

		for (; *rows && *rows != '\n'; blanks--)
			next_in_row(&rows, '\n');
		end += sprintf(end, "%s%.*s%*s", row ? "\n" : "", (int)(rows - start), start,
			       blanks > 0 ? blanks : 0, "");
		rows += !!*rows;
	}
	return (seen && !*rows && !strcmp(seen, wanted)) ||
	       complain("read() on %s gives:\n%s\nand not:\n%s%s", d->label,
			seen ?: "", wanted, rows);
}

bool holds(struct display *d, const char *rows)
{
	bool shown = shows(d, rows);

	return reads(d, rows) && shown;
}

bool gives(struct display *d, const char *text, const char *rows)
{
	erase(d);
	put(d, text);
	return holds(d, rows);
}

bool is_fresh(struct display *d)
{
	const struct vmod_glass *glass = look(d);

	if (glass->brightness != brightest(d) || glass->blink_ms || glass->self_test ||
	    glass->unlit)
		return complain("%s is at %u%%, with blink_ms %u and self_test %d", d->label,
				glass->brightness, glass->blink_ms, glass->self_test);
	return dark(d) && reads(d, "");
}
