// SPDX-License-Identifier: GPL-2.0
/* The bytes that a marquee takes, glyphs and all. */
#include "lib/host.h"

#define STEPS		120
#define SLACK_PERCENT	5

static const char * const names[] = { "English", "Russian", "Greek" };

/* What release 1.0.0 takes. The goal is to stay within SLACK_PERCENT of it. */
static const unsigned int released[VMOD_MODELS][ARRAY_SIZE(names)] = {
	[VMOD_20L203DA2M]	= { [RUSSIAN] = 11098, [GREEK] = 12615 },
	[VMOD_20S207DA4]	= { [RUSSIAN] = 7665, [GREEK] = 7469 },
	[VMOD_20L203DA13]	= { [RUSSIAN] = 2124, [GREEK] = 2149 },
	[VMOD_20T202DA1J]	= { [RUSSIAN] = 8458, [GREEK] = 7901 },
	[VMOD_12SS42DA1]	= { [RUSSIAN] = 5262, [GREEK] = 5488 },
};

static unsigned int marquee_bytes(const struct wiring *wiring, const char *text)
{
	start(wiring, 0);
	set("line_overflow", "marquee");
	put(text);

	vmod_clear_counters(&rig.vmod);
	for (int i = 0; i < STEPS; i++) {
		await_step();
		send_step();
	}
	return rig.vmod.count.bytes;
}

static void language_cell(const struct wiring *wiring, enum language language)
{
	unsigned int limit = released[wiring->config.model][language] * (100 + SLACK_PERCENT) / 100;
	unsigned int bytes = 0;

	for (int i = 0; i < TEXTS; i++)
		bytes += marquee_bytes(wiring, marquee_texts[language][i]);

	cell("%.1f%s", (double)bytes / (TEXTS * STEPS), !limit ? "" :
	     goal(bytes <= limit, "%s, marquees in %s: %u bytes, at most %u", wiring->model->name,
		  names[language], bytes, limit));
}

int main(void)
{
	row("Bytes a step|%s|%s|%s", names[ENGLISH], names[RUSSIAN], names[GREEK]);
	for_each_module() {
		cell("%s", wiring->model->name);
		for (enum language language = 0; language < ARRAY_SIZE(names); language++)
			language_cell(wiring, language);
		end_row();
	}
	write_table();
}
