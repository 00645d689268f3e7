// SPDX-License-Identifier: GPL-2.0
/* Brightness, and what else changes it: blinking, the idle guard and the LED. */
#include "lib/fixture.h"

static unsigned int nearest_level(struct display *d, int percent)
{
	int best = 0;

	for (const unsigned int *level = facts(d)->levels; percent && *level; level++)
		if (!best || abs((int)*level - percent) <= abs(best - percent))
			best = *level;
	return best;
}

static bool shines_at(struct display *d, unsigned int level, const char *rows)
{
	if (attr_int(d, "actual_brightness") != level)
		return complain("actual_brightness is %s, not %u",
				attr_get(d, "actual_brightness"), level);
	if (level && look(d)->brightness != level)
		return complain("the glass is at %u%%, not %u%%", d->glass.brightness, level);

	/* An LCD only switches its backlight off. */
	if (!level && display_matches(d, "lcd-*"))
		return (look(d)->unlit || complain("the backlight is on")) && shows(d, rows);
	return (level ? shows(d, rows) : dark(d)) && reads(d, rows);
}

/* For @count spells of @ms each, the display is lit and dark in turn. */
static bool blinks(struct display *d, const char *rows, unsigned int ms, unsigned int count)
{
	__u64 start_us = now_us();
	bool lit = false;

	for (unsigned int i = 0; i < count; i++) {
		sleep_until(start_us, ms * i + ms / 2);
		lit = i ? !lit : shows_quietly(d, rows);
		if (!(lit ? shows(d, rows) : dark(d)))
			return complain("That was in spell %u.", i);
	}
	return true;
}

static bool is_steady(struct display *d, const char *rows)
{
	__u64 changed_ns = counters(d)->last_change_ns;

	sleep_ms(3000);
	return shows(d, rows) &&
	       (counters(d)->last_change_ns == changed_ns || complain("the glass has changed"));
}

DISPLAYS(wirings, "*");

DISPLAY_TEST(wirings, each_level_arrives)
{
	put(d, "level");
	for (const unsigned int *level = facts(d)->levels; *level; level++) {
		attr_set(d, "brightness", "0");
		EXPECT_TRUE(shines_at(d, 0, "level"));
		attr_set(d, "brightness", "%u", *level);
		EXPECT_TRUE(shines_at(d, *level, "level"));
	}
}

DISPLAYS(levels, EACH_MODEL " s401-19200 md8-spi");

DISPLAY_TEST(levels, a_percentage_takes_the_nearest)
{
	put(d, "level");
	for (int percent = 100; percent >= 0; percent--) {
		attr_set(d, "brightness", "%d", percent);
		EXPECT_EQ(attr_int(d, "brightness"), percent);
		EXPECT_TRUE(shines_at(d, nearest_level(d, percent), "level"));
	}
}

DISPLAY_TEST(levels, text_written_in_the_dark_waits)
{
	put(d, "old");
	attr_set(d, "cursor", "blink");
	attr_set(d, "brightness", "0");
	put(d, "new €");
	EXPECT_TRUE(shines_at(d, 0, "new €"));
	attr_set(d, "cursor", "off");
	attr_set(d, "brightness", "100");
	EXPECT_TRUE(shines_at(d, brightest(d), "new €"));
}

DISPLAY_TEST(levels, blinking)
{
	put(d, "alarm");
	attr_set(d, "brightness", "1");
	attr_set(d, "blink_ms", "400");
	EXPECT_TRUE(blinks(d, "alarm", 400, 10));
	EXPECT_TRUE(reads(d, "alarm"));

	/* It ends lit, in whichever half it is stopped. */
	for (int half = 0; half < 2; half++) {
		attr_set(d, "blink_ms", "0");
		EXPECT_TRUE(shines_at(d, facts(d)->levels[0], "alarm"));
		EXPECT_TRUE(is_steady(d, "alarm"));
		attr_set(d, "blink_ms", "400");
		sleep_ms(600);
	}
}

DISPLAYS(slow, "da4-1200");

