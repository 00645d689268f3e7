// SPDX-License-Identifier: GPL-2.0
/* The ESC/POS display: the commands that makes agree on, and no others. */
#include "bench.h"

#define BLOCK	"05 7f 7f 7f 7f 7f "

TEST(moves, "ESC/POS: US $, LF, CR, HOM and CLR")
{
	start(ESCPOS);
	after("'a' 0a 'b' 0d 'c'", "a|cb", 21);
	after("0a", "a|cb", 1);
	after("1f '$' 13 02 'd' 0b", "a|cb                d", 0);
	after("'e' 0c 1f 01", "", 0);
	ignored("1f '$' 15 01", RANGE);
	ignored("1f '$' 01 00", RANGE);
}

TEST(disputed, "ESC/POS: a command that makes differ on is a fault")
{
	static const char *const scripts[] = {
		"08", "09", "18", "1b 'l'", "1b 'R'", "1b '?'", "1f 02", "1f 03", "1f 'E'",
	};

	start(ESCPOS);
	for (unsigned int i = 0; i < COUNT(scripts); i++)
		ignored(scripts[i], CODE);
}

TEST(settings, "ESC/POS: the cursor, the brightness, selection and reset")
{
	start(ESCPOS);
	send("1f 'C' 00 1f 'X' 02");
	expect(!glass()->cursor && glass()->brightness == 40);
	ignored("1f 'C' 02", RANGE);
	ignored("1f 'X' 00", RANGE);
	after("'a' 1b '=' 01 'b' 1b '@' 1b '=' 02 'c'", "ac", 2);
	after("1b 't' 02 1b '@'", "", 0);
	expect(glass()->cursor == VMOD_CURSOR_ON && glass()->brightness == 100);
	expect(glass()->table == VMOD_TABLE_CP437);
}

TEST(pages, "ESC/POS: the pages of ESC t")
{
	start(ESCPOS);
	after("9b 1b 't' 01 b1 1b 't' 02 9b 1b 't' 03 84 1b 't' 04 84 1b 't' 05 af",
	      "¢ｱøãÂ¤", 6);
	after("0c 1b 't' 10 80 1b 't' 11 80 1b 't' 12 9d 1b 't' 13 d5", "€АŁ€", 4);
	ignored("1b 't' 06", RANGE);
	ignored("1b 't' 14", RANGE);
}

TEST(glyphs, "ESC/POS: glyphs have bit 6 at the top, and show after ESC % 1")
{
	start(ESCPOS);
	after("1b '&' 01 'ab' 05 7f 40 40 00 01 " BLOCK "'b' 1b '%' 01 'b'", "b█", 2);
	send("'a'");
	expect(has_dots(2, "###.. #.... #.... #.... #.... #.... #...#"));
	ignored("1b '&' 02", RANGE);
	ignored("1b '&' 01 7f", RANGE);
	ignored("1b '&' 01 'ba'", RANGE);
	ignored("1b '&' 01 'aa' 04", RANGE);
	send("1b '&' 01 'cp'");
	for (int i = 0; i < 14; i++)
		send(BLOCK);
	ignored("1b '&' 01 'qq' " BLOCK, RANGE);
}

TEST(wear, "ESC/POS: nothing hides that a glyph was ever begun")
{
	start(ESCPOS);
	for (__u32 seed = 0; seed < 50; seed++)
		vmod_warm_reboot(&m, seed);
	expect(!m.glyphs_ever);
	start(ESCPOS);
	send("'&' 1b '&' 01");
	vmod_power(&m, 0, false);
	vmod_power(&m, 0, true);
	send("1b '@'");
	vmod_clear_counters(&m);
	expect(m.glyphs_ever == 1);
}
