// SPDX-License-Identifier: GPL-2.0
/* The triangles under the columns. */
#include "lib/fixture.h"

DISPLAYS(marks, "da2m-9600 da2m-par da13-9600");

DISPLAY_TEST(marks, each_column)
{
	put(d, "text");
	for (int column = 0; column < 20; column++) {
		attr_set(d, "marks", "%d", column);
		EXPECT_EQ(look(d)->marks, 1 << column);
	}
	EXPECT_TRUE(holds(d, "text"));
}

DISPLAY_TEST(marks, lists)
{
	attr_set(d, "marks", "0,3-5");
	EXPECT_EQ(look(d)->marks, 0x39);
	attr_set(d, "marks", "19 1 2");
	EXPECT_EQ(look(d)->marks, 0x80006);
	EXPECT_TRUE(attr_is(d, "marks", "1-2,19"));
	attr_set(d, "marks", "0-19");
	EXPECT_EQ(look(d)->marks, 0xfffff);
	attr_set(d, "marks", "%s", "");
	EXPECT_EQ(look(d)->marks, 0);
}

DISPLAY_TEST(marks, they_outlast_the_text)
{
	unsigned int changes;

	attr_set(d, "marks", "0,3-5");
	changes = counters(d)->mark_changes;
	put(d, "ABCDEFGHIJKLMNOPQRSTabcdefghijklmnopqrst");
	erase(d);
	put(d, "one\ntwo\nthree\033c");
	EXPECT_EQ(look(d)->marks, 0x39);
	EXPECT_EQ(counters(d)->mark_changes, changes);

	put(d, LCD "I");
	EXPECT_EQ(look(d)->marks, 0x39);
	attr_set(d, "brightness", "0");
	EXPECT_TRUE(dark(d));
	attr_set(d, "brightness", "100");
	EXPECT_EQ(look(d)->marks, 0x39);
}

TEST_HARNESS_MAIN
