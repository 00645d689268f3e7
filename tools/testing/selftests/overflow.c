// SPDX-License-Identifier: GPL-2.0
/*
 * Rows that are too long: clip, shift and the marquee.
 *
 * Boot: -d tools/rig/sim/dts/five.dts
 */
#include "lib/fixture.h"

#define LONG	"ABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define LOOP	LONG "   "

/* A row's worth of @text, going round, from @first on. */
static const char *window(struct display *d, const char *text, unsigned int first)
{
	unsigned int columns = facts(d)->columns;
	static char row[VMOD_MAX_CELLS];

	memset(row, 0, sizeof(row));
	for (unsigned int i = 0; i < columns; i++)
		row[i] = text[(first + i) % strlen(text)];
	return row;
}

/* Look at the end of each step, when even 1200 bit/s have sent it. */
static bool scrolls(struct display *d, __u64 start_us, unsigned int step_ms, unsigned int first,
		    unsigned int last)
{
	for (unsigned int step = first; step <= last; step++) {
		sleep_until(start_us, (step + 1) * step_ms - 15);
		if (!shows(d, window(d, LOOP, step)))
			return complain("That was at step %u.", step);
	}
	return true;
}

static __u64 start_marquee(struct display *d)
{
	__u64 start_us;

	attr_set(d, "refresh_ms", "0");
	attr_set(d, "scroll_pause_ms", "0");
	attr_set(d, "line_overflow", "marquee");
	start_us = now_us();
	put(d, LONG "\n");
	return start_us;
}

DISPLAYS(overflow, EACH_MODEL);

DISPLAY_TEST(overflow, clip)
{
	attr_set(d, "line_overflow", "clip");
	EXPECT_TRUE(gives(d, LONG "\n", window(d, LONG, 0)));
}

DISPLAY_TEST(overflow, shift)
{
	unsigned int hidden = strlen(LONG) - facts(d)->columns;

	attr_set(d, "line_overflow", "shift");
	EXPECT_TRUE(gives(d, LONG, window(d, LONG, hidden)));
	for (const char *next = "01234"; *next; next++) {
		append(d, (char[]){ *next, '\0' });
		EXPECT_TRUE(holds(d, window(d, LONG "01234", ++hidden)));
	}
}

DISPLAY_TEST(overflow, a_marquee_goes_round_three_spaces_apart)
{
	EXPECT_TRUE(scrolls(d, start_marquee(d), 300, 0, strlen(LOOP) + 2));
	EXPECT_TRUE(reads(d, LONG));
}

DISPLAY_TEST(overflow, a_marquee_rests_at_its_beginning)
{
	__u64 start_us = now_us();

	attr_set(d, "line_overflow", "marquee");
	put(d, LONG "\n");
	sleep_until(start_us, 1250);
	EXPECT_TRUE(shows(d, window(d, LOOP, 0)));
	EXPECT_TRUE(shows_within(d, window(d, LOOP, 1), 400));
}

DISPLAY_TEST(overflow, the_step_can_be_set_and_stopped)
{
	attr_set(d, "scroll_step_ms", "1000");
	EXPECT_TRUE(scrolls(d, start_marquee(d), 1000, 0, 3));
	attr_set(d, "scroll_step_ms", "0");
	sleep_ms(5000);
	EXPECT_TRUE(shows(d, window(d, LOOP, 3)));
}

DISPLAY_TEST(overflow, the_same_text_keeps_its_place)
{
	__u64 start_us = start_marquee(d);

	sleep_until(start_us, 1000);
	put(d, LONG "\n");
	EXPECT_TRUE(scrolls(d, start_us, 300, 4, 6));

	put(d, "a" LONG "\n");
	EXPECT_TRUE(shows(d, window(d, "a" LONG, 0)));
}

DISPLAY_TEST(overflow, a_row_that_fits_stands_still)
{
	start_marquee(d);
	put(d, window(d, LONG, 0));
	append(d, "      ");
	sleep_ms(2000);
	EXPECT_TRUE(holds(d, window(d, LONG, 0)));
}

DISPLAY_TEST(overflow, a_marquee_keeps_256_characters)
{
	char text[1000], wanted[1000], *end = text;

	for (int i = 0; i < 400; i++) {
		if (i == 256)
			memcpy(wanted, text, sizeof(text));
		end = put_char(end, i % 2 ? u'é' : 'a' + i % 26);
	}
	attr_set(d, "line_overflow", "marquee");
	put(d, text);
	EXPECT_TRUE(reads(d, wanted));
}

DISPLAYS(rows, TWO_ROWS);

DISPLAY_TEST(rows, a_marquee_leaves_the_other_row_alone)
{
	unsigned int before[VMOD_MAX_CELLS];

	attr_set(d, "line_overflow", "marquee");
	for (int still = 0; still < 2; still++) {
		const char *text = still ? LONG "\nstill é\n" : "still é\n" LONG "\n";

		put(d, text);
		memcpy(before, counters(d)->cell_changes, sizeof(before));
		sleep_ms(12000);
		for (int cell = 0; cell < 2 * 20; cell++)
			EXPECT_EQ(counters(d)->cell_changes[cell] == before[cell],
				  cell / 20 == still);
		EXPECT_TRUE(reads(d, text));
	}
}

DISPLAY_TEST(rows, shift_moves_one_row)
{
	attr_set(d, "line_overflow", "shift");
	put(d, "top\nABCDEFGHIJKLMNOPQRST");
	append(d, "U");
	EXPECT_TRUE(holds(d, "top\nBCDEFGHIJKLMNOPQRSTU"));
}

TEST_HARNESS_MAIN
