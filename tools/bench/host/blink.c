// SPDX-License-Identifier: GPL-2.0
/*
 * A blinking marquee: the shares of the time for which all its text is lit, and
 * for which none is. The time that it takes to erase or redraw belongs to neither.
 */
#include "lib/host.h"
#include "lib/picture.h"

#define BLINK_MS	"500"
#define RUN_MS		60000

#define LEAST_LIT_PERCENT	40
#define LEAST_DARK_PERCENT	15

static bool is_lit(void)
{
	struct picture picture;

	picture_take(&picture, &rig.vmod);
	return !picture_is_blank(&picture);
}

/* The first row scrolls, and the others hold @below. */
static void blink_cells(const struct wiring *wiring, const char *name, const char *below)
{
	u64 start_ns, last_ns, spent_ns[2] = {};
	char text[1024], *end = stpcpy(text, marquee_texts[ENGLISH][0]);
	double lit, dark;

	for (unsigned int y = 1; y < wiring->model->rows; y++)
		end += sprintf(end, "\n%s", below);
	start(wiring, 0);
	set("line_overflow", "marquee");
	put(text);
	set("blink_ms", BLINK_MS);

	start_ns = rig.vmod.now_ns;
	last_ns = start_ns;
	while (last_ns - start_ns < RUN_MS * NS_PER_MS) {
		bool was_lit = is_lit();
		u64 sending_ns;

		await_step();
		sending_ns = rig.vmod.now_ns;
		send_step();
		spent_ns[was_lit] += (is_lit() == was_lit ? rig.vmod.now_ns : sending_ns) - last_ns;
		last_ns = rig.vmod.now_ns;
	}

	lit = 100.0 * spent_ns[true] / (last_ns - start_ns);
	dark = 100.0 * spent_ns[false] / (last_ns - start_ns);
	cell("%.0f%s", lit,
	     goal(lit >= LEAST_LIT_PERCENT, "%s, %s: lit for %.1f%%, at least %d%%",
		  wiring->model->name, name, lit, LEAST_LIT_PERCENT));
	cell("%.0f%s", dark,
	     goal(dark >= LEAST_DARK_PERCENT, "%s, %s: dark for %.1f%%, at least %d%%",
		  wiring->model->name, name, dark, LEAST_DARK_PERCENT));
}

int main(void)
{
	row("%% of the time|over still rows: lit|dark|all rows scroll: lit|dark");
	for_each_module() {
		cell("%s", wiring->model->name);
		blink_cells(wiring, "a blinking marquee", "Playing 0:07 of 3:45" + 20 -
			    wiring->model->columns);
		blink_cells(wiring, "blinking marquees", marquee_texts[ENGLISH][1]);
		end_row();
	}
	write_table();
}
