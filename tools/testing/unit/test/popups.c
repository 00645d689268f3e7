// SPDX-License-Identifier: GPL-2.0
/*
 * Pop-ups.
 */
#include "../../../../drivers/charlcd/edit.h"
#include "common.h"

static struct vfd_writer writer;

static void start(const char *popup)
{
	probe(VMOD_20T202DA1J);
	put("Artist\nTitle\n");
	vfd_writer_open(&writer, &rig.loop.display, true);
	write_to(&writer, popup);
	run(VFD_GATHER_MS);
}

TEST(popup_covers, "a pop-up covers the screen for its time, and leaves nothing behind")
{
	on_each_20x2() {
		put("Artist\nTitle\n");
		put("\033[pVolume 40\n");
		holds("Volume 40");
		put("\033[2wNext");
		run(1500);
		holds("Volume 40");
		run(500);
		holds("Artist|Next");
		set("refresh_ms", "0");
		expect(rig_due_ms(&rig) == VFD_NEVER);
	}
}

TEST(popup_overtakes, "one from an open descriptor does not wait behind a page that it will cover")
{
	probe(VMOD_20T202DA1J);
	vfd_writer_open(&writer, &rig.loop.display, true);
	write_to(&writer, "\033[pVolume");
	put("Artist");
	shows("Volume");
	close_writer(&writer);
}

TEST(popup_times, "its time clamps, and forms with a prefix or an intermediate are dropped")
{
	probe(VMOD_20T202DA1J);
	put("\033[!pa\033[?5pb\033[5$pc\033[>1pd");
	put("\033[99999999999999pup");
	run(3599000);
	holds("up");
	run(1000);
	holds("abcd");
}

TEST(popup_writes, "each write keeps it up, and a later one raises it again, blank")
{
	start("\033[1000pone");
	run(900);
	write_to(&writer, " two");
	run(900);
	holds("one two");
	run(100);
	holds("Artist|Title");
	write_to(&writer, "three");
	close_writer(&writer);
	holds("three");
	run(1000);
	holds("Artist|Title");
}

TEST(popup_waits, "a blank one waits for its text, as a new screen does")
{
	start("\033[p");
	shows("Artist|Title");
	write_to(&writer, "Volume");
	run(VFD_GATHER_MS);
	holds("Volume");
	close_writer(&writer);
}

TEST(popup_dismissed, "ESC[0p, or ESC c from below, takes it down, and its writer goes below")
{
	start("\033[9000pup\033[0p\033[2;7Hbelow");
	holds("Artist|Title below");
	close_writer(&writer);

	start("\033[9000p\033[wup");
	put("\033[0p");
	holds("Artist|Title");
	write_to(&writer, "below");
	close_writer(&writer);
	holds("Title|below");

	start("\033[9000pup\033cagain");
	holds("again");
	put("\033cfresh");
	holds("fresh");
	close_writer(&writer);
}

TEST(popup_replaced, "a newer one replaces it, and does not bring it back")
{
	start("\033[9000pfirst");
	put("\033[1000p\033[2;1Hsecond");
	holds("|second");
	run(1000);
	holds("Artist|Title");

	put("\033[1000psecond");
	write_to(&writer, "third");
	close_writer(&writer);
	holds("third");
}

TEST(popup_fields, "fields and glyphs work in it, and the text below is held meanwhile")
{
	probe(VMOD_20T202DA1J);
	set("scroll_pause_ms", "0");
	put("\033[1;1;3wabcdefgh");
	run(450);
	put("\033[1000p\033[LG01f;\033[1;1;2wvwxyz\033[2;1;0;2w\ue000");
	run(750);
	shows("xy|                   \ue000");
	reads("vw|                   \ue000");
	run(400);
	shows("bcd");
}

TEST(popup_wakes, "it ends the idle guard, whatever idle_threshold is")
{
	probe(VMOD_20T202DA1J);
	set("idle_timeout_s", "5");
	set("idle_threshold", "40");
	set("idle_action", "blank");
	put("clock");
	run(6000);
	expect(!vmod_brightness(&rig.vmod));
	put("\033[p!");
	holds("!");
}

TEST(popup_over_lcd, "a cursor that /dev/lcd left below the last row is brought back")
{
	const struct vfd_bridge_event move = { VFD_BRIDGE_MOVE, .row = 1 };

	probe(VMOD_12SS42DA1);
	vfd_writer_open(&writer, &rig.loop.display, false);
	write_to(&writer, "\033[pup");
	vfd_lcd_edit(&rig.loop.display, &move, rig_ms(&rig));
	write_to(&writer, "\033[0pXYZ");
	close_writer(&writer);
	holds("XYZ");
}
