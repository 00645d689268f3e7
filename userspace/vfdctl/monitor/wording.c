// SPDX-License-Identifier: GPL-2.0
/*
 * What the alert says. A single cause has a heading, a row that names the thing, and on four
 * rows some advice. Several have a row each, the newest first. A number is given only in a row
 * that does not scroll.
 */

#include "../vfdctl.h"
#include "alert.h"
#include "line.h"

#define SIGN		"⚠ "
#define ADVICE_ROW	4

/* None has more than 16 cells, so that it fits on a 16x4. */
static const char *const advice[] = {
	[TROUBLE_DISK] = "Free some space",
	[TROUBLE_INODES] = "Remove old files",
	[TROUBLE_HEAT] = "Check cooling",
	[TROUBLE_POWER] = "Try a better one",
	[TROUBLE_RAID] = "Check the disks",
	[TROUBLE_UNIT] = "See its journal",
};

/* The ways to say each row. The last of them has no number, since it may have to scroll. */
struct wording {
	struct forms heading, thing, alone;
};

static void word_cause(const struct cause *cause, struct wording *words)
{
	const char *name = cause->name;
	int value = cause->value;

	switch (cause->trouble) {
	case TROUBLE_DISK:
		forms_add(&words->heading, SIGN "Disk %d%% full", value);
		forms_add(&words->heading, SIGN "Disk full");
		forms_add(&words->thing, "on %s", name);
		forms_add(&words->alone, SIGN "Disk %s %d%% full", name, value);
		forms_add(&words->alone, SIGN "%s %d%% full", name, value);
		forms_add(&words->alone, SIGN "Disk %s %s", name,
			  value < 100 ? "nearly full" : "is full");
		break;
	case TROUBLE_INODES:
		forms_add(&words->heading, SIGN "Inodes %d%% used", value);
		forms_add(&words->heading, SIGN "Few inodes");
		forms_add(&words->thing, "on %s", name);
		forms_add(&words->alone, SIGN "%s short of inodes", name);
		break;
	case TROUBLE_HEAT:
		forms_add(&words->heading, SIGN "Overheating");
		forms_add(&words->thing, "%s %d°C", name, value);
		forms_add(&words->thing, "%s", name);
		forms_add(&words->alone, SIGN "%s too hot: %d°C", name, value);
		forms_add(&words->alone, SIGN "%s %d°C", name, value);
		forms_add(&words->alone, SIGN "%s too hot", name);
		return;
	case TROUBLE_POWER:
		forms_add(&words->heading, SIGN "Low voltage");
		forms_add(&words->thing, "Check the supply");
		forms_add(&words->alone, SIGN "Low voltage");
		return;
	case TROUBLE_RAID:
		forms_add(&words->heading, SIGN "RAID degraded");
		if (value)
			forms_add(&words->thing, "%s lacks %d disk%s", name, value,
				  value > 1 ? "s" : "");
		forms_add(&words->alone, SIGN "RAID %s degraded", name);
		forms_add(&words->alone, SIGN "%s degraded", name);
		break;
	case TROUBLE_UNIT:
		forms_add(&words->heading, SIGN "Unit failed");
		forms_add(&words->alone, SIGN "%s failed", name);
		break;
	}
	forms_add(&words->thing, "%s", name);
}

/* Print the first of @forms that fits in @room cells, or else the last. */
static void add_row(FILE *text, const struct alert *alert, const struct forms *forms, int room)
{
	unsigned int i = 0;

	while (i + 1 < forms->count && vfd_cells(alert->vfd, forms->texts[i]) > room)
		i++;
	fprintf(text, "%s\n", forms->texts[i]);
}

/* The text for the causes that are not dismissed, or NULL for none. The caller frees it. */
char *alert_words(const struct alert *alert, const struct causes *causes)
{
	unsigned int count = 0, row = 0;
	const struct cause *cause;
	char *result;
	size_t size;
	FILE *text;

	for (cause = causes->newest; cause; cause = cause->next)
		count += !cause->dismissed;
	if (!count)
		return NULL;

	text = must_have(open_memstream(&result, &size));
	for (cause = causes->newest; cause; cause = cause->next) {
		struct wording words = {};

		if (cause->dismissed)
			continue;

		word_cause(cause, &words);
		if (count == 1 && alert->rows > 1) {
			add_row(text, alert, &words.heading, alert->columns);
			add_row(text, alert, &words.thing, alert->columns);
			if (alert->rows >= ADVICE_ROW)
				fprintf(text, "\n%s\n", advice[cause->trouble]);
		} else {
			/* libvfd joins the causes with no row to the last, which scrolls. */
			bool is_joined = ++row >= alert->rows && count > alert->rows;

			add_row(text, alert, &words.alone, is_joined ? 0 : alert->columns);
		}
	}
	fclose(text);
	return must_have(result);
}
