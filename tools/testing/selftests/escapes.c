// SPDX-License-Identifier: GPL-2.0
/*
 * Escapes on /dev/vfdN. Those for the cursor's look and for glyphs are in
 * cursor.c and glyphs.c.
 *
 * Boot: -d tools/rig/sim/dts/five.dts
 */
#include "lib/fixture.h"

#define FULL	"ABCDEFGHIJKLMNOPQRST"
#define TEXT	"abcde\nfghij"

DISPLAYS(moves, TWO_ROWS);

DISPLAY_TEST(moves, absolute)
{
	EXPECT_TRUE(gives(d, TEXT CSI "H*", "*bcde\nfghij"));
	EXPECT_TRUE(gives(d, TEXT CSI "2;3H*", "abcde\nfg*ij"));
	EXPECT_TRUE(gives(d, TEXT CSI "1;2f*", "a*cde\nfghij"));
	EXPECT_TRUE(gives(d, TEXT CSI ";4H*", "abc*e\nfghij"));
	EXPECT_TRUE(gives(d, TEXT CSI "2H*", "abcde\n*ghij"));
	EXPECT_TRUE(gives(d, TEXT CSI "2G*", "abcde\nf*hij"));
	EXPECT_TRUE(gives(d, TEXT CSI "1d*", "abcde*\nfghij"));
}

DISPLAY_TEST(moves, relative)
{
	EXPECT_TRUE(gives(d, TEXT CSI "A*", "abcde*\nfghij"));
	EXPECT_TRUE(gives(d, "ab" CSI "B*", "ab\n  *"));
	EXPECT_TRUE(gives(d, "ab" CSI "3C*", "ab   *"));
	EXPECT_TRUE(gives(d, TEXT CSI "2D*", "abcde\nfgh*j"));
	EXPECT_TRUE(gives(d, TEXT CSI "0D*", "abcde\nfghi*"));
	EXPECT_TRUE(gives(d, TEXT LCD "l" LCD "l*", "abcde\nfgh*j"));
	EXPECT_TRUE(gives(d, TEXT LCD "r*", "abcde\nfghij *"));
}

DISPLAY_TEST(moves, as_charlcd)
{
	EXPECT_TRUE(gives(d, TEXT LCD "x2y0;*", "ab*de\nfghij"));
	EXPECT_TRUE(gives(d, TEXT LCD "y0x001;*", "a*cde\nfghij"));
	EXPECT_TRUE(gives(d, TEXT LCD "x0;*", "abcde\n*ghij"));
	EXPECT_TRUE(gives(d, TEXT LCD "y0;*", "abcde*\nfghij"));
	EXPECT_TRUE(gives(d, TEXT LCD "x;*", TEXT "*"));
}

DISPLAY_TEST(moves, positions_clamp)
{
	const char *corner = "\n                   *";

	EXPECT_TRUE(gives(d, CSI "9;99H*", corner));
	EXPECT_TRUE(gives(d, CSI "99999999999999;4294967297H*", corner));
	EXPECT_TRUE(gives(d, CSI "99B" CSI "99C*", corner));
	EXPECT_TRUE(gives(d, LCD "x300y300;*", corner));
	EXPECT_TRUE(gives(d, TEXT CSI "9A" CSI "99D*", "*bcde\nfghij"));
	EXPECT_TRUE(gives(d, TEXT CSI "0;0H" LCD "l*", "*bcde\nfghij"));
}

DISPLAY_TEST(moves, save_and_restore)
{
	EXPECT_TRUE(gives(d, "ab\0337cd\nlow\0338*", "ab*d\nlow"));
}

DISPLAY_TEST(moves, erase_in_row)
{
	EXPECT_TRUE(gives(d, TEXT CSI "1;3H" CSI "K", "ab\nfghij"));
	EXPECT_TRUE(gives(d, TEXT CSI "1;3H" LCD "k*", "ab*\nfghij"));
	EXPECT_TRUE(gives(d, TEXT CSI "1;3H" CSI "1K", "   de\nfghij"));
	EXPECT_TRUE(gives(d, TEXT CSI "1;3H" CSI "2K*", "  *\nfghij"));
}

DISPLAY_TEST(moves, erase_in_screen)
{
	EXPECT_TRUE(gives(d, TEXT CSI "1;3H" CSI "J", "ab"));
	EXPECT_TRUE(gives(d, TEXT CSI "2;3H" CSI "1J", "\n   ij"));
	EXPECT_TRUE(gives(d, TEXT CSI "2J*", "*"));
	EXPECT_TRUE(gives(d, TEXT CSI "3J*", TEXT "*"));
}

DISPLAY_TEST(moves, autowrap_belongs_to_the_descriptor)
{
	int fd = display_open(d, 0);

	write_text(fd, CSI "?7l" FULL "uvw");
	display_sync(d);
	EXPECT_TRUE(holds(d, "ABCDEFGHIJKLMNOPQRSw"));
	EXPECT_TRUE(gives(d, FULL "uvw", FULL "\nuvw"));

	write_text(fd, CSI "?7h\f" FULL "xyz");
	display_sync(d);
	EXPECT_TRUE(holds(d, FULL "\nxyz"));
	close(fd);
}

