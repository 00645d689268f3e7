// SPDX-License-Identifier: GPL-2.0
/*
 * Seeded random texts and places on every module. All of a text must pass over the glass,
 * in its order, and nothing beside its place may change.
 */

#include "handle.h"

#define TEXTS	40	/* for each module */

static unsigned int seed;

static unsigned int below(unsigned int limit)
{
	return rand_r(&seed) % limit;
}

/* No character is next to its like, so each step of a scrolling row can be seen. */
static void make_text(char *text, unsigned int room)
{
	static const char letters[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
	static const char * const gaps[] = {
		" ", " ", " ", " ", "- ", "  ", "\t", "\033[1m ", "\n", "\r\n", "\r", "  \t\n\n",
	};
	unsigned int i, letter = 0;
	char *end = text;

	/* Even if every line is joined to one row, the text keeps within that row's limit. */
	for (unsigned int cells = 0; cells + 3 < room; cells += 3) {
		for (i = below(4) ? 1 + below(8) : 1 + below(45); i && cells + 3 < room; i--) {
			letter = (letter + 1 + below(sizeof(letters) - 2)) % (sizeof(letters) - 1);
			*end++ = letters[letter];
			cells++;
		}
		end = stpcpy(end, gaps[below(ARRAY_SIZE(gaps))]);
	}
	*end = '\0';
}

static char *printing(char *out, const char *text)
{
	char *end = out;

	for (; *text; text++) {
		if (*text == '\033')
			text += strlen("[1m");
		else if (!strchr(" \t\r\n|", *text))
			*end++ = *text;
	}
	*end = '\0';
	return out;
}

/* A row is at least 5 cells wide, so that the gaps in it never fill it. */
static struct vfd_place make_place(const struct vfd *vfd)
{
	struct vfd_place place = {
		.align = below(3),
		.fit = below(4) ? VFD_SCROLL : VFD_SCROLL_LINES,
		.flags = below(3) ? 0 : VFD_WRAP,
		.alert = below(2),
	};

	if (below(2)) {
		place.row = below(vfd->rows + 1);
		place.column = below(vfd->columns - 3);
		place.width = below(2) ? 0 : 5 + below(vfd->columns - (place.column ?: 1) - 3);
	}
	return place;
}

static void try_text(const struct wiring *wiring)
{
	static const char * const overflows[] = { "wrap", "wrap", "marquee", "shift" };
	struct vfd *vfd = open_on(wiring);
	struct vfd_place place = make_place(vfd);
	unsigned int column = place.column ?: 1, width = place.width ?: vfd->columns - column + 1;
	char text[1024], wanted[sizeof(text)], seen[8 * sizeof(text)];
	const char *passed;

	make_text(text, 5 + below(below(2) ? vfd->columns * vfd->rows : VFD_MAX_ROW_CHARS - 4));
	expect(!rig_set(&rig, "line_overflow", overflows[below(ARRAY_SIZE(overflows))]));
	expect(!vfd_put(vfd, &place, text) && !vfd_warning(vfd));

	passed = watch(column, width);
	if (strcmp(printing(wanted, text), printing(seen, passed)))
		fail_at(__FILE__, __LINE__, "%s, row %u, column %u, width %u: '%s' passes as '%s'",
			wiring->name, place.row, column, width, wanted, passed);

	expect(!*printing(seen, watch(1, column - 1)));
	expect(!*printing(seen, watch(column + width, vfd->columns - column + 1 - width)));
}

TEST(lossless, "every character of a random text that fits the limits reaches the glass")
{
	seed = atoi(getenv("SEED") ?: "1");
	for_each_module() {
		for (unsigned int i = 0; i < TEXTS; i++)
			try_text(wiring);
	}
}
