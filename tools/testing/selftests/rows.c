// SPDX-License-Identifier: GPL-2.0
/*
 * Rows: control bytes, wrapping and scrolling.
 *
 * Boot: -d tools/rig/sim/dts/five.dts
 */
#include "lib/fixture.h"

#define FULL	"ABCDEFGHIJKLMNOPQRST"
#define LOWER	"abcdefghijklmnopqrst"

DISPLAYS(rows, TWO_ROWS);

DISPLAY_TEST(rows, line_feed_blanks_the_rest)
{
	EXPECT_TRUE(gives(d, FULL LOWER CSI "1;3H\n", "AB\n" LOWER));
	EXPECT_TRUE(gives(d, FULL LOWER CSI "2;3H\n", FULL "\nab"));
	EXPECT_TRUE(gives(d, "\nlow", "\nlow"));
}

DISPLAY_TEST(rows, carriage_return)
{
	EXPECT_TRUE(gives(d, "12345\rab", "ab345"));
	EXPECT_TRUE(gives(d, FULL "\rx", "xBCDEFGHIJKLMNOPQRST"));
	EXPECT_TRUE(gives(d, "one\r\r\r\ntwo", "one\ntwo"));

	/* Even where the LF comes from another descriptor */
	put(d, "one\r");
	append(d, "\ntwo");
	EXPECT_TRUE(holds(d, "one\ntwo"));
}

DISPLAY_TEST(rows, the_last_line_feed_waits)
{
	EXPECT_TRUE(gives(d, "one\ntwo\n", "one\ntwo"));
	append(d, "t");
	EXPECT_TRUE(holds(d, "two\nt"));

	EXPECT_TRUE(gives(d, "one\ntwo\n\n", "two"));
	EXPECT_TRUE(gives(d, "one\ntwo\n" CSI "0m", "one\ntwo"));
	EXPECT_TRUE(gives(d, "one\ntwo\n" CSI "2;1HT", "one\nTwo"));
	EXPECT_TRUE(gives(d, "one\ntwo\n" LCD "x0y0;O", "One\ntwo"));
}

DISPLAY_TEST(rows, wrapping_waits)
{
	EXPECT_TRUE(gives(d, FULL "\nx", FULL "\nx"));
	EXPECT_TRUE(gives(d, FULL "\r\nx", FULL "\nx"));
	EXPECT_TRUE(gives(d, FULL "x", FULL "\nx"));
	EXPECT_TRUE(gives(d, FULL LOWER "\n", FULL "\n" LOWER));
	EXPECT_TRUE(gives(d, FULL LOWER "x", LOWER "\nx"));
}

DISPLAY_TEST(rows, screen_overflow_wrap)
{
	attr_set(d, "screen_overflow", "wrap");
	EXPECT_TRUE(gives(d, FULL LOWER "xy", "xyCDEFGHIJKLMNOPQRST\n" LOWER));
	EXPECT_TRUE(gives(d, "first\nsecond\n3rd\n", "3rd\nsecond"));
}

DISPLAY_TEST(rows, a_log_scrolls)
{
	char line[32], rows[64];

	put(d, "entry 0\n");
	for (int i = 1; i < 12; i++) {
		sprintf(line, "entry %d\n", i * i * i);
		sprintf(rows, "entry %d\n%s", (i - 1) * (i - 1) * (i - 1), line);
		append(d, line);
		ASSERT_TRUE(holds(d, rows));
	}
}

DISPLAYS(controls, EACH_MODEL);

DISPLAY_TEST(controls, backspace_tab_and_form_feed)
{
	EXPECT_TRUE(gives(d, "abc\b", "ab"));
	EXPECT_TRUE(gives(d, "abc\b\bX", "aX"));
	EXPECT_TRUE(gives(d, "abcd" CSI "1;3H\b", "a cd"));
	EXPECT_TRUE(gives(d, "\b\bab", "ab"));
	EXPECT_TRUE(gives(d, "a\tb", "a b"));
	EXPECT_TRUE(gives(d, "one\ntwo\fnew", "new"));
}

/* What the modules would take as commands never gets to them. */
DISPLAY_TEST(controls, other_bytes_take_no_cell)
{
	int fd = display_open(d, 0);
	unsigned int sent;

	attr_set(d, "refresh_ms", "0");
	put(d, "ab");
	sent = bytes_sent(d);
	for (char byte = 0; byte < ' '; byte++) {
		if (byte && strchr("\b\t\n\f\r\033", byte))
			continue;
		ASSERT_EQ(write(fd, &byte, 1), 1);
		ASSERT_EQ(fsync(fd), 0);
	}
	EXPECT_EQ(bytes_sent(d), sent);
	write_text(fd, "\177c");
	close(fd);
	display_sync(d);
	EXPECT_TRUE(holds(d, "abc"));
}

DISPLAY_TEST(controls, random_bytes_cause_no_fault)
{
	static const char likely[] = "\033\033\033[[[LLG;;019xyHJK?\n\r\b";
	char bytes[300];
	__u64 seed = 1;

	for (int round = 0; round < 30; round++) {
		int fd = display_open(d, 0);

		bytes[0] = ' ';
		for (int i = 1; i < sizeof(bytes); i++)
			bytes[i] = pick(&seed, 2) ? pick(&seed, 256) :
						    likely[pick(&seed, strlen(likely))];
		ASSERT_EQ(write(fd, bytes, sizeof(bytes)), sizeof(bytes));
		close(fd);
		display_sync(d);
	}
	put(d, CSI "1y" CSI "2y" CSI "3y" CSI "4y");
	EXPECT_TRUE(gives(d, "\033csound", "sound"));
}

DISPLAYS(one_row, ONE_ROW);

DISPLAY_TEST(one_row, lines_replace_each_other)
{
	EXPECT_TRUE(gives(d, "a long line\n", "a long line"));
	append(d, "short\n");
	EXPECT_TRUE(holds(d, "short"));

	attr_set(d, "line_overflow", "wrap");
	EXPECT_TRUE(gives(d, "ABCDEFGHIJKL\n", "ABCDEFGHIJKL"));
	EXPECT_TRUE(gives(d, "ABCDEFGHIJKLMN", "MN"));
	attr_set(d, "screen_overflow", "wrap");
	EXPECT_TRUE(gives(d, "ABCDEFGHIJKLMN", "MNCDEFGHIJKL"));
}

TEST_HARNESS_MAIN
