// SPDX-License-Identifier: GPL-2.0
/* The 20S207DA4's commands, against section 5 of its datasheet. */
#include "bench.h"

static void define_block(__u8 code)
{
	vmod_bytes(&m, (__u8[]){ 0x1b, code, 0xff, 0xff, 0xff, 0xff, 0xff }, 7);
}

TEST(power_on, "20S207DA4: it starts at 1200 bit/s with the cursor on, and scrolls at cell 40")
{
	start(20S207DA4);
	after("", "", 0);
	expect(glass()->brightness == 100 && glass()->cursor == VMOD_CURSOR_ON);
	expect(glass()->table == VMOD_TABLE_EUROPEAN && m.config.baud == 1200);
	after("'a' 10 26 'bc'", "                  bc", 20);
	ignored("10 28", RANGE);
	ignored("0c", CODE);
	start(20S207DA4, .font_jumpers = 1);
	expect(glass()->table == VMOD_TABLE_KATAKANA);
}

TEST(normal_mode, "20S207DA4: characters, BS, HT, LF and CR under DC1")
{
	start(20S207DA4, .columns = 4);
	after("11 'abcdefgh'", "abcd|efgh", 0);
	after("08", "abcd|efg", 7);
	after("0a", "abcd|efg", 3);
	after("0a 09", "abcd|efg", 0);
	after("10 06 0d", "abcd|efg", 4);
	after("08", "abc|efg", 3);
	after("09", "abc|efg", 4);
}

TEST(vertical_mode, "20S207DA4: under DC2, LF, HT and characters scroll")
{
	start(20S207DA4, .columns = 4);
	after("11 12 'ab' 0a 'c'", "ab|  c", 7);
	after("0a", "  c", 7);
	after("0d 'def' 09", "def", 4);
	after("'ghij'", "ghij", 4);
	after("10 00 08", "ghij", 7);
}

TEST(horizontal_mode, "20S207DA4: under DC6, only characters shift, and only their row")
{
	start(20S207DA4, .columns = 4);
	after("'ab' 16 0a 0d 'cdefg'", "ab|efg", 7);
	after("09", "ab|efg", 0);
	after("0a 0a", "ab|efg", 0);
}

TEST(dimming, "20S207DA4: DIM has four ranges, and none is dark")
{
	start(20S207DA4);
	for (unsigned int data = 0; data < 256; data++) {
		static const __u8 percent[] = { 20, 20, 40, 60, 100, 100, 100, 100 };

		vmod_bytes(&m, (__u8[]){ 0x04, data }, 2);
		check(data, glass()->brightness == percent[data / 0x20] && !m.faults.count);
	}
}

TEST(cursor, "20S207DA4: DC3, DC4 and DC5")
{
	start(20S207DA4);
	after("'a' 0d 14", "a", 0);
	expect(glass()->cursor == VMOD_CURSOR_OFF);
	after("15", "a", 0);
	expect(glass()->cursor == VMOD_CURSOR_BLINK);
	after("13", "a", 0);
	expect(glass()->cursor == VMOD_CURSOR_ON);
}

TEST(glyphs, "20S207DA4: UDF, with the datasheet's S; the 17th evicts the oldest")
{
	start(20S207DA4);
	send("1b 41 7c 20 e0 87 c0 'A'");
	expect(has_dots(0, ".#### #.... #.... .###. ....# ....# ####."));
	for (__u8 code = 'B'; code <= 'P'; code++)
		define_block(code);
	send("'A'");
	expect(vmod_lit_dots(&m, 1) == vmod_lit_dots(&m, 0));
	define_block('Q');
	after("0d 'ABQR'", "A██R", 4);
	expect(m.count.glyphs == 17);
}

TEST(glyph_on_control, "20S207DA4: a glyph on a control code takes its function")
{
	start(20S207DA4);
	define_block(0x01);
	after("01", "█", 1);
	define_block(0x0d);
	faulted(GLYPH_ON_CONTROL);
	after("0d", "██", 2);
}

TEST(reset, "20S207DA4: FA, FB, and RST, which keeps the glyphs")
{
	start(20S207DA4, .columns = 2);
	define_block('x');
	after("19 b1 18 b1", "ｱβ", 2);
	after("19 11 14 04 00 1f", "", 0);
	expect(glass()->brightness == 100 && glass()->cursor == VMOD_CURSOR_ON);
	after("'ab' b1 'x'", "β█", 2);
}
