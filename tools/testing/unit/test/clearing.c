// SPDX-License-Identifier: GPL-2.0
/*
 * Programs that clear the screen and then write. The worker runs as it does in the drivers.
 */
#include "../../../../drivers/charlcd/edit.h"
#include "common.h"

#define TURN	4000

/* As ": > /dev/vfd0", or with an escape as "printf ESCAPE > /dev/vfd0". */
static void clear(const char *escape)
{
	struct vfd_writer writer;

	vfd_writer_open(&writer, &rig.loop.display, true);
	if (*escape)
		write_to(&writer, escape);
	rig.loop.changed = vfd_writer_close(&writer, rig_ms(&rig));
}

static void start_loop(const char *text)
{
	set("refresh_ms", "0");
	put(text);
	vfd_loop_start(&rig.loop);
	expect(rig_work(&rig, 2000));
	vmod_clear_counters(&rig.vmod);
}

static void start(const char *text)
{
	probe(VMOD_20T202DA1J);
	start_loop(text);
}

/* As put() and then "sync /dev/vfd0", but through the worker. */
static void put_synced(const char *text)
{
	type(text);
	vfd_loop_request(&rig.loop, rig_ms(&rig));
	rig_work(&rig, 0);
}

static bool is_showing(const char *screen)
{
	return !strcmp(rig_get(&rig, "showing"), screen);
}

TEST(clear_costs_nothing, "an unchanged frame with a clear before it sends nothing")
{
	static const char * const clears[] = { "", "\f", "\033[2J", "\033c", "\033[H\033[J" };

	on_each_wiring() {
		start_loop("Clock");
		for (unsigned int i = 0; i < 40; i++) {
			clear(clears[i % ARRAY_SIZE(clears)]);
			rig_work(&rig, i * 5);
			type("Clock");
			rig_work(&rig, i % 3 * 15);
		}
		rig_work(&rig, 1000);
		expect(!rig.vmod.count.bytes);
		holds("Clock");
	}
}

TEST(clear_waits, "after a clear the glass waits for a pause of 20 ms, and 250 ms at most")
{
	start("old\ntext");
	clear("");
	reads("");
	rig_work(&rig, 100);
	type("\033[1wnew");
	rig_work(&rig, 15);
	type("\033[2wtext");
	rig_work(&rig, 19);
	expect(!rig.vmod.count.bytes);
	rig_work(&rig, 2);
	holds("new|text");
	expect(!cell_changes(20, 20));

	clear("");
	rig_work(&rig, 200);
	clear("");
	rig_work(&rig, 49);
	shows("new|text");
	rig_work(&rig, 2);
	holds("");

	start("old");
	clear("");
	for (unsigned int ms = 0; ms <= VFD_GATHER_REPLACE_MS; ms += 10) {
		type("\033[1wnew");
		rig_work(&rig, 10);
	}
	holds("new");
}

TEST(clear_sync, "a sync ends that wait, and read() gives the next screen at once")
{
	start("one");
	put_synced("\033[ydisk");
	clear("\033[y");
	reads("one");
	rig_work(&rig, 10);
	shows("disk");
	vfd_loop_request(&rig.loop, rig_ms(&rig));
	rig_work(&rig, 0);
	holds("one");
}

TEST(clear_flood, "a program that clears before each frame and never pauses is not left behind")
{
	char text[16];

	start("0");
	for (unsigned int frame = 1; frame < 300; frame++) {
		clear("");
		rig_work(&rig, 1);
		sprintf(text, "%u", frame);
		type(text);
		rig_work(&rig, 1);
		for (unsigned int i = 0; i < 4; i++)
			text[i] = rig.loop.view.chars[i];
		check(frame, *text != ' ' && frame - atoi(text) <= 12);
	}
}

TEST(clear_in_write, "what a write prints before its own clear never shows")
{
	start("old");
	type("\fa");
	rig_work(&rig, 15);
	type("\033[1wb");
	rig_work(&rig, 15);
	type("\033[2;1Hsecret\fnew");
	rig_work(&rig, 0);
	shows("old");
	rig_work(&rig, 100);
	holds("new");
}

