// SPDX-License-Identifier: GPL-2.0
/* The 20T202DA1J's instructions, against sections 5 and 6 of its datasheet. */
#include "bench.h"

static void start_lit(void)
{
	start(20T202DA1J);
	send("38 0c");
}

TEST(power_on, "20T202DA1J: it starts dark, and wants Function Set first")
{
	start(20T202DA1J);
	after("38 'a'", "", 1);
	after("0c", "a", 1);
	expect(glass()->brightness == 100 && glass()->cursor == VMOD_CURSOR_OFF);
	ignored("00", CODE);
	start(20T202DA1J);
	send("0c");
	faulted(SEQUENCE);
}

TEST(addresses, "20T202DA1J: each line has 40 addresses, of which 20 are in view")
{
	start_lit();
	after("93 'ab'", "                   a", -1);
	after("01 a7 'ab'", "|b", 21);
	after("e7 'cd'", "d|b", 1);
	ignored("a8", RANGE);
	ignored("e8", RANGE);
}

TEST(shifts, "20T202DA1J: cursor and display shifts, Home and Clear")
{
	start_lit();
	after("'abc' c0 'def' 10 10", "abc|def", 21);
	after("14", "abc|def", 22);
	after("18", "bc|ef", 21);
	after("1c 1c", " abc| def", 23);
	after("02", "abc|def", 0);
	after("18 04 01 'xy'", "xy", 2);
}

TEST(entry_modes, "20T202DA1J: the four entry modes")
{
	start_lit();
	after("85 04 'ab'", "    ba", 3);
	after("06 'c'", "   cba", 4);
	after("86 07 'd'", "  cbad", 6);
	after("82 05 'e'", "  ecbad", 1);
}

TEST(display_control, "20T202DA1J: cursor, blinking, off, brightness and one line")
{
	start_lit();
	after("'a' c0 'b' 0e", "a|b", 21);
	expect(glass()->cursor == VMOD_CURSOR_ON);
	send("0d");
	expect(glass()->cursor == VMOD_CURSOR_BLINK);
	after("0b", "", 21);
	expect(glass()->cursor == VMOD_CURSOR_OFF);
	send("0c");
	for (unsigned int bits = 0; bits < 4; bits++) {
		vmod_strobe(&m, false, 0x38 | bits);
		check(bits, glass()->brightness == 100 - 25 * bits);
	}
	after("30", "a", -1);
	after("38", "a|b", 21);
}

TEST(glyphs, "20T202DA1J: CG-RAM shows at two codes, and changes cells at once")
{
	start_lit();
	send("78 +f0 +08 +04 +02 +01 +00 +1f +00");
	expect(vmod_strobe_read(&m, false) == 0);
	send("80 +07 +0f");
	expect(has_dots(0, "#.... .#... ..#.. ...#. ....# ..... #####"));
	send("78 +01 7f +10");
	expect(has_dots(1, "....# .#... ..#.. ...#. ....# ..... #####"));
	expect(vmod_cell(&m, 0).underline && !m.faults.count);

	/* The eighth row lights the cursor's dot, so seven are too few. */
	send("40 +00 +00 +00 +00 +00 +00 +00 80 +00");
	faulted(UNDEFINED_GLYPH);
}

TEST(reading, "20T202DA1J: the address and data can be read, but not straight after a write")
{
	start_lit();
	send("c2 'ab'");
	expect(vmod_strobe_read(&m, false) == 0x44);
	vmod_strobe_read(&m, true);
	faulted(SEQUENCE);
	send("c2");
	expect(vmod_strobe_read(&m, true) == 'a');
	expect(vmod_strobe_read(&m, true) == 'b');
	send("49 +15 49");
	expect(vmod_strobe_read(&m, true) == 0x15 && !m.faults.count);
}

TEST(four_bits, "20T202DA1J: with four lines, the high nibble goes first")
{
	start(20T202DA1J, .four_lines = true);
	after("2 2 8 0 c c 5 +4 +1", "|     A", 26);
	expect(m.count.strobes == 9 && m.count.bytes == 5);
	expect(vmod_strobe_read(&m, false) == 4);
	expect(vmod_strobe_read(&m, false) == 6);
	send("4 +2");
	faulted(SEQUENCE);
}

TEST(tied_lines, "20T202DA1J: in 8-bit mode, the four unwired lines count as they are tied")
{
	start(20T202DA1J, .four_lines = true);
	send("3");
	expect(glass()->one_line && m.state.level == 100);
	start(20T202DA1J, .four_lines = true, .low_lines_high = true);
	send("3");
	expect(!glass()->one_line && m.state.level == 25);
}

TEST(low_codes, "20T202DA1J: codes 10 to 1F are ROM characters")
{
	start_lit();
	for (__u8 code = 0x10; code < 0x20; code++) {
		send("80");
		vmod_strobe(&m, true, code);
		check(code, vmod_cell(&m, 0).kind <= VMOD_CELL_UNKNOWN && !m.faults.count);
		check(code, vmod_cell(&m, 0).code == code && vmod_lit_dots(&m, 0));
	}
}
