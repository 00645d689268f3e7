// SPDX-License-Identifier: GPL-2.0
/*
 * Control bytes, and what happens at the end of a row or of the screen.
 */
#include "common.h"

#define FULL	"ABCDEFGHIJKLMNOPQRST"

TEST(line_feed, "LF blanks the rest of the row, and waits on the last one")
{
	examples({ "one\ntwo\n", "one|two" },
		 { "one\ntwo\n3", "two|3" },
		 { "one\ntwo\n\n", "two" },
		 { "\nlow", "|low" },
		 { "a long row\033[Hab\n", "ab" },
		 { "one\ntwo\n\033[1;2Hx", "oxe|two" },
		 { FULL "\n" FULL "\n", FULL "|" FULL });
}

TEST(carriage_return, "CR returns to column 0, unless an LF comes next")
{
	examples({ "12345\rab", "ab345" },
		 { "one\r\r\r\ntwo\r\n", "one|two" },
		 { FULL "\rx", "xBCDEFGHIJKLMNOPQRST" },
		 { "one\ntwo\n\rx", "two|x" },
		 { "12345\r\033[K", "" });
}

TEST(other_controls, "BS erases, TAB is a space, FF clears, and the rest take no cell")
{
	examples({ "abc\b", "ab" },
		 { "abc\b\bx", "ax" },
		 { "abc\033[2G\b", " bc" },
		 { "a\n\b\bb", "a|b" },
		 { "a\nb\n\b", "a|b" },
		 { FULL "\bx", "ABCDEFGHIJKLMNOPQRSx" },
		 { "a\tb", "a b" },
		 { "one\ntwo\fx", "x" });

	on_each_module() {
		for (char byte = 0; byte < ' '; byte++) {
			if (byte && strchr("\b\t\n\f\r\033", byte))
				continue;
			expect(!rig_send(&rig, true, (char[]){ 'a', byte, '\177', 'b' }, 4));
			holds("ab");
		}
	}
}

TEST(wrap, "line_overflow=wrap goes on below, once there is a character to put there")
{
	examples({ FULL "U", FULL "|U" },
		 { FULL FULL, FULL "|" FULL },
		 { FULL "abcdefghijklmnopqrst!", "abcdefghijklmnopqrst|!" });

	probe(VMOD_12SS42DA1);
	same("marquee", rig_get(&rig, "line_overflow"));
	set("line_overflow", "wrap");
	put("123456789012ab");
	holds("ab");
}

TEST(clip_and_shift, "clip drops the rest of a row, and shift slides it left")
{
	examples_with("line_overflow", "clip",
		      { FULL "UVW\nnext", FULL "|next" },
		      { FULL "e\u0301", FULL });
	examples_with("line_overflow", "shift",
		      { FULL "UVW\nnext", "DEFGHIJKLMNOPQRSTUVW|next" },
		      { FULL "e\u0301", "BCDEFGHIJKLMNOPQRSTé" },
		      { FULL "\033[2Kx", "                   x" });
}

TEST(screen_wrap, "screen_overflow=wrap goes on at the top")
{
	examples_with("screen_overflow", "wrap",
		      { "first\ntwo\n3\n", "3|two" },
		      { FULL FULL "xy", "xyCDEFGHIJKLMNOPQRST|" FULL });
}

TEST(marquee, "a marquee scrolls round, three spaces apart, and reads in full")
{
	probe(VMOD_12SS42DA1);
	set("scroll_pause_ms", "0");
	put("Now playing: Żal\n");
	shows("Now playing:");
	run(250);
	shows("Now playing:");
	run(100);
	shows("ow playing:");
	run(9 * 300);
	shows("g: Żal   Now");
	reads("Now playing: Żal");
	run(9 * 300);
	shows("Now playing:");
}

TEST(marquee_place, "rewriting a marquee keeps its place; new text starts over")
{
	on_each_20x2() {
		set("line_overflow", "marquee");
		set("scroll_step_ms", "1000");
		set("scroll_pause_ms", "0");
		put(FULL "UV\n12:00");
		run(2500);
		put(FULL "UV\n12:01");
		shows("CDEFGHIJKLMNOPQRSTUV|12:01");

		vmod_clear_counters(&rig.vmod);
		run(1000);
		shows("DEFGHIJKLMNOPQRSTUV|12:01");
		expect(!cell_changes(20, 20));

		set("scroll_step_ms", "0");
		run(5000);
		shows("DEFGHIJKLMNOPQRSTUV|12:01");
		put("-" FULL "UV\n12:01");
		shows("-ABCDEFGHIJKLMNOPQRS|12:01");
	}
}

TEST(marquee_limits, "padding starts no marquee, and a row is cut at 256 characters")
{
	char text[1000] = "";

	probe(VMOD_12SS42DA1);
	set("refresh_ms", "0");
	put("Short                    ");
	holds("Short");
	expect(rig_due_ms(&rig) == VFD_NEVER);

	memset(text, 'x', sizeof(text) - 1);
	put(text);
	text[256] = '\0';
	reads(text);
}

TEST(overflow_change, "a marquee's text survives another line_overflow")
{
	probe(VMOD_12SS42DA1);
	put("Now playing: Żal");
	run(1000);
	set("line_overflow", "clip");
	holds("Now playing:");
	set("line_overflow", "marquee");
	reads("Now playing: Żal");
}

TEST(read_pads, "read() pads each row to the width")
{
	char wanted[64];

	probe(VMOD_20S207DA4);
	put("é😀\n");
	sprintf(wanted, "é😀%18s\n%20s\n", "", "");
	same(wanted, rig_read(&rig));
}
