// SPDX-License-Identifier: GPL-2.0
/* The 20L203DA2M's commands, against section 5 of its datasheet. */
#include "bench.h"

TEST(power_on, "20L203DA2M: it starts blank, bright, with no cursor, in the jumper's font")
{
	start(20L203DA2M);
	after("", "", 19);
	expect(glass()->brightness == 100 && glass()->cursor == VMOD_CURSOR_OFF);
	expect(glass()->table == VMOD_TABLE_KATAKANA && m.config.baud == 9600);
	start(20L203DA2M, .font_jumpers = 1);
	expect(glass()->table == VMOD_TABLE_EUROPEAN);
}

TEST(moves, "20L203DA2M: characters, DP, HT, BS and CR")
{
	start(20L203DA2M);
	after("10 12 'abc'", "                  ab|c", 21);
	after("08 08", "                  a", 19);
	after("09", "                  a", 20);
	after("10 27 09", "                  a", 0);
	ignored("10 28", RANGE);
	ignored("0a", CODE);

	start(20L203DA2M, .columns = 4);
	after("10 00 'abcdefgh'", "abcd|efgh", 0);
	after("08", "abcd|efg", 7);
	after("04 60 17 88 0d", "", 0);
	expect(glass()->brightness == 60 && glass()->cursor == VMOD_CURSOR_BLINK);
}

TEST(dimming, "20L203DA2M: DIM has six levels")
{
	static const char *const levels[] = {
		"04 00", "04 20", "04 40", "04 60", "04 80", "04 ff",
	};

	start(20L203DA2M);
	send("0d 'a'");
	for (unsigned int i = 0; i < COUNT(levels); i++) {
		after(levels[i], i ? "a" : "", 1);
		check(i, glass()->brightness == 20 * i);
	}
	ignored("04 21", RANGE);
}

TEST(all_dots, "20L203DA2M: only RST ends ALD")
{
	start(20L203DA2M, .columns = 2);
	after("04 20 0f 0d 'a'", "██|██", 1);
	expect(glass()->brightness == 100 && glass()->all_on);
	after("1f", "", 1);
}

TEST(cursor, "20L203DA2M: the steady cursor wipes a character, and the blinking one does not")
{
	start(20L203DA2M);
	after("0d 'abc' 17 88 10 01", "abc", 1);
	expect(glass()->cursor == VMOD_CURSOR_BLINK);
	after("17 ff", "a c", 1);
	expect(glass()->cursor == VMOD_CURSOR_ON);
	after("17 00 09", "a c", 2);
	expect(glass()->cursor == VMOD_CURSOR_OFF);
	ignored("17 01", RANGE);
}

TEST(marks, "20L203DA2M: TON, TOF and TFF")
{
	start(20L203DA2M);
	send("18 14 18 16 18 27");
	expect(glass()->marks == 0x80005);
	send("19 16");
	expect(glass()->marks == 0x80001);
	ignored("18 13", RANGE);
	ignored("19 28", RANGE);
	send("1a");
	expect(!glass()->marks);
}

TEST(glyphs, "20L203DA2M: UDF and DUF, with the datasheet's picture")
{
	start(20L203DA2M);
	send("0d 1b 0f 32 38 8e 24 df 1c 0f");
	expect(has_dots(0, "..##. .#... ###.. .#... ###.. .#..# ..##."));
	expect(vmod_cell(&m, 0).kind == VMOD_CELL_GLYPH && vmod_cell(&m, 0).code == 15);
	ignored("1b 10 00 00 00 00 00", RANGE);
	ignored("1c 10", RANGE);
	send("1c 03");
	faulted(UNDEFINED_GLYPH);
}

TEST(reset, "20L203DA2M: FC, FA and RST")
{
	start(20L203DA2M, .font_jumpers = 1);
	after("0d 1d b1", "ｱ", 1);
	send("1e b1");
	expect(vmod_cell(&m, 1).kind == VMOD_CELL_UNKNOWN);
	after("1d 04 20 17 88 18 14 1f", "", 19);
	expect(glass()->brightness == 100 && !glass()->cursor && !glass()->marks);
	expect(glass()->table == VMOD_TABLE_EUROPEAN && m.count.resets == 1);
}
