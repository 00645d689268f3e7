// SPDX-License-Identifier: GPL-2.0
/* The 20T202DA2JA's packets, against section 5.2. Its instructions are the 20T202DA1J's. */
#include "bench.h"

TEST(packets, "20T202DA2JA: a start byte says whether an instruction or data follows")
{
	start(20T202DA2JA);
	after("f8 38; fa 'a'", "", 1);
	after("f8 0c; f8 c2; fa 'b'; fa 19; fa 82; fa 98", "a|  b♪Å¦", 26);
	send("f8 3b");
	expect(glass()->brightness == 25 && m.count.packets == 9 && m.count.bytes == 18);
}

TEST(bad_packets, "20T202DA2JA: a packet is one write, of two bytes")
{
	start(20T202DA2JA);
	send("f8 38; f8 0c");
	ignored("f8", SEQUENCE);
	ignored("f8 0c 01", SEQUENCE);
	ignored("f9 01", CODE);
	ignored("7a 'a'", CODE);
	ignored("fc 00", BUS);
	ignored("fe 00", BUS);
	ignored("f8 28", RANGE);
}
