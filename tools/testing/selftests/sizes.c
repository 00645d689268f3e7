// SPDX-License-Identifier: GPL-2.0
/*
 * What depends on the glass's size, from eight columns to four rows.
 *
 * Boot: -d tools/rig/sim/dts/models.dts
 */
#include <sys/ioctl.h>

#include "lib/fixture.h"

#define FOUR_ROWS	"s401-19200 cu20045-4"

DISPLAYS(sizes, SIBLINGS);

DISPLAY_TEST(sizes, the_last_cell_is_where_the_size_says)
{
	const struct facts *model = facts(d);
	struct winsize size;
	char rows[100];

	ASSERT_EQ(ioctl(display_open(d, 0), TIOCGWINSZ, &size), 0);
	EXPECT_EQ(size.ws_col, model->columns);
	EXPECT_EQ(size.ws_row, model->rows);

	sprintf(rows, "%.*s%*s", model->rows - 1, "\n\n\n", model->columns, "Z");
	EXPECT_TRUE(gives(d, CSI "99;99HZ", rows));
}

DISPLAYS(four_rows, FOUR_ROWS);

DISPLAY_TEST(four_rows, text_wraps_and_scrolls)
{
	EXPECT_TRUE(gives(d, "1111111111111111111122222222222222222222333333333333333333334",
			  "11111111111111111111\n22222222222222222222\n33333333333333333333\n4"));
	EXPECT_TRUE(gives(d, "1\n2\n3\n4\n5\n", "2\n3\n4\n5"));
	append(d, "sześć\n");
	EXPECT_TRUE(holds(d, "3\n4\n5\nsześć"));

	attr_set(d, "screen_overflow", "wrap");
	EXPECT_TRUE(gives(d, "1\n2\n3\n4\n5\n", "5\n2\n3\n4"));
}

DISPLAY_TEST(four_rows, escapes_reach_each_row)
{
	put(d, CSI "4;3Hd" CSI "Ac" CSI "2Aa" CSI "Bb");
	EXPECT_TRUE(holds(d, "    a\n     b\n   c\n  d"));
	append(d, CSI "3;1H" CSI "J");
	EXPECT_TRUE(holds(d, "    a\n     b"));
}

DISPLAY_TEST(four_rows, the_last_row_scrolls_alone)
{
	unsigned int before[VMOD_MAX_CELLS];

	attr_set(d, "line_overflow", "marquee");
	put(d, "one\ntwo\nthree\nabcdefghijklmnopqrstuvwxyz");
	memcpy(before, counters(d)->cell_changes, sizeof(before));
	EXPECT_TRUE(shows_within(d, "one\ntwo\nthree\ndefghijklmnopqrstuvw", 5000));
	for (int cell = 0; cell < 60; cell++)
		EXPECT_EQ(counters(d)->cell_changes[cell], before[cell]);
}

DISPLAYS(eight_columns, "md8-spi");

DISPLAY_TEST(eight_columns, a_long_line_scrolls)
{
	EXPECT_TRUE(gives(d, "12345678\n", "12345678"));
	put(d, "123456789€\n");
	EXPECT_TRUE(shows(d, "12345678"));
	EXPECT_TRUE(shows_within(d, "3456789€", 5000));

	attr_set(d, "line_overflow", "clip");
	EXPECT_TRUE(gives(d, "abcdefghij" CSI "3G" CSI "K", "ab"));
}

DISPLAYS_IF(lcd, FOUR_ROWS " md8-spi cu16025-4", have_charlcd());

DISPLAY_TEST(lcd, rows_clip_and_the_last_leads_to_the_first)
{
	static const char * const wanted[] = {
		[1] = "5BCDEFGH",
		[2] = "5\nABCDEFGHIJKLMNOP",
		[4] = "5\n2\n3\nABCDEFGHIJKLMNOPQRST",
	};

	lcd_put(d, "\f1\n2\n3\nABCDEFGHIJKLMNOPQRSTUVWXYZ\n5");
	EXPECT_TRUE(holds(d, wanted[facts(d)->rows]));
}

DISPLAYS_IF(lcd_rows, FOUR_ROWS, have_charlcd());

DISPLAY_TEST(lcd_rows, positions_reach_each_row)
{
	lcd_put(d, "\f" LCD "x19y2;cX" LCD "x3y3;d" LCD "x2y1;bbb" LCD "l" LCD "l" LCD "k");
	EXPECT_TRUE(holds(d, "\n  b\n                   c\n   d"));
}

TEST_HARNESS_MAIN
