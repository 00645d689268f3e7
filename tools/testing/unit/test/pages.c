// SPDX-License-Identifier: GPL-2.0
/*
 * Pages and alerts. sharing.c has them under random writers.
 */
#include "common.h"

#define TURN	4000
#define LATE	200	/* after a turn, for the bus */

static struct vfd_writer writer;

static void open_with(const char *text)
{
	vfd_writer_open(&writer, &rig.loop.display, true);
	write_to(&writer, text);
	run(VFD_GATHER_REPLACE_MS);
}

static void start(void)
{
	probe(VMOD_20T202DA1J);
	set("refresh_ms", "0");
	put("one");
}

TEST(pages_turn, "pages with text take turns by number, on every module")
{
	on_each_module() {
		put("one");
		put("\033[7vseven");
		put("\033[3vthree");
		run(TURN - LATE);
		holds("one");
		run(2 * LATE);
		holds("three");
		same("3", rig_get(&rig, "page"));
		run(TURN);
		holds("seven");
		run(TURN);
		holds("one");
	}
}

TEST(page_numbers, "their numbers and times clamp, and other forms are dropped")
{
	start();
	put("\033[0vfirst\033[99999999999;99999999999vlast");
	holds("first");
	set("page_ms", "0");
	set("page", "8");
	run(7 * 86400 * 1000ULL - 1000);
	holds("last");
	run(1000);
	holds("first");

	put("\033[?2va\033[2 vb\033[>1yc");
	holds("abc");
	put("\033[9yfour");
	put("\033[4y");
	holds("abc");
}

TEST(page_rules, "each is a whole screen: replaced, a log, with fields, and with shared glyphs")
{
	start();
	set("page_ms", "0");
	put("\033[LG01f;\033[2vlong old text\n");
	put("\033[2vnew\n");
	append("\033[2vlog 1\n");
	append("\033[2vlog 2\n");
	put("\033[2v\033[1;18;3w\ue000bcdef");
	holds("one");
	set("page", "2");
	holds("log 1            \ue000bc|log 2");
	run(1450);
	shows("log 1            bcd|log 2");
}

TEST(page_reset, "ESC c clears its own screen alone, and the descriptor stays there")
{
	start();
	put("\033[LG01f;\033[60000pup");
	put("\033[2vold\033cnew\ue000");
	holds("up");
	put("\033[0p");
	holds("one");
	set("page", "next");
	holds("new\ue000");
	expect(rig.loop.view.defined);
}

TEST(page_read, "read() gives the screen that a descriptor has chosen")
{
	char text[VFD_MAX_READ];

	start();
	put("\033[2vtwo");
	vfd_writer_open(&writer, &rig.loop.display, false);
	expect(vfd_writer_read(&writer, text) == 42 && !memcmp(text, "one ", 4));
	write_to(&writer, "\033[2v");
	expect(vfd_writer_read(&writer, text) == 42 && !memcmp(text, "two ", 4));
	close_writer(&writer);
	set("page", "2");
	holds("two");
}

TEST(page_blank, "a blank page gives way at once, and cannot be turned to")
{
	start();
	set("page_ms", "0");
	put("\033[5vfive");
	set("page", "3");
	holds("five");
	put("\033[5v");
	holds("one");
}

TEST(turn_waits, "a turn lasts until its text has passed once, and 90 s at most")
{
	char text[300] = "\033[1;1;4w";

	start();
	put("\033[1;1;4wabcdefghijklmnopqrstuvwxyz");
	put("\033[2vtwo");
	run(1000 + 22 * 300 + LATE);
	shows("wxyz");
	run(3000);
	holds("two");

	start();
	memset(text + strlen(text), 'x', 252);
	put(strcat(text, "last"));
	put("\033[2vtwo");
	run(1000 + 252 * 300 + LATE);
	shows("last");

	start();
	set("scroll_step_ms", "1000");
	put(text);
	put("\033[2vtwo");
	run(90000 - LATE);
	shows("xxxx");
	run(2 * LATE);
	holds("two");
}

TEST(alerts, "alerts cover the pages and take turns, and a new one shows at once")
{
	start();
	set("page_ms", "0");
	put("\033[60000pvolume");
	put("\033[2ydisk");
	holds("disk");
	put("\033[1000pvolume");
	put("\033[2ydisk 2");
	holds("volume");
	run(1000);
	holds("disk 2");
	put("\033[4ydoor");
	holds("door");
	run(TURN + LATE);
	holds("disk 2");
	put("\033cnew");
	holds("disk 2");
	put("\033[2y\033[4y");
	holds("new");
}

TEST(alert_idle, "the idle guard spares an alert, and neither turns nor hidden text end it")
{
	start();
	set("idle_timeout_s", "5");
	set("idle_action", "blank");
	put("\033[ydisk");
	run(60000);
	holds("disk");

	set("idle_action", "dim");
	put("\033[y");
	put("\033[2vtwo");
	set("page", "1");
	run(4 * TURN + LATE);
	holds("one");
	put("\033[2vchanged");
	expect(vmod_brightness(&rig.vmod) == 25);
	put("fresh");
	expect(vmod_brightness(&rig.vmod) == 100);
}

TEST(tied, "a tied text goes with its descriptor, and what replaced it stays")
{
	static const char * const ties[] = { "\033[1;0;1y", "\033[60000;1p" };

	for (unsigned int i = 0; i < ARRAY_SIZE(ties); i++) {
		start();
		open_with(ties[i]);
		write_to(&writer, "mine");
		run(30000);
		holds("mine");
		close_writer(&writer);
		holds("one");
	}

	open_with("\033[1;500;1ymine");
	put("\033[ytheirs");
	run(1000);
	close_writer(&writer);
	holds("theirs");
}

TEST(page_costs, "a page that is not up sends nothing, and a lone one wakes nobody")
{
	start();
	expect(rig_due_ms(&rig) == VFD_NEVER);
	set("page_ms", "0");
	vmod_clear_counters(&rig.vmod);
	put("\033[2v\033[1;1;4wa title that would scroll");
	expect(!rig.vmod.count.bytes && rig_due_ms(&rig) == VFD_NEVER);

	set("page_ms", "4000");
	put("\033[ydisk");
	expect(rig_due_ms(&rig) == VFD_NEVER);
}
