// SPDX-License-Identifier: GPL-2.0
/* The 12SS42DA1's commands, against section 5 of its datasheet. */
#include "bench.h"

static const char light_up[] = "10 'abcdefghijkl'; 70; 10";

TEST(power_on, "12SS42DA1: it starts dark, at 50%, with 16 digits and noise in its RAM")
{
	start(12SS42DA1);
	after("", "", 0);
	send("70");
	expect(glass()->brightness == 50 && glass()->digits == 16);
	expect(vmod_cell(&m, 3).kind == VMOD_CELL_UNDEFINED && vmod_lit_dots(&m, 3));
}

TEST(characters, "12SS42DA1: characters follow DP, from either end")
{
	start(12SS42DA1);
	send(light_up);
	after("13 'XY'; 1b 'Z'", "abcXYfghijkZ", -1);
	send("1b 'lm'");
	faulted(RANGE);
	send("1c");
	faulted(RANGE);
	start(12SS42DA1, .reversed = true);
	after(light_up, "lkjihgfedcba", 11);
}

TEST(packets, "12SS42DA1: one command a packet, and no reserved ones")
{
	start(12SS42DA1);
	ignored("30", CODE);
	ignored("4f", CODE);
	ignored("80", CODE);
	ignored("50 70", SEQUENCE);
	vmod_byte(&m, 0x70);
	faulted(SEQUENCE);
	send("20 01 02");
	faulted(SEQUENCE);
}

TEST(light, "12SS42DA1: DIM, DLNG and ALL")
{
	static const __u8 percent[] = { 50, 56, 62, 69, 75, 81, 87, 94 };
	char script[] = "50";

	start(12SS42DA1);
	send(light_up);
	for (unsigned int i = 0; i < 8; i++, script[1]++) {
		send(script);
		check(i, glass()->brightness == percent[i]);
	}
	after("61", "abcdefghi", 0);
	after("64", "abcdefghijkl", 0);
	after("71", "", 0);
	after("72", "████████████", 0);
	after("71; 73", "████████████", 0);
	after("70", "abcdefghijkl", 0);
}

TEST(glyphs, "12SS42DA1: UDF, with the datasheet's euro, runs on into the next slot")
{
	start(12SS42DA1);
	send(light_up);
	send("27 14 3e 55 41 20 ff ff ff ff ff; 10 07 00");
	expect(has_dots(0, "..##. .#... ###.. .#... ###.. .#..# ..##."));
	after("27 00 00 00 00 00; 10", " █cdefghijkl", 0);
	send("10 01");
	faulted(UNDEFINED_GLYPH);
}

TEST(low_codes, "12SS42DA1: codes 08 to 1F are ROM characters")
{
	char script[8];

	start(12SS42DA1);
	send(light_up);
	for (__u8 code = 0x08; code < 0x20; code++) {
		sprintf(script, "10 %x", code);
		send(script);
		check(code, vmod_cell(&m, 0).kind == VMOD_CELL_UNKNOWN && !m.faults.count);
		check(code, vmod_cell(&m, 0).code == code && vmod_lit_dots(&m, 0));
	}
}
