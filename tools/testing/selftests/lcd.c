// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcd, on each model and moving between them.
 *
 * The bridge keeps its glyphs until reboot, so no other program has this line:
 * Boot: -d tools/rig/sim/dts/five.dts -a vfd_charlcd.enable=1
 */
#include "lib/fixture.h"

DISPLAYS_IF(lcd, EACH_MODEL, have_charlcd());

DISPLAY_TEST(lcd, the_only_display_has_it)
{
	EXPECT_TRUE(attr_is(d, "charlcd", "1"));
	EXPECT_TRUE(is_fresh(d));
	lcd_put(d, "\fhello");
	EXPECT_TRUE(holds(d, "hello"));
}

DISPLAY_TEST(lcd, text_is_sent_without_fsync)
{
	int fd = open("/dev/lcd", O_WRONLY);

	write_text(fd, "\fby itself");
	sleep_ms(250);
	EXPECT_TRUE(holds(d, "by itself"));
}

DISPLAY_TEST(lcd, it_clips_and_does_not_scroll)
{
	lcd_put(d, "\fABCDEFGHIJKLMNOPQRSTUVWXYZ");
	EXPECT_TRUE(holds(d, facts(d)->rows == 1 ? "ABCDEFGHIJKL" : "ABCDEFGHIJKLMNOPQRST"));
	lcd_put(d, "\fone\ntwo\nO");
	EXPECT_TRUE(holds(d, facts(d)->rows == 1 ? "Owo" : "One\ntwo"));
}

DISPLAY_TEST(lcd, bytes_are_a00_codes)
{
	lcd_put(d, "\f21\337C \\ \176\177");
	EXPECT_TRUE(holds(d, "21°C ¥ →←"));
	lcd_put(d, "\f\341\357\365\342\344 \266\300 \377");
	EXPECT_TRUE(holds(d, "äöüβµ ｶﾀ █"));
}

DISPLAY_TEST(lcd, codes_10_to_1f_are_blank)
{
	char text[] = "\fa?b";

	for (text[2] = 0x10; text[2] <= 0x1f; text[2]++) {
		if (text[2] == '\033')
			continue;
		lcd_put(d, text);
		EXPECT_TRUE(shows(d, "a b"));
	}
}

/* As programs do it: a definition in many writes, and glyph 0 as a NUL. */
DISPLAY_TEST(lcd, glyphs)
{
	const __u8 rows[] = { 0x10, 0x18, 0x1c, 0x1e, 0x01, 0x03, 0x15 };
	char digits[3];
	int fd;

	lcd_put(d, "\f" LCD "G0");
	for (int y = 0; y < ARRAY_SIZE(rows); y++) {
		sprintf(digits, "%02x", rows[y]);
		lcd_put(d, digits);
	}
	lcd_put(d, "00;" LCD "G71f00000000000100;");

	fd = open("/dev/lcd", O_WRONLY);
	ASSERT_EQ(write(fd, "\0\007\017", 3), 3);
	close(fd);
	display_sync(d);
	EXPECT_EQ(look(d)->cell[0].dots, vmod_dots_of_rows(rows));
	EXPECT_EQ(look(d)->cell[1].dots, 0x1fULL << 30 | 1);
	EXPECT_EQ(look(d)->cell[2].dots, 0x1fULL << 30 | 1);
}

DISPLAY_TEST(lcd, wild_positions_are_harmless)
{
	lcd_put(d, "\f" LCD "x2000000000y99;a\b\b" LCD "k\n" LCD "x3y77;bc" LCD "k" LCD "x39;\n");
	lcd_put(d, "\fwell");
	EXPECT_TRUE(holds(d, "well"));
}

DISPLAY_TEST(lcd, the_backlight_is_not_the_brightness)
{
	lcd_put(d, "\flit" LCD "+" LCD "-" LCD "*");
	sleep_ms(5000);
	EXPECT_TRUE(holds(d, "lit"));
	EXPECT_EQ(look(d)->brightness, brightest(d));
}

DISPLAYS_IF(moving, "t202-m68-4", have_charlcd());

static struct display *bind_another(const char *label)
{
	struct display *d = display_find(label);

	display_bind(d);
	return d;
}

DISPLAY_TEST(moving, it_follows_the_lowest_number)
{
	struct display *higher = bind_another("ss42-spi"), *lower;

	EXPECT_TRUE(attr_is(d, "charlcd", "1"));
	EXPECT_TRUE(attr_is(higher, "charlcd", "0"));
	lower = bind_another("da13-9600");
	EXPECT_TRUE(attr_is(d, "charlcd", "0"));
	lcd_put(lower, "\flower");
	EXPECT_TRUE(holds(lower, "lower"));
	EXPECT_TRUE(holds(d, ""));

	display_unbind(lower);
	lcd_put(d, "\fnext");
	EXPECT_TRUE(holds(d, "next"));
	EXPECT_TRUE(holds(higher, ""));
	display_unbind(higher);
}

DISPLAY_TEST(moving, sysfs_moves_it_under_an_open_descriptor)
{
	struct display *small = bind_another("ss42-spi"), *lower;
	int fd = open("/dev/lcd", O_WRONLY);

	write_text(fd, "\fleft\nbehind, far right");
	put(small, "its own");
	attr_set(small, "charlcd", "1");
	EXPECT_TRUE(attr_is(d, "charlcd", "0"));
	EXPECT_TRUE(attr_is(small, "charlcd", "1"));
	EXPECT_TRUE(holds(small, "its own"));

	/* The size is the new display's, and a lower number no longer counts. */
	lower = bind_another("da13-9600");
	write_text(fd, "x\fone\nABCDEFGHIJKLMNOP");
	display_sync(small);
	EXPECT_TRUE(holds(small, "ABCDEFGHIJKL"));
	EXPECT_TRUE(holds(lower, ""));
	display_sync(d);
	EXPECT_TRUE(holds(d, "left\nbehind, far right"));

	attr_set(d, "charlcd", "1");
	write_text(fd, "\fone\nABCDEFGHIJKLMNOP");
	display_sync(d);
	EXPECT_TRUE(holds(d, "one\nABCDEFGHIJKLMNOP"));
	display_unbind(small);
	display_unbind(lower);
}

DISPLAY_TEST(moving, without_a_display_it_discards)
{
	attr_set(d, "charlcd", "0");
	EXPECT_TRUE(attr_is(d, "charlcd", "0"));
	lcd_put(d, "\fnowhere");
	EXPECT_TRUE(holds(d, ""));

	attr_set(d, "charlcd", "1");
	display_unbind(d);
	EXPECT_EQ(file_write("/dev/lcd", "\fnowhere"), 0);
	display_bind(d);
	EXPECT_TRUE(is_fresh(d));
}

TEST_HARNESS_MAIN
