// SPDX-License-Identifier: GPL-2.0
/*
 * With vfd-charlcd.enable=0, /dev/lcd is left for other drivers.
 *
 * Boot: -d tools/rig/sim/dts/spares.dts -a vfd_charlcd.enable=0
 */
#include "lib/fixture.h"

DISPLAYS_IF(disabled, "da2m-9600", have_charlcd());

DISPLAY_TEST(disabled, it_is_never_taken)
{
	struct display upstream = { .label = "upstream" };

	EXPECT_FALSE(exists("/dev/lcd"));
	EXPECT_TRUE(attr_is(d, "charlcd", "0"));
	EXPECT_EQ(attr_try(d, "charlcd", "1"), -EPERM);
	EXPECT_FALSE(exists("/dev/lcd"));
	EXPECT_TRUE(gives(d, "ours", "ours"));

	shell("modprobe hd44780");
	lcd_put(d, "theirs");
	EXPECT_TRUE(shows(&upstream, "theirs"));
	EXPECT_TRUE(holds(d, "ours"));
}

TEST_HARNESS_MAIN
