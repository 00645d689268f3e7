// SPDX-License-Identifier: GPL-2.0
/* The "test" file: every dot lit, and the modules' own tests. */
#include "lib/fixture.h"

static bool all_lit(struct display *d)
{
	const struct vmod_glass *glass = look(d);

	for (unsigned int i = 0; i < glass->columns * glass->rows; i++)
		if (glass->cell[i].dots != VMOD_ALL_DOTS)
			return complain("cell %u has the dots %#llx", i, glass->cell[i].dots);
	return true;
}

/* Without fsync(), which may have to wait for a module that is deaf. */
static void write_unheard(struct display *d, const char *text)
{
	int fd = display_open(d, O_TRUNC);

	write_text(fd, text);
	close(fd);
}

DISPLAYS(aging, ANY_SIZE " da2m-par");

DISPLAY_TEST(aging, all_on)
{
	attr_set(d, "brightness", "1");
	put(d, "before €");
	attr_set(d, "test", "all-on");
	EXPECT_TRUE(all_lit(d));
	attr_set(d, "test", "off");
	EXPECT_TRUE(holds(d, "before €"));
	EXPECT_EQ(look(d)->brightness, facts(d)->levels[0]);
}

DISPLAY_TEST(aging, it_outlasts_text_refreshes_and_the_idle_guard)
{
	attr_set(d, "idle_action", "blank");
	attr_set(d, "idle_timeout_s", "5");
	attr_set(d, "test", "all-on");
	put(d, "during €");
	EXPECT_TRUE(all_lit(d));
	sleep_ms(25000);
	EXPECT_TRUE(all_lit(d));
	EXPECT_TRUE(reads(d, "during €"));

	attr_set(d, "idle_timeout_s", "0");
	attr_set(d, "test", "off");
	EXPECT_TRUE(holds(d, "during €"));
}

DISPLAY_TEST(aging, unbind_ends_it)
{
	attr_set(d, "test", "all-on");
	display_unbind(d);
	EXPECT_TRUE(dark(d));
}

DISPLAYS(line, "da2m-4800 da4-4800 *-par-busy-sel");

DISPLAY_TEST(line, self_test_lasts_until_off)
{
	put(d, "before €");
	attr_set(d, "brightness", "1");
	attr_set(d, "test", "self-test");
	EXPECT_TRUE(look(d)->self_test);
	write_unheard(d, "during €");
	sleep_ms(30000);
	EXPECT_TRUE(look(d)->self_test);
	EXPECT_TRUE(attr_is(d, "test", "self-test"));

	attr_set(d, "test", "off");
	EXPECT_TRUE(holds(d, "during €"));
	EXPECT_EQ(look(d)->brightness, facts(d)->levels[0]);
	EXPECT_EQ(look(d)->cursor, VMOD_CURSOR_OFF);
}

DISPLAY_TEST(line, unbind_ends_the_self_test)
{
	attr_set(d, "test", "self-test");
	display_unbind(d);
	EXPECT_TRUE(dark(d));
}

DISPLAYS(command, "da13-9600 da13-odd-2400");

DISPLAY_TEST(command, self_test_ends_after_20_s)
{
	__u64 start_us;

	attr_set(d, "marks", "7");
	start_us = now_us();
	ASSERT_EQ(attr_try(d, "test", "self-test"), 0);
	sleep_until(start_us, 1000);
	write_unheard(d, "during €");
	sleep_until(start_us, 19500);
	EXPECT_TRUE(look(d)->self_test);
	EXPECT_TRUE(attr_is(d, "test", "self-test"));

	sleep_until(start_us, 25000);
	EXPECT_TRUE(attr_is(d, "test", "off"));
	EXPECT_TRUE(holds(d, "during €"));
	EXPECT_EQ(look(d)->marks, 1 << 7);
}

DISPLAY_TEST(command, unbind_waits_for_the_module)
{
	attr_set(d, "test", "self-test");
	display_unbind(d);
	sleep_ms(25000);
	EXPECT_EQ(look(d)->brightness, 0);
	EXPECT_TRUE(dark(d));
}

DISPLAY_TEST(command, fsync_holds_after_a_rebind)
{
	attr_set(d, "test", "self-test");
	display_unbind(d);
	display_bind(d);
	put(d, "rebound");
	EXPECT_TRUE(holds(d, "rebound"));
}

DISPLAY_TEST(command, an_early_off_waits_for_the_module)
{
	put(d, "before");
	ASSERT_EQ(attr_try(d, "test", "self-test"), 0);
	sleep_ms(1000);
	attr_set(d, "test", "off");
	EXPECT_TRUE(holds(d, "before"));
}

TEST_HARNESS_MAIN
