// SPDX-License-Identifier: GPL-2.0
/* Where Noritake's modules differ from the 20T202DA1J. */
#include "bench.h"

TEST(brightness, "Noritake: the data byte straight after Function Set is the brightness")
{
	start(CU20025);
	after("3b 0c 'a'", "a", 1);
	expect(glass()->brightness == 100);
	for (unsigned int bits = 0; bits < 4; bits++) {
		send("38");
		vmod_strobe_read(&m, false);
		vmod_strobe(&m, true, bits);
		check(bits, glass()->brightness == 100 - 25 * bits);
	}
	after("'b'", "ab", 2);
	send("38 'cd'");
	faulted(RANGE);
	shows("abd");
}

TEST(four_bits, "Noritake: with four lines, and whatever N is, both rows show")
{
	start(CU16025, .four_lines = true);
	after("3 3 3 2 2 0 +0 +2 0 c c f +4 +1 +4 +2", "|               A", -1);
	expect(glass()->brightness == 50 && glass()->columns == 16);
}

TEST(four_rows, "CU20045: rows start at 00, 40, 14 and 54, and shift in pairs")
{
	start(CU20045);
	after("38 0c 'a' c0 'b' 94 'c' d4 'd'", "a|b|c|d", 61);
	after("01 93 'ab' e7 'cd'", "d                  a||b|                   c", 1);
	after("01 94 'a' 18", "                   a", 40);
}

TEST(cursor, "CU20045: it has the blinking cursor only")
{
	start(CU20045);
	send("38 0e");
	expect(glass()->cursor == VMOD_CURSOR_OFF);
	send("0d");
	expect(glass()->cursor == VMOD_CURSOR_BLINK);
	start(CU20025);
	send("38 0e");
	expect(glass()->cursor == VMOD_CURSOR_ON);
}
