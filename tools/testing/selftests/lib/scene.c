// SPDX-License-Identifier: GPL-2.0
/* A screen with something of all that a module can forget, and whether it is back. */
#include <stdlib.h>
#include <string.h>

#include "scene.h"

void scene_set(struct display *d, struct vmod_glass *glass)
{
	static const char * const texts[] = {
		[1] = "Łódź 21°C €",
		[2] = "Łódź 21°C\nGrüße, 9,99 €",
		[4] = "Łódź 21°C\nGrüße, 9,99 €\nŁ\nź",
	};
	const char *text = facts(d)->columns == 8 ? "Łódź 21°" : texts[facts(d)->rows];

	attr_set(d, "brightness", "60");
	attr_set(d, "cursor", "on");
	if (facts(d)->marks)
		attr_set(d, "marks", "0,3-5");
	put(d, text);

	*glass = *look(d);
	if (!reads(d, text) || glass->cell[0].dots != dots_of(L'Ł') ||
	    (glass->brightness == brightest(d) && !facts(d)->backlit))
		fail("%s does not show the scene", d->label);
}

bool looks_like_quietly(struct display *d, const struct vmod_glass *glass)
{
	const struct vmod_glass *seen = look(d);

	for (unsigned int i = 0; i < glass->columns * glass->rows; i++)
		if (seen->cell[i].dots != glass->cell[i].dots)
			return false;
	return seen->brightness == glass->brightness && seen->marks == glass->marks &&
	       seen->unlit == glass->unlit &&
	       seen->blink_ms == glass->blink_ms && seen->cursor == glass->cursor &&
	       (seen->cursor == VMOD_CURSOR_OFF || seen->cursor_cell == glass->cursor_cell);
}

static void describe(const char *what, const struct vmod_glass *glass)
{
	char text[SIM_TEXT_SIZE];

	complain("%s %u%%, marks %#llx, cursor %d at %d:\n%s", what, glass->brightness,
		 glass->marks, glass->cursor, glass->cursor_cell, sim_text(glass, text));
}

bool looks_like(struct display *d, const struct vmod_glass *glass)
{
	if (looks_like_quietly(d, glass))
		return true;
	describe(d->label, &d->glass);
	describe("and not", glass);
	return false;
}

/* The kernel prints an error's name only if it is configured to know them. */
bool status_is(const struct display *d, int err)
{
	const char *status = attr_get(d, "status");

	if (!err)
		return attr_is(d, "status", "ok");
	return atoi(status) == -err || !strcmp(status + 1, strerrorname_np(err)) ||
	       complain("status is \"%s\", not %s", status, strerrorname_np(err));
}
