// SPDX-License-Identifier: GPL-2.0
/*
 * Fields, and how they and marquees scroll.
 */
#include "common.h"

#define TITLE	"abcdefghijklmnopqrstuvwxyz"
#define PAUSE	1000
#define STEP	300

TEST(field_text, "a field's text replaces its cells, aligned and padded, and touches no other")
{
	examples({ "0123456789\033[1;3;5wab", "01ab   789" },
		 { "0123456789\033[1;3;5;1wab", "01 ab  789" },
		 { "0123456789\033[1;3;5;2wab", "01   ab789" },
		 { "0123456789\033[1;3;5;2wab ", "01  ab 789" },
		 { "0123456789\033[1;3;5w", "01     789" },
		 { "0123456789\033[1;3wab", "01ab" },
		 { "\033[2;;;2wend\033[wtop", "top|                 end" },
		 { "0123456789\033[1;3;5wab        ", "01ab   789" },
		 { "0123456789\033[1;3;5;2wcafe\314\201", "01 café789" },
		 { "0123456789\033[1;3;5w\033[31ma\033[m\033[K\033[J\033[Lk\tb", "01a b  789" },
		 { "0123456789\033[1;3;5w10%\r5%x\b", "015%   789" });
}

TEST(field_numbers, "any numbers clamp")
{
	examples({ "\033[0;0;0;0wa", "a" },
		 { "\033[99;99;99;99wab", "|                   a" },
		 { "\033[1;19;99999999999;7wa", "                   a" },
		 { "\033[1;1;3;2;5;5wa", "  a" },
		 { "x\033[?1wa\033[1 wb", "xab" });
}

TEST(field_end, "it ends at LF or at a placing, and the cursor then rests after it")
{
	examples({ "\033[1;1;4wab\nX", "ab  X" },
		 { "\033[1;1;4wab\r\r\nX", "ab  X" },
		 { "0123456789\033[1;1;4wab\n", "ab  456789" },
		 { "\033[1;1;4wab\033[2;1HX", "ab|X" },
		 { "\033[1;1;4wab\r\033[CX", "ab   X" },
		 { "\033[1;1;4wab\033[1;5;2wcdX", "ab  cd" },
		 { "\033[1;1;4wab\fX", "X" },
		 { "\033[wab\nX", "ab|X" },
		 { "\033[1;1;4wa\344", "aä" });
}

TEST(field_descriptors, "> keeps the rest of the screen, and hands no cursor on")
{
	struct vfd_writer writer;

	probe(VMOD_20T202DA1J);
	put("one\ntwo");
	put("\033[2;1;2w");
	holds("one|  o");
	put("new");
	holds("new");

	/* It shows while it is still open, and goes on whatever others do. */
	vfd_writer_open(&writer, &rig.loop.display, false);
	writer.append = true;
	write_to(&writer, "\033[2;1;6;2wab");
	run(VFD_GATHER_MS);
	holds("new|    ab");
	append("\033[Hold");
	write_to(&writer, "c\n!");
	close_writer(&writer);
	holds("old|   abc!");
}

TEST(field_scrolls, "long text rests, scrolls inside its field, and rests again")
{
	on_each_20x2() {
		put("[     ] ok\033[1;2;5wabcdefg");
		holds("[abcde] ok");
		run(PAUSE + STEP / 2);
		shows("[abcde] ok");
		run(STEP);
		shows("[bcdef] ok");
		reads("[abcde] ok");
		run(6 * STEP);
		shows("[   ab] ok");
		run(3 * STEP + PAUSE);
		shows("[abcde] ok");
		run(STEP);
		shows("[bcdef] ok");
	}
}

TEST(pause, "scroll_pause_ms is that rest, for marquees too, and a change of it acts at once")
{
	probe(VMOD_20T202DA1J);
	same("1000", rig_get(&rig, "scroll_pause_ms"));
	set("line_overflow", "marquee");
	set("scroll_pause_ms", "3600000");
	put(TITLE);
	run(60000);
	shows("abcdefghijklmnopqrst");
	set("scroll_pause_ms", "0");
	shows("bcdefghijklmnopqrstu");
	run(29 * STEP + STEP / 2);
	shows("bcdefghijklmnopqrstu");
}

TEST(field_limits, "four fields scroll, a fifth is clipped, and each keeps 256 characters")
{
	char text[400] = "\033[1;1;3w";

	probe(VMOD_20T202DA1J);
	set("scroll_pause_ms", "0");
	put("\033[1;1;2wabc\033[1;4;2wdefg\033[2;1;2whijkl");
	run(STEP + STEP / 2);
	put("\033[2;4;2wmno\033[2;7;2wpqr");
	run(STEP);
	shows("c  fg|jk no pq");

	memset(text + strlen(text), '-', 255);
	strcat(text, "AB");
	put("\f");
	put(text);
	run(254 * STEP + STEP / 2);
	shows("-A");
}

static void scroll_two_steps(const char *text)
{
	probe(VMOD_20T202DA1J);
	set("line_overflow", "marquee");
	put(text);
	run(PAUSE + 2 * STEP + STEP / 2);
}

