// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcd when the kernel's hd44780 came first.
 *
 * Boot: -d tools/rig/sim/dts/spares.dts -m vfd-sim
 */
#include "lib/fixture.h"

static void __attribute__((constructor(BEFORE_DISPLAYS))) load_drivers(void)
{
	if (have_charlcd())
		shell("modprobe hd44780");
	shell("modprobe vfd-serdev && echo >/sim/settle");
}

DISPLAYS_IF(held, "da2m-9600", have_charlcd());

DISPLAY_TEST(held, it_is_left_alone_until_it_is_free)
{
	struct display upstream = { .label = "upstream" };

	EXPECT_TRUE(is_fresh(d));
	EXPECT_TRUE(attr_is(d, "charlcd", "0"));
	EXPECT_EQ(attr_try(d, "charlcd", "1"), -EBUSY);
	lcd_put(d, "theirs");
	EXPECT_TRUE(shows(&upstream, "theirs"));
	EXPECT_TRUE(is_fresh(d));

	/* Taking it now shows no banner. */
	shell("rmmod hd44780");
	put(d, "kept");
	attr_set(d, "charlcd", "1");
	EXPECT_TRUE(holds(d, "kept"));
	EXPECT_EQ(look(d)->cursor, VMOD_CURSOR_OFF);
	lcd_put(d, "\fours");
	EXPECT_TRUE(holds(d, "ours"));
}

DISPLAY_TEST(held, once_taken_it_is_kept)
{
	shell("rmmod vfd-serdev vfd && ! rmmod vfd-charlcd 2>/dev/null");
	EXPECT_TRUE(dark(d));
	EXPECT_EQ(file_write("/dev/lcd", "\fnowhere"), 0);

	shell("modprobe vfd-serdev && echo >/sim/settle");
	attr_set(d, "charlcd", "1");
	lcd_put(d, "\fagain");
	EXPECT_TRUE(holds(d, "again"));
}

TEST_HARNESS_MAIN