TEST(clear_ended, "a text that clears, prints and says that it has ended is sent at once")
{
	struct vfd_writer writer;

	start("old");
	vfd_writer_open(&writer, &rig.loop.display, false);
	write_to(&writer, "\fnew\033[z");
	rig_work(&rig, 0);
	holds("new");

	write_to(&writer, "\fone\033[1z");
	rig_work(&rig, 10);
	shows("new");
	write_to(&writer, "\033[2wtwo\033[z");
	rig_work(&rig, 0);
	holds("one|two");

	write_to(&writer, "\f\033[z");
	write_to(&writer, "\033[1wone\033[z");
	rig_work(&rig, 10);
	shows("one|two");
	close_writer(&writer);
}

TEST(clear_lcd, "a clear on /dev/lcd waits for its text too")
{
	struct vfd_bridge_event event = { .action = VFD_BRIDGE_CLEAR };

	start("a");
	vfd_lcd_edit(&rig.loop.display, &event, rig_ms(&rig));
	rig_work(&rig, 100);
	event = (struct vfd_bridge_event){ .action = VFD_BRIDGE_PUT, .value = 'a' };
	vfd_lcd_edit(&rig.loop.display, &event, rig_ms(&rig));
	rig_work(&rig, 1000);
	expect(!rig.vmod.count.bytes);
}

/* The percentage of a minute in which the @other screen shows, while a loop rewrites @escape's. */
static unsigned int share_of(const char *other, const char *escape, unsigned int gap_ms, bool syncs)
{
	unsigned int seen = 0, rounds = 60000 / (gap_ms + 50);
	char text[32];

	sprintf(text, "%sClock", escape);
	for (unsigned int i = 0; i < rounds; i++) {
		clear(escape);
		if (syncs)
			vfd_loop_request(&rig.loop, rig_ms(&rig));
		rig_work(&rig, gap_ms);
		type(text);
		rig_work(&rig, 50);
		seen += is_showing(other);
	}
	return 100 * seen / rounds;
}

TEST(clear_turns, "a screen that is cleared and written in a loop takes turns with the others")
{
	static const unsigned int gaps[] = { 0, 50, 0, 50, 300 };

	for (unsigned int share, i = 0; i < ARRAY_SIZE(gaps); i++) {
		start("\033[2vRain");
		share = share_of("page 2", "", gaps[i], i / 2 == 1);
		check(share, share > 25 && share < 60);

		start("\033[2yDoor");
		share = share_of("alert 2", "\033[1y", gaps[i], i / 2 == 1);
		check(share, share > 25 && share < 60);
	}
}

TEST(clear_returns, "a blanked screen gets the rest of its turn back, but only within a second")
{
	start("one");
	put_synced("\033[2vtwo");
	rig_work(&rig, TURN - 1000);
	put_synced("\033[v");
	holds("two");
	rig_work(&rig, 900);
	put_synced("again");
	rig_work(&rig, 900);
	holds("again");
	rig_work(&rig, 200);
	holds("two");

	put_synced("\033[2v");
	rig_work(&rig, 1100);
	put_synced("\033[2vlate");
	holds("again");
}

TEST(clear_same, "the same text after a blanking is no new alert, and does not end the idle guard")
{
	start("\033[ydisk");
	put_synced("\033[9000pvolume");
	put_synced("\033[y");
	put_synced("\033[ydisk");
	holds("volume");
	put_synced("\033[y");
	put_synced("\033[ydoor");
	holds("door");

	start("one");
	set("idle_timeout_s", "1");
	rig_work(&rig, 2000);
	put_synced("\033[v");
	put_synced("one");
	same("1", rig_get(&rig, "idle"));
	put_synced("\033[v");
	rig_work(&rig, 1000);
	put_synced("one");
	same("0", rig_get(&rig, "idle"));
}

TEST(clear_scrolling, "a long line that is cleared, synced and written again goes on scrolling")
{
	start("");
	for (unsigned int i = 0; i < 20; i++) {
		put_synced("\033[v");
		shows("");
		put_synced("\033[1;1;4wabcdefghijklmnopqrstuvwxyz");
		rig_work(&rig, 400);
	}
	expect(rig.loop.view.chars[0] > 't');
}