TEST(keeping_place, "new text keeps the old one's place if at least half of it is the same")
{
	scroll_two_steps("\033[1;1;4wabcdefgh");
	put("\033[1;1;4wabcdEFGH");
	shows("cdEF");
	run(STEP);
	shows("dEFG");
	put("\033[2J\033[1;1;4wabcdEFGH");
	shows("dEFG");
	put("\033[1;1;4wabcDefgh");
	shows("abcD");

	scroll_two_steps("\033[1;1;4wabcdefgh");
	put("\033[1;1;5wabcdefgh");
	shows("abcde");

	scroll_two_steps("12:00 " TITLE);
	put("12:01 " TITLE);
	shows(":01 abcdefghijklmnop");
	put(TITLE " 12:01");
	shows("abcdefghijklmnopqrst");
}

TEST(field_overwritten, "printing, erasing or another field over a scrolling one ends it")
{
	static const struct example examples[] = {
		{ "\033[1;4HX", "[  X  ]" },
		{ "\033[1;6H\033[K", "[" },
		{ "\033[1;2H\033[1K", "      ]" },
		{ "\033[1;3H\b", "[     ]" },
		{ "\033[1;6;2wXY", "[    XY" },
		{ "\033[1;2;5wXY", "[XY   ]" },
		{ "\033[2;1H\nX", "|X" },
		{ "X", "X" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(examples); i++) {
		scroll_two_steps("[     ]\033[1;2;5w" TITLE);
		expect(vmod_shows(&rig.vmod, 1, 'c'));
		put(examples[i].bytes);
		run(PAUSE + STEP);
		holds(examples[i].rows);
		check(i, !rig.loop.view.moving);
	}
}

TEST(field_with_rows, "a field moves up with its row, and stops a marquee in it")
{
	scroll_two_steps("\033[2;1;3w" TITLE);
	append("\033[2;9H\nlog");
	run(PAUSE + STEP + STEP / 2);
	shows("bcd|log");

	scroll_two_steps(TITLE);
	put("\033[1;1;3wX");
	run(PAUSE + 2 * STEP);
	holds("X  defghijklmnopqrst");
}

/* Two fields scroll and a time ticks, between cells that belong to none. */
TEST(field_neighbours, "no cell outside a field changes, even for a moment")
{
	char time[32];

	on_each_20x2() {
		put("\033[H>\033[1;15H|\033[2;1H[\033[2;20H]");
		put("\033[1;2;13wDie Ärzte: Schrei nach Liebe\n");
		put("\033[2;2;18w" TITLE " " TITLE "\n");
		vmod_clear_counters(&rig.vmod);
		for (unsigned int second = 55; second < 85; second++) {
			sprintf(time, "\033[1;16;5w%02u:%02u", second / 60, second % 60);
			put(time);
			run(1000);
			if (second == 70)
				put("\033[2;2;18wOff\033[1;2;13w");
		}
		no_complaint(judge(&rig));
		check(rig.wiring - wirings, !cell_changes(0, 1) && !cell_changes(14, 1));
		check(rig.wiring - wirings, !cell_changes(20, 1) && !cell_changes(39, 1));
		expect(cell_changes(1, 1) > 20 && cell_changes(21, 1) > 20);
	}
}

TEST(field_fit, "text that is too long is cut, masked, or read from the right")
{
	examples({ "[    ]\033[1;2;4;0;1wabcdef", "[abcd]" },
		 { "[    ]\033[1;2;4;2;2w12345", "[####]" },
		 { "[    ]\033[1;2;4;2;2w1234", "[1234]" },
		 { "[    ]\033[1;2;4;2;2w12   ", "[12  ]" },
		 { "[    ]\033[1;2;4;0;3wabcdef", "[cdef]" });

	for (unsigned int fit = 1; fit <= 2; fit++) {
		probe(VMOD_20T202DA1J);
		put(fit == 1 ? "\033[1;1;4;2;1w1234,50" : "\033[1;1;4;2;2w1234,50");
		vmod_clear_counters(&rig.vmod);
		run(5 * PAUSE);
		check(fit, !cell_changes(0, 4));
	}
}

TEST(field_rightwards, "fit 3 scrolls to the right, and keeps the last 256 characters")
{
	char text[400] = "\033[1;1;4;0;3w";

	probe(VMOD_20T202DA1J);
	memset(text + strlen(text), '-', 300);
	put(strcat(text, "abcdef"));
	shows("cdef");
	run(PAUSE + STEP + STEP / 2);
	shows("bcde");
	run(2 * STEP);
	shows("-abc");
}

TEST(idle_threshold, "a change of at most idle_threshold cells does not end the idle guard")
{
	probe(VMOD_20T202DA1J);
	set("idle_timeout_s", "5");
	set("idle_threshold", "3");
	put("12:59");
	run(4000);
	put("13:00");
	run(2000);
	expect(vmod_brightness(&rig.vmod) == 25);
	put("13:01");
	holds("13:01");
	expect(vmod_brightness(&rig.vmod) == 25);
	put("Wake!");
	expect(vmod_brightness(&rig.vmod) == 100);

	/* Nor does it put the guard's own scrolling back. */
	set("idle_action", "scroll");
	put("\033[1;10H12:59");
	run(5000 + 2 * STEP + STEP / 2);
	put("\033[1;10H13:00");
	shows("ke!    13:00");
}
