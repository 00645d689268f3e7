// SPDX-License-Identifier: GPL-2.0
/* The 20S401DA1's commands, against section 5 of its datasheet. */
#include "bench.h"

TEST(reset, "20S401DA1: power-on and ESC I leave it blank and bright, in the jumper's font")
{
	start(20S401DA1, .font_jumpers = 1);
	after("80", "Б", 1);
	expect(m.config.baud == 19200 && glass()->rows == 4);
	after("18 12 15 1b 'L' 00 1b 'I'", "", 0);
	expect(glass()->brightness == 100 && !glass()->cursor && m.count.resets == 1);
	after("1b 'H' 4f 20 80", "Б", 1);
}

TEST(moves, "20S401DA1: DP, BS, HT, CH and CLR")
{
	start(20S401DA1);
	after("'a' 1b 'H' 14 'b' 1b 'H' 28 'c' 1b 'H' 3c 'd'", "a|b|c|d", 61);
	after("08", "a|b|c|d", 60);
	after("09 09 1b 'H' 50", "a|b|c|d", 62);
	after("0e", "", 62);
	after("'e' 0c 08", "|||  e", 0);
	ignored("0b", CODE);
	ignored("1f", CODE);
	ignored("1b '@'", CODE);
}

TEST(modes, "20S401DA1: at a line's end DC1 wraps, DC2 stays and DC3 scrolls")
{
	start(20S401DA1, .columns = 3, .readings = VMOD_ROWS_WRAP_ALONE);
	after("'abcd' 09 09", "dbc", 0);
	after("12 'wxyz' 09", "wxz", 2);
	after("13 'a'", "xza", 2);
	after("09", "za", 2);
	after("11", "za", 0);
}

TEST(settings, "20S401DA1: DIM, the cursor and its rate")
{
	start(20S401DA1);
	for (unsigned int data = 0; data < 0x100; data++) {
		vmod_bytes(&m, (__u8[]){ 0x1b, 'L', data }, 3);
		check(data, glass()->brightness == 25 + data / 0x40 * 25);
	}
	for (__u8 code = 0x14; code <= 0x17; code++) {
		after("15 1b 'T' 'a'", "", 0);
		vmod_byte(&m, code);
		check(code, glass()->cursor == (code == 0x15) * VMOD_CURSOR_BLINK);
	}
}

TEST(glyphs, "20S401DA1: UDF, with the datasheet's S; a 17th glyph evicts the first")
{
	start(20S401DA1);
	send("1b 'C' 00 3e 04 07 e1 03 00");
	expect(has_dots(0, ".#### #.... #.... .###. ....# ....# ####."));
	for (__u8 code = 'a'; code < 'a' + 16; code++)
		vmod_bytes(&m, (__u8[]){ 0x1b, 'C', code, 0xff, 0xff, 0xff, 0xff, 0x07 }, 8);
	ignored("00", CODE);
	after("0c 'apq'", "██q", 3);
	send("1b 'C' 0e 00 00 00 00 00");
	faulted(GLYPH_ON_CONTROL);
	after("0e", "██q", 4);
}

TEST(fonts, "20S401DA1: the ends of each run in CT0 and CT1")
{
	start(20S401DA1);
	after("5c 7e 7f 85 8f 90 94 98 9b 9e a1 bd be ff", "\\~¥αωΣ÷≤√∞¡½█ÿ", 14);
	after("0c 19 5c 80 93 98 9b a1 df e0 e9 ec ef f0 f3 f8 fa fd ff",
	      "\\БЯ▼◀｡ﾟ日円●◇▏▊█↓←♪", 17);
}
