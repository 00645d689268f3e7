// SPDX-License-Identifier: GPL-2.0
/*
 * Whose cursor a write uses, what ">" replaces, and when it is all sent.
 */
#include "common.h"

static struct vfd_writer one, two;

TEST(own_cursors, "each descriptor has its own cursor, from the display's at its first byte")
{
	probe(VMOD_20L203DA2M);
	vfd_writer_open(&one, &rig.loop.display, false);
	vfd_writer_open(&two, &rig.loop.display, false);
	write_to(&one, "ab");
	write_to(&two, "c\nlow");
	write_to(&one, "12");
	write_to(&two, "er");
	close_writer(&one);
	holds("ab12|lower");
}

TEST(appending, "O_APPEND takes the display's cursor at every write")
{
	probe(VMOD_20L203DA2M);
	vfd_writer_open(&one, &rig.loop.display, false);
	one.append = true;
	write_to(&one, "one\n");
	append("two\n");
	write_to(&one, "three\n");
	close_writer(&one);
	holds("two|three");
}

TEST(split, "an escape or a character stays with its descriptor while another writes")
{
	probe(VMOD_20L203DA2M);
	vfd_writer_open(&one, &rig.loop.display, false);
	write_to(&one, "\033[2");
	append("top");
	write_to(&one, "H\303");
	append("\033[1;4H!");
	write_to(&one, "\251");
	close_writer(&one);
	holds("top!|é");
}

TEST(replace_late, "O_TRUNC drops the old text at the first character or LF, not at open")
{
	probe(VMOD_20L203DA2M);
	put("old\ntext");
	vfd_writer_open(&one, &rig.loop.display, true);
	write_to(&one, "\033[1m\ufeff\001");
	run(1000);
	holds("old|text");
	write_to(&one, "new");
	close_writer(&one);
	holds("new");
	put("\r\n");
	holds("");
}

TEST(replace_placed, "and keeps it if the cursor was placed first")
{
	static const struct example examples[] = {
		{ "\rX", "old|Xext" }, { "\bX", "old|texX" }, { "\033[HX", "Xld|text" },
		{ "\033[AX", "old X|text" }, { "\033[LlX", "old|texX" }, { "\0338X", "Xld|text" },
		{ "\033[KX", "X" }, { "\033[?25lX", "X" },
	};

	probe(VMOD_20L203DA2M);
	for (unsigned int i = 0; i < ARRAY_SIZE(examples); i++) {
		put("old\ntext");
		put(examples[i].bytes);
		holds(examples[i].rows);
	}

	put("a last CR\r");
	put("is not");
	holds("is not");
}

TEST(handover, "a place without text is handed to one descriptor, within a second")
{
	probe(VMOD_20L203DA2M);
	put("Clock");
	put("\033[2;3H");
	run(900);
	put("12");
	holds("Clock|  12");
	put("next");
	holds("next");

	put("\r");
	put("N");
	holds("Next");

	put("\033[2;3H");
	run(1100);
	put("late");
	holds("late");

	trickle(true, "\033[2;1Hlow", 9);
	put("own");
	holds("own");
}

TEST(truncate, "O_TRUNC without a write clears and homes; a write of nothing does not")
{
	probe(VMOD_20L203DA2M);
	put("one\ntwo\n");
	put("");
	trickle(false, "", 0);
	holds("one|two");

	put("\033[2;5H");
	trickle(true, "", 0);
	holds("");
	append("x");
	holds("x");
}

TEST(gather, "sending starts 20 ms after the first unsent change")
{
	probe(VMOD_20T202DA1J);
	vfd_writer_open(&one, &rig.loop.display, false);
	write_to(&one, "a");
	run(15);
	write_to(&one, "b");
	run(4);
	shows("");
	reads("ab");
	run(1);
	shows("ab");
}

TEST(gather_replace, "or 250 ms, for a replacing descriptor's first frame")
{
	probe(VMOD_20T202DA1J);
	put("date\nuptime");
	vmod_clear_counters(&rig.vmod);

	vfd_writer_open(&one, &rig.loop.display, true);
	write_to(&one, "Date\n");
	run(200);
	write_to(&one, "uptime");
	run(49);
	shows("date|uptime");
	run(1);
	shows("Date|uptime");
	expect(cell_changes(0, 40) == 1);

	write_to(&one, "!");
	run(20);
	shows("Date|uptime!");

	vfd_writer_open(&two, &rig.loop.display, true);
	write_to(&two, "\033[HL");
	run(20);
	shows("Late|uptime!");
}

TEST(half_frames, "neither a marquee's step nor a refresh shows half of a text")
{
	probe(VMOD_20T202DA1J);
	set("line_overflow", "marquee");
	set("scroll_step_ms", "100");
	set("scroll_pause_ms", "0");
	set("refresh_ms", "50");
	put("ABCDEFGHIJKLMNOPQRSTUV\nlow");

	vfd_writer_open(&one, &rig.loop.display, true);
	write_to(&one, "new\n");
	run(240);
	shows("CDEFGHIJKLMNOPQRSTUV|low");
}
