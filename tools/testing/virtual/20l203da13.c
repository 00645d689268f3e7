// SPDX-License-Identifier: GPL-2.0
/* The 20L203DA13's commands, against section 5 of its datasheet. */
#include "bench.h"

static void start_full(const char *mode)
{
	start(20L203DA13, .columns = 4);
	after("'abcdefgh'", "abcd|efgh", 0);
	send(mode);
}

TEST(placing, "20L203DA13: HOM, CR, US CR, US B and US $")
{
	start(20L203DA13);
	after("1f 'B'", "", 39);
	after("0d", "", 20);
	after("0b 1f 0d", "", 19);
	after("1f '$' 03 02 'a'", "|  a", 23);
	after("1f '$' 14 01", "|  a", 19);
	ignored("1f '$' 00 01", RANGE);
	ignored("1f '$' 15 01", RANGE);
	ignored("1f '$' 01 03", RANGE);
	ignored("10", CODE);
	ignored("1f 'C'", CODE);
	ignored("1b 'x'", CODE);
}

TEST(clearing, "20L203DA13: CAN and CLR")
{
	start_full("1f 'B'");
	after("18", "abcd", 4);
	after("'x' 0c", "", 0);
}

TEST(overwrite, "20L203DA13: under MD1, moves go round and change nothing")
{
	start_full("1f 02 1f 01");
	after("08", "abcd|efgh", 7);
	after("0a", "abcd|efgh", 3);
	after("09", "abcd|efgh", 4);
	after("08 1f 0a", "abcd|efgh", 7);
	after("09", "abcd|efgh", 0);
}

TEST(vertical, "20L203DA13: under MD2, moves off the screen scroll it")
{
	start_full("1f 02");
	after("08", "|abcd", 3);
	after("0a", "|abcd", 7);
	after("0a", "abcd", 7);
	after("1f 0a", "abcd", 3);
	after("1f 0a", "|abcd", 3);
	after("1f 'B' 09", "abcd", 4);
	after("'wxyz'", "wxyz", 4);
	after("08", "wxyz", 3);
}

TEST(horizontal, "20L203DA13: under MD3, moves off a row shift it")
{
	start_full("1f 03");
	after("08", " abc|efgh", 0);
	after("1f 0a", " abc|efgh", 0);
	after("0a 0a", " abc|efgh", 4);
	after("1f 0d 09", " abc|fgh", 7);
	after("'x'", " abc|gh x", 7);
}

TEST(glyphs, "20L203DA13: ESC &, ESC % and ESC ?, with the datasheet's dollar")
{
	start(20L203DA13);
	after("1b '&' 01 'aa' 05 92 aa ff aa a4 'a'", "a", 1);
	send("1b '%' 01 0b 'a'");
	expect(has_dots(0, "..#.. .#### #.#.. .###. ..#.# ####. ..#.."));

	/* Three at once, of widths 5, 0 and 2. */
	after("0c 1b '&' 01 'bd' 05 7f 7f 7f 7f 7f 00 02 7f 7f 'bcde'", "█ ▍e", 4);
	after("1b '?b' 1b '?z' 'bd'", "█ ▍eb▍", 6);
	after("1b '%' 00 'd'", "█ ▍eb▍d", 7);
	ignored("1b '%' 02", RANGE);
	ignored("1b '?' 7f", RANGE);
	ignored("1b '&' 02", RANGE);
	ignored("1b '&' 01 1f", RANGE);
	ignored("1b '&' 01 'ba'", RANGE);
	ignored("1b '&' 01 'aa' 06", RANGE);
}

TEST(tables, "20L203DA13: ESC t and ESC R, mixed on one screen")
{
	start(20L203DA13, .font_jumpers = 2);
	after("86 1b 't' 00 86 1b 't' 01 9b 1b 't' 03 83 1b 't' 04 80 1b 't' 07 88",
	      "ЖåøΔאł", 6);
	after("0c 1b 'R' 02 1b 't' 00 '[~' 1b 'R' 0a '@' 1b 'R' 00 '['", "ÄßÉ[", 4);
	send("1b 't' 05 80");
	expect(vmod_cell(&m, 4).kind == VMOD_CELL_UNKNOWN);
	ignored("1b 't' 08", RANGE);
	ignored("1b 'R' 0b", RANGE);
}

TEST(deselect, "20L203DA13: after ESC = 1 it hears only ESC =")
{
	start(20L203DA13);
	after("'a' 1b '=' 01 'b' 0c 1b '@' 10", "a", 1);
	after("1b 1b '=' 02 'c' 1b '=' 03 'd'", "acd", 3);
	ignored("1b '=' 00", RANGE);
}

TEST(light, "20L203DA13: US X and US E")
{
	start(20L203DA13);
	for (unsigned int n = 1; n <= 4; n++) {
		vmod_bytes(&m, (__u8[]){ 0x1f, 'X', n }, 3);
		check(n, glass()->brightness == 20 + 20 * n);
	}
	ignored("1f 'X' 00", RANGE);
	ignored("1f 'X' 05", RANGE);
	after("'a' 1f 'E' 0a", "a", 1);
	expect(glass()->blink_ms == 130);
	after("1f 'E' ff", "", 1);
	after("1f 'E' 00", "a", 1);
	expect(!glass()->blink_ms);
}

TEST(marks, "20L203DA13: US #, for one column and for all")
{
	start(20L203DA13);
	send("1f '#' 01 01 1f '#' 01 14");
	expect(glass()->marks == 0x80001);
	send("1f '#' 01 00 1f '#' 00 02");
	expect(glass()->marks == 0xffffd);
	ignored("1f '#' 02 01", RANGE);
	ignored("1f '#' 01 15", RANGE);
	send("1f '#' 00 00");
	expect(!glass()->marks);
}

static const char unsettle[] =
	"1b '&' 01 'aa' 01 7f 1b '%' 01 1b 'R' 01 1b 't' 01 1f 03 1f 'E' 05 1f 'X' 01 'xy'";

TEST(reset, "20L203DA13: ESC @ gives the power-on state")
{
	__u64 fresh;

	start(20L203DA13, .font_jumpers = 7);
	fresh = vmod_key(&m);
	expect(glass()->table == VMOD_TABLE_CP852 && glass()->brightness == 100);
	send(unsettle);
	expect(vmod_key(&m) != fresh);
	send("1b '@'");
	expect(vmod_key(&m) == fresh);
}

TEST(self_test, "20L203DA13: US @ is deaf for 20 s, and keeps only the glyphs")
{
	start(20L203DA13);
	send(unsettle);
	send("1f '@'");
	vmod_advance(&m, 20000 * MS - 1);
	expect(glass()->self_test && vmod_lit_dots(&m, 5));
	ignored("'b'", BUSY);
	vmod_advance(&m, 20000 * MS);
	after("'a@' 1b '%' 01 'a'", "a@▏", 3);
	expect(glass()->brightness == 100 && !glass()->blink_ms);
}
