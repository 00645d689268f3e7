// SPDX-License-Identifier: GPL-2.0
/*
 * Text that does not take one cell for each code point.
 */
#include "common.h"

#define ZWJ	"\u200d"
#define VS16	"\ufe0f"
#define SCOTLAND "🏴\U000e0067\U000e0062\U000e0073\U000e0063\U000e0074\U000e007f"

TEST(emoji, "an emoji has one cell, however many code points it has")
{
	examples({ "a👍🏽b", "a👍b" },
		 { "👨" ZWJ "👩" ZWJ "👧" ZWJ "👦x", "👨x" },
		 { "👩🏽" ZWJ "❤" VS16 ZWJ "💋" ZWJ "👨🏿x", "👩x" },
		 { "🏃🏻" ZWJ "♀" VS16 "x", "🏃x" },
		 { "1" VS16 "\u20e3x", "1x" },
		 { SCOTLAND "x", "🏴x" },
		 { "1234567890123456789👍🏽" ZWJ "🔥x", "1234567890123456789👍|x" });
	examples_with("line_overflow", "clip",
		      { "12345678901234567890👍🏽" ZWJ "🔥\nx", "12345678901234567890|x" });
}

TEST(separate_emoji, "emoji that are not joined keep their cells, and so does joined text")
{
	examples({ "👍👍🏽👍", "👍👍👍" },
		 { "🏽a🏽", "🏽a🏽" },
		 { "a" ZWJ "👍" ZWJ "b" ZWJ "👍", "a👍b👍" },
		 { "👍" ZWJ "é", "👍é" },
		 { "👍" ZWJ "\n👍", "👍|👍" });
}

TEST(flags, "a flag becomes its two letters")
{
	examples({ "🇵🇹 Lisboa", "PT Lisboa" },
		 { "🇦🇿🇿🇦🇩", "AZZAD" });
}

TEST(ligatures, "a ligature becomes its letters")
{
	examples({ "ﬁnal ﬂight", "final flight" },
		 { "ﬀ ﬃ ﬄ ﬅ ﬆ", "ff ffi ffl st st" },
		 { "ǈubav ǆep ǋ", "Ljubav džep Nj" },
		 { "ﬁ\u0301", "fí" },
		 { "1234567890123456789ﬃ", "1234567890123456789f|fi" });
}

TEST(voicing_marks, "a kana's voicing mark joins it, or else gets a cell")
{
	examples({ "か\u3099は\u309a", "がぱ" },
		 { "あ\u3099か\u309ax", "あ゛か゜x" },
		 { "\u3099x", "x" });
}

TEST(blank_ends, "a marquee row that fits but for blank-looking characters stands still")
{
	static const char * const blanks[] = {
		"\u00a0", "\u202f", "\u2003", "\u3000", "\u2800", "\u3164", " \u00a0 \u00a0",
	};
	char text[64];

	probe(VMOD_20T202DA1J);
	set("line_overflow", "marquee");
	for (unsigned int i = 0; i < ARRAY_SIZE(blanks); i++) {
		sprintf(text, "12345678901234567890%s\n", blanks[i]);
		put(text);
		run(3000);
		holds("12345678901234567890");
	}

	put("5\u00a0€\u00a0\n");
	holds("5\u00a0€\u00a0");
	put("a2345678901234567890\u00a0x\n");
	run(3000);
	expect(rig.loop.view.chars[0] != 'a');
}
