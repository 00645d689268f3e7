// SPDX-License-Identifier: GPL-2.0
/*
 * Times and ties, which belong to a text and not to its screen.
 */
#include "common.h"

static struct vfd_writer writer;

static void open_with(const char *text)
{
	vfd_writer_open(&writer, &rig.loop.display, false);
	write_to(&writer, text);
	run(VFD_GATHER_REPLACE_MS);
}

TEST(lease_cells, "a text's time blanks the cells that still hold it, wherever they have moved")
{
	on_each_20x2() {
		put("\033[1;2000v0123456789");
		put("\033[1;4;2wab");
		run(1000);
		append("\033[1;9Hc");
		run(1100);
		holds("   ab   c");

		put("first\n");
		append("\033[1;2000vtime\314\201d\n");
		append("last\n");
		holds("timéd|last");
		run(2100);
		holds("|last");
	}
}

TEST(lease_scrolling, "a field that scrolls expires whole, and its neighbour goes on")
{
	probe(VMOD_20T202DA1J);
	put("\033[1;900v\033[1;1;4wfar too long for it");
	put("\033[1;6;4wabcdefghij");
	run(1400);
	shows("     bcde");
}

TEST(lease_later_writes, "a descriptor's later writes prolong its text, until it ends that")
{
	probe(VMOD_20T202DA1J);
	open_with("\033[1;1000v\033[1wone");
	run(500);
	write_to(&writer, "\033[2wtwo\033[z");
	run(900);
	holds("one|two");
	write_to(&writer, "\033[1;0;1v\033[1;9wtied\033[z\033[2;9wstays\033[z");
	run(200);
	holds("        tied|        stays");
	close_writer(&writer);
	holds("|        stays");
}

TEST(lease_forgotten, "a timed text that was overwritten wakes nobody")
{
	probe(VMOD_20T202DA1J);
	set("refresh_ms", "0");
	put("\033[1;5000vone");
	put("two");
	expect(rig_due_ms(&rig) == VFD_NEVER);
}

TEST(lease_popup, "texts that join the pop-up expire alone, and it ends with the last")
{
	probe(VMOD_20T202DA1J);
	put("below");
	put("\033[3000;0;2p\033[1wVolume");
	put("\033[1000;0;2p\033[2w40");
	holds("Volume|40");
	run(1100);
	holds("Volume");
	put("\033[500;0;2p\033[1wMute");
	run(600);
	holds("below");

	put("\033[3000;0;2p\033[1wVolume");
	put("\033[1000p\033[2w40");
	holds("|40");
}

TEST(lease_glyph, "a glyph that is defined just before its page expires is published")
{
	probe(VMOD_20T202DA1J);
	put("\033[2v\356\200\200");
	open_with("\033[1;300vgone");
	vfd_writer_close(&writer, rig_ms(&rig));
	vmod_advance(&rig.vmod, (rig_ms(&rig) + 40) * NS_PER_MS);
	vfd_writer_open(&writer, &rig.loop.display, false);
	write_to(&writer, "\033[LG01f1f1f1f1f1f1f;");
	vmod_advance(&rig.vmod, (rig_ms(&rig) + 15) * NS_PER_MS);
	expect(!rig_update(&rig));
	run(1000);
	expect(vmod_lit_dots(&rig.vmod, 0) == VMOD_ALL_DOTS);
	close_writer(&writer);
}

TEST(lease_limit, "past 255 timed texts, the one that would expire first goes early")
{
	char text[40], rows[VFD_MAX_READ];

	probe(VMOD_20T202DA1J);
	for (unsigned int i = 0; i <= VFD_MAX_LEASES; i++) {
		sprintf(text, "\033[%u;%uv\033[%u;%u;1wx", 1 + i / 40, i == 1 ? 9000 : 90000,
			1 + i / 20 % 2, 1 + i % 20);
		check(i, i < 2 || rig_read(&rig)[1] == 'x');
		type(text);
	}
	expect(!strncmp(rig_read(&rig), "x xx", 4));
	vfd_display_read_screen(&rig.loop.display, 6, rows);
	expect(!strncmp(rows, "xxxxxxxxxxxxxxxx ", 17));
}

TEST(lease_renewals, "a text can be renewed any number of times in one write")
{
	probe(VMOD_20T202DA1J);
	open_with("\033[1;0;1v\033[1wtied\033[z");
	for (unsigned int i = 0; i < 3 * VFD_MAX_LEASES; i++)
		write_to(&writer, "\033[1;500v\033[2wtimed\033[1z");
	run(100);
	holds("tied|timed");
	vfd_display_expire_all(&rig.loop.display, rig_ms(&rig));
	run(100);
	holds("tied");
	close_writer(&writer);
	holds("");
}

TEST(field_handover, "a field between a position and its text does not take that position")
{
	probe(VMOD_20T202DA1J);
	put("one\ntwo");
	put("\033[2;5H");
	put("\033[1;16w12:00");
	put("more");
	holds("one            12:00|two more");
}