DISPLAY_TEST(slow, blinking_goes_as_fast_as_the_bus_allows)
{
	unsigned int changes;

	put(d, "ABCDEFGHIJKLMNOPQRSTabcdefghijklmnopqrst");
	changes = counters(d)->cell_changes[39];
	ASSERT_EQ(attr_try(d, "blink_ms", "50"), 0);
	sleep_ms(5000);
	EXPECT_GE(counters(d)->cell_changes[39] - changes, 5);
	attr_set(d, "blink_ms", "0");
	EXPECT_TRUE(is_steady(d, "ABCDEFGHIJKLMNOPQRST\nabcdefghijklmnopqrst"));
}

DISPLAYS(idle, EACH_MODEL);

static void guard(struct display *d, const char *action)
{
	attr_set(d, "idle_action", "%s", action);
	attr_set(d, "idle_timeout_s", "4");
	put(d, "idle");
}

DISPLAY_TEST(idle, dim)
{
	guard(d, "dim");
	sleep_ms(3500);
	EXPECT_TRUE(shines_at(d, brightest(d), "idle"));

	/* The same text again is no change. */
	put(d, "idle");
	sleep_ms(1300);
	EXPECT_TRUE(shines_at(d, facts(d)->levels[0], "idle"));
	EXPECT_TRUE(attr_is(d, "brightness", "100"));

	put(d, "busy");
	sleep_ms(3500);
	EXPECT_TRUE(shines_at(d, brightest(d), "busy"));
}

DISPLAY_TEST(idle, blank)
{
	guard(d, "blank");
	sleep_ms(4800);
	EXPECT_TRUE(shines_at(d, 0, "idle"));
	append(d, "!");
	EXPECT_TRUE(shines_at(d, brightest(d), "idle!"));

	sleep_ms(4800);
	EXPECT_TRUE(dark(d));
	attr_set(d, "idle_timeout_s", "0");
	EXPECT_TRUE(is_steady(d, "idle!"));
}

DISPLAY_TEST(idle, scroll)
{
	guard(d, "scroll");
	EXPECT_TRUE(is_steady(d, "idle"));
	sleep_ms(10000);
	for (int column = 0; column < facts(d)->columns; column++)
		EXPECT_GT(counters(d)->cell_changes[column], 2);
	EXPECT_TRUE(reads(d, "idle"));
	put(d, "busy");
	EXPECT_TRUE(is_steady(d, "busy"));
}

DISPLAYS_IF(led, EACH_MODEL, exists("/sys/class/leds"));

static const char *led_get(struct display *d, const char *name)
{
	return file_read("/sys/class/leds/vfd%d::backlight/%s", d->number, name) ?: "(missing)";
}

/* The LED core may leave the change to a worker. */
static void led_set(struct display *d, const char *name, const char *value)
{
	if (led_try(d, name, value))
		fail("the LED of %s refuses %s=%s: %m", d->label, name, value);
	sleep_ms(10);
	display_sync(d);
}

DISPLAY_TEST(led, is_the_same_brightness)
{
	put(d, "led");
	EXPECT_STREQ(led_get(d, "max_brightness"), "100");
	EXPECT_STREQ(led_get(d, "brightness"), "100");

	led_set(d, "brightness", "55");
	EXPECT_TRUE(attr_is(d, "brightness", "55"));
	EXPECT_TRUE(shines_at(d, nearest_level(d, 55), "led"));
	led_set(d, "brightness", "0");
	EXPECT_TRUE(shines_at(d, 0, "led"));

	attr_set(d, "brightness", "73");
	EXPECT_STREQ(led_get(d, "brightness"), "73");
}

DISPLAY_TEST(led, follows_a_trigger)
{
	put(d, "led");
	led_set(d, "trigger", "timer");
	EXPECT_TRUE(blinks(d, "led", 500, 6));

	display_unbind(d);
	EXPECT_STREQ(led_get(d, "brightness"), "(missing)");
	sleep_ms(1000);
	EXPECT_TRUE(dark(d));
}

DISPLAY_TEST(led, wakes_an_idle_display_but_not_by_a_trigger)
{
	put(d, "led");
	attr_set(d, "idle_timeout_s", "1");
	sleep_ms(1500);
	led_set(d, "brightness", "100");
	sleep_ms(100);
	EXPECT_TRUE(attr_is(d, "idle", "0"));

	led_set(d, "trigger", "timer");
	sleep_ms(3200);
	EXPECT_TRUE(attr_is(d, "idle", "1"));
}

TEST_HARNESS_MAIN