DISPLAY_TEST(moves, panning_goes_round_40_columns)
{
	EXPECT_TRUE(gives(d, TEXT LCD "L" LCD "L", "cde\nhij"));
	EXPECT_TRUE(gives(d, TEXT LCD "R", " abcde\n fghij"));
	for (int i = 1; i < 39; i++)
		append(d, LCD "R");
	EXPECT_TRUE(holds(d, "bcde\nghij"));
	append(d, LCD "R");
	EXPECT_TRUE(holds(d, TEXT));
	EXPECT_TRUE(gives(d, TEXT LCD "L\fab", "ab"));
}

DISPLAYS(escapes, EACH_MODEL);

DISPLAY_TEST(escapes, others_are_dropped_whole)
{
	EXPECT_TRUE(gives(d, "a" CSI "38;5;196mb" CSI "mc", "abc"));
	EXPECT_TRUE(gives(d, "a\033]0;a títle\ab\033]2;title\033\\c", "abc"));
	EXPECT_TRUE(gives(d, "a\033(Bb\033=c", "abc"));
	EXPECT_TRUE(gives(d, "a" CSI "?1049hb" CSI "1 qc" CSI ">0cd", "abcd"));
	EXPECT_TRUE(gives(d, "a" CSI "?2Jb" CSI "1:2Hc", "abc"));
}

DISPLAY_TEST(escapes, backlight_font_and_lines_change_nothing)
{
	unsigned int sent;

	attr_set(d, "refresh_ms", "0");
	put(d, "same");
	sent = bytes_sent(d);
	for (const char *letter = "-+*FfnN"; *letter; letter++)
		append(d, (char[]){ '\033', '[', 'L', *letter, '\0' });
	EXPECT_EQ(bytes_sent(d), sent);
	EXPECT_TRUE(holds(d, "same"));
}

DISPLAY_TEST(escapes, a_broken_one_ends)
{
	EXPECT_TRUE(gives(d, CSI "12;\n" CSI "Hok", "ok"));
	EXPECT_TRUE(gives(d, LCD "G0ff\n" CSI "Hok", "ok"));
	EXPECT_TRUE(gives(d, "\033]0;no end\n" CSI "Hok", "ok"));

	put(d, "ab" CSI "1");
	append(d, "Hcd");
	EXPECT_TRUE(holds(d, "abHcd"));
}

DISPLAY_TEST(escapes, an_endless_one_is_dropped)
{
	static char text[100000] = "ab" CSI;

	memset(text + strlen(text), '0', sizeof(text) - 10);
	strcat(text, "Hcd");
	EXPECT_TRUE(gives(d, text, "abcd"));
}

DISPLAY_TEST(escapes, split_at_every_byte)
{
	int fd = display_open(d, O_TRUNC);

	for (const char *at = "abc" CSI "1;2Hé" LCD "x5y0;€"; *at; at++) {
		ASSERT_EQ(write(fd, at, 1), 1);
		ASSERT_EQ(fsync(fd), 0);
	}
	EXPECT_TRUE(holds(d, "aéc  €"));
	close(fd);
}

DISPLAY_TEST(escapes, display_off_and_on)
{
	attr_set(d, "brightness", "%u", facts(d)->levels[1]);
	put(d, "night" LCD "d");
	EXPECT_TRUE(dark(d));
	EXPECT_TRUE(reads(d, "night"));
	append(d, LCD "D");
	EXPECT_TRUE(holds(d, "night"));
	EXPECT_EQ(look(d)->brightness, facts(d)->levels[1]);

	append(d, LCD "d");
	attr_set(d, "brightness", "100");
	EXPECT_TRUE(holds(d, "night"));
}

DISPLAY_TEST(escapes, full_reset_leaves_the_settings)
{
	attr_set(d, "brightness", "1");
	attr_set(d, "line_overflow", "clip");
	put(d, "old" LCD "C" LCD "B" LCD "d");
	append(d, "\033cnew");
	EXPECT_TRUE(holds(d, "new"));
	EXPECT_EQ(look(d)->cursor, VMOD_CURSOR_OFF);
	EXPECT_EQ(look(d)->brightness, facts(d)->levels[0]);
	EXPECT_TRUE(attr_is(d, "cursor", "off"));
	EXPECT_TRUE(attr_is(d, "line_overflow", "clip"));
}

/* Only a real reset brings a module back from what another program left. */
DISPLAY_TEST(escapes, initialise_resets_the_module)
{
	attr_set(d, "refresh_ms", "0");
	attr_set(d, "brightness", "1");
	for (int seed = 0; seed < 8; seed++) {
		put(d, "old €");
		ASSERT_TRUE(faultless(d));
		sim(d, "warm-reboot %d", seed);
		append(d, LCD "I");
		EXPECT_TRUE(holds(d, ""));
		append(d, "new €");
		EXPECT_TRUE(holds(d, "new €"));
		EXPECT_EQ(look(d)->brightness, facts(d)->levels[0]);
	}
}

TEST_HARNESS_MAIN
