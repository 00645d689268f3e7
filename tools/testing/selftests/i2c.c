// SPDX-License-Identifier: GPL-2.0
/* Backpacks that go and come back, and an LCD's light. */
#define EVERY_DISPLAY	true

#include "lib/fixture.h"
#include "lib/scene.h"
#include "lib/users.h"

DISPLAYS(boards, "*-i2c lcd-mcp23008 lcd-mjkdz lcd-smbus");

DISPLAY_TEST(boards, a_missing_one_shows_in_status_and_heals_on_its_return)
{
	struct vmod_glass well;

	scene_set(d, &well);
	sim(d, "power 0");
	sleep_ms(1200);
	EXPECT_TRUE(status_is(d, ENXIO));

	sleep_ms(3300);
	sim(d, "power 1");
	sleep_ms(2000);
	EXPECT_TRUE(status_is(d, 0));
	EXPECT_TRUE(looks_like(d, &well));
	sim(d, "clear");
}

DISPLAY_TEST(boards, one_that_is_missing_at_probe_is_found_later)
{
	display_unbind(d);
	sim(d, "power 0");
	ASSERT_EQ(display_try_bind(d), 0);

	/* The probe may have switched the supply on. */
	sim(d, "power 0");
	ASSERT_EQ(file_write(d->dev, "waiting"), 0);
	sleep_ms(500);
	EXPECT_TRUE(status_is(d, ENXIO));

	sim(d, "power 1");
	EXPECT_TRUE(shows_within(d, "waiting", 2000));
	sim(d, "clear");
}

DISPLAY_TEST(boards, a_short_power_cut_is_noticed)
{
	put(d, "still text");
	sim(d, "power 0");
	sim(d, "power 1");
	EXPECT_TRUE(shows_within(d, "still text", 2000));
	sim(d, "clear");
}

DISPLAY_TEST(boards, a_nack_at_any_byte_of_a_strobe_heals)
{
	for (int nth = 1; nth <= 14; nth++) {
		put(d, "old");
		sim(d, "nack %d", nth);
		ASSERT_EQ(file_write(d->dev, "\fnew text"), 0);
		sleep_ms(2000);
		EXPECT_TRUE(holds(d, "new text")) TH_LOG("byte %d", nth);
	}
	sim(d, "clear");
}

DISPLAY_TEST(boards, the_bus_is_silent_with_refresh_ms_at_0)
{
	attr_set(d, "refresh_ms", "0");
	sim(d, "clear");
	sleep_ms(30000);
	EXPECT_EQ(counters(d)->i2c_bytes, 0);
	EXPECT_EQ(d->shot.count.strangers, 0);
}

DISPLAYS(lit, "lcd-*");

DISPLAY_TEST(lit, the_light_follows_brightness_and_escapes)
{
	put(d, "21°C \\~é");
	append(d, LCD "-");
	EXPECT_TRUE(look(d)->unlit);
	EXPECT_TRUE(holds(d, "21°C \\~é"));
	attr_set(d, "brightness", "1");
	EXPECT_FALSE(look(d)->unlit);
	attr_set(d, "brightness", "0");
	EXPECT_TRUE(look(d)->unlit);

	attr_set(d, "brightness", "100");
	display_unbind(d);
	EXPECT_TRUE(look(d)->unlit);
}

DISPLAYS_IF(dev_lcd, "lcd-i2c lcd-gpio", have_charlcd());

DISPLAY_TEST(dev_lcd, its_programs_have_the_backlight_and_the_eighth_row)
{
	lcd_put(d, "\f" LCD "G1000000000000001b;" LCD "+\001ok");
	EXPECT_EQ(look(d)->cell[0].eighth_row, 0x1b);
	EXPECT_FALSE(d->glass.unlit);
	lcd_put(d, LCD "-");
	sleep_ms(5000);
	EXPECT_TRUE(look(d)->unlit);

	lcd_put(d, "\fflash" LCD "*");
	EXPECT_FALSE(look(d)->unlit);
	sleep_ms(5000);
	EXPECT_TRUE(look(d)->unlit);
	EXPECT_TRUE(holds(d, "flash"));
}

TEST_HARNESS_MAIN
