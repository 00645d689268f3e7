// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcd when the kernel's hd44780 probes after us. Were it taken by then, that
 * driver would corrupt the list of misc devices.
 *
 * Boot: -d tools/rig/sim/dts/spares.dts
 */
#include "lib/fixture.h"

DISPLAYS_IF(later, "da2m-9600", have_charlcd());

DISPLAY_TEST(later, it_is_left_for_the_other_driver)
{
	struct display upstream = { .label = "upstream" };

	EXPECT_FALSE(exists("/dev/lcd"));
	EXPECT_TRUE(attr_is(d, "charlcd", "0"));
	shell("modprobe hd44780");
	lcd_put(d, "theirs");
	EXPECT_TRUE(shows(&upstream, "theirs"));
	EXPECT_TRUE(is_fresh(d));
}

TEST_HARNESS_MAIN
