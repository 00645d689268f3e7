// SPDX-License-Identifier: GPL-2.0
/*
 * The glyphs, the cursor and the settings that a descriptor has for itself, and the light.
 */
#include "../../../../drivers/engine/screen/override.h"
#include "../made-up.h"
#include "common.h"

#define GLYPH_0	"\356\200\200"
#define GLYPH_1	"\356\200\201"

static struct vfd_writer one, two;

static void send(struct vfd_writer *writer, const char *text)
{
	write_to(writer, text);
	write_to(writer, "\033[z");
	no_complaint(judge_update(&rig));
}

static void start(void)
{
	set("page_ms", "0");
	vfd_writer_open(&one, &rig.loop.display, false);
	vfd_writer_open(&two, &rig.loop.display, false);
}

static unsigned int dots(unsigned int cell)
{
	no_complaint(judge_update(&rig));
	return __builtin_popcountll(vmod_lit_dots(&rig.vmod, cell));
}

static const char *get(const struct vfd_writer *writer, const char *name)
{
	static char value[VFD_ATTR_SIZE];

	return vfd_writer_get(writer, name, value, rig_ms(&rig)) ? "none" : value;
}

TEST(own_glyphs, "two programs and the shell can each have a glyph 0, on one screen or two")
{
	on_each_module() {
		if (!rig.model->nr_slots)
			continue;

		start();
		put("\033[LG001;" GLYPH_0);
		send(&one, "\033[Lg1,003;\033[1;2;1w" GLYPH_0);
		send(&two, "\033[Lg2,007;\033[1;3;1w" GLYPH_0 "\033[2v" GLYPH_0);
		expect(dots(0) == 1 && dots(1) == 2 && dots(2) == 3);
		reads(GLYPH_0 GLYPH_0 GLYPH_0);

		send(&one, "\033[Lg1,00f;");
		close_writer(&two);
		append("\033[LG01f;");
		expect(dots(0) == 5 && dots(1) == 4 && dots(2) == 3);
		set("page", "2");
		expect(dots(0) == 3);
		append("\033[Lg2,01f1f;");
		expect(dots(0) == 10);
		close_writer(&one);
	}
}

TEST(own_glyph_room, "a screen keeps 16 such shapes, also in scrolling fields, and reuses the room")
{
	char text[48];

	probe(VMOD_20T202DA1J);
	for (unsigned int key = 1; key <= 17; key++) {
		sprintf(text, "\033[Lg%u,1%02x;\033[1;%u;1w\1", key, key, key);
		append(text);
	}
	expect(!strncmp(rig_read(&rig) + 15 * strlen(GLYPH_1), GLYPH_1 "? ", 5));

	put("\033[Lg99,11f1f;\f\033[1;1;2w   " GLYPH_1);
	run(1000 + 3 * 300 + 100);
	expect(dots(0) == 10);

	put("\033[Lg0,1ff;\033[Lg5;\033[Lg5,x;" GLYPH_1);
	reads(GLYPH_1);
	expect(!(rig.loop.view.defined & BIT(1)) && rig.loop.view.chars[0] == 0xe001);
}

TEST(own_cursor, "a program's cursor shows on its screen alone, stays put, and goes with it")
{
	on_each_module() {
		start();
		put("one");
		send(&one, "\033[2vtwo\033[1;2;1x");
		expect(!rig.loop.view.cursor);
		set("page", "2");
		put("\033[2v\033[1;5;1wx");
		expect(rig.loop.view.cursor == VFD_CURSOR_ON && rig.loop.view.cursor_cell == 1);
		same("off", rig_get(&rig, "cursor"));

		send(&one, "\033[x");
		expect(!rig.loop.view.cursor);
		send(&one, "\033[2v\033[1;99;9x");
		expect(rig.loop.view.cursor == VFD_CURSOR_BLINK);
		close_writer(&one);
		expect(!rig.loop.view.cursor);
	}
}

TEST(override_screen, "an override holds while its screen shows, and is never the setting")
{
	probe(VMOD_20L203DA13);
	start();
	send(&one, "till\033[Lsbrightness=40;\033[Lsmarks=0,2;");
	expect(vmod_brightness(&rig.vmod) == 40 && rig.loop.view.settings.marks == 5);
	same("100", rig_get(&rig, "brightness"));
	same("40", rig_get(&rig, "actual_brightness"));

	send(&two, "\033[Lsbrightness=60;");
	expect(vmod_brightness(&rig.vmod) == 60);
	send(&two, "\033[Lsbrightness;\033[Lsglass=off;");
	same("0", rig_get(&rig, "actual_brightness"));
	put("\033[ydisk");
	holds("disk");
	expect(vmod_brightness(&rig.vmod) == 100 && !rig.loop.view.settings.marks);

	put("\033[y");
	close_writer(&two);
	expect(vmod_brightness(&rig.vmod) == 40);
	send(&one, "\033[Lsglass=off;");
	set("brightness", "80");
	expect(vmod_brightness(&rig.vmod) == 80 && rig.loop.view.settings.marks == 5);
	close_writer(&one);
	expect(vmod_brightness(&rig.vmod) == 80 && !rig.loop.view.settings.marks);
}

TEST(override_turns, "a page that its program has darkened still passes its turn on")
{
	probe(VMOD_20T202DA1J);
	start();
	set("page_ms", "1000");
	put("\033[2vtwo");
	send(&one, "one\033[Lsglass=off;");
	set("page", "1");
	run(1100);
	holds("two");
	close_writer(&one);
}

TEST(override_popup, "an override on the pop-up holds only for that descriptor's pop-up")
{
	probe(VMOD_20L203DA13);
	start();
	send(&one, "\033[9000;0;4p\033[Lsfont=cp866;\033[Lsrefresh_ms=0;\033[Lsidle_timeout_s=0;");
	same("page 1", get(&one, "showing"));
	set("idle_action", "blank");
	send(&one, "\033[9000;1p\356\206\200");
	holds("А");
	same("own popup", get(&one, "showing"));
	same("popup", get(&two, "showing"));
	same("none", get(&two, "colour"));
	expect(!rig.loop.view.settings.refresh_ms);

	send(&two, "\033[9000;1p\356\206\200");
	holds("Ç");
	expect(rig.loop.view.settings.refresh_ms);
	close_writer(&one);
	close_writer(&two);
}

TEST(override_wrong, "a wrong override is refused, and changes nothing")
{
	static const char * const wrong[] = {
		"", "=1", "brightness=101", "bright=1", "page=2", "glass=1", "marks=1",
		"test=self-test", "encoding=rom",
	};

	probe(VMOD_20S207DA4);
	rig.loop.display.can_self_test = true;
	for (unsigned int i = 0; i < ARRAY_SIZE(wrong); i++)
		check(i, vfd_override_parse(&rig.loop.display, wrong[i],
					    &(struct vfd_override){}) == -EINVAL);

	start();
	send(&one, "\033[Lsbrightness=25;\033[Lsbrightness=dim;a");
	holds("a");
	expect(rig.loop.view.settings.brightness == 25);
	close_writer(&one);
}

TEST(backlight_off, "brightness 0 switches an LCD's backlight off, and keeps its text")
{
	struct vmod_glass glass;

	for (unsigned int i = 0; i < nr_lcds; i++) {
		rig_probe(&rig, lcd(i), 0, i);
		put("Night");
		set("brightness", "0");
		vmod_glass(&rig.vmod, &glass);
		same("1", rig_get(&rig, "backlight"));
		same("0", rig_get(&rig, "actual_brightness"));
		check(i, glass.unlit && vmod_lit_dots(&rig.vmod, 0));
	}
}

static const char *idle_after(const char *name, const char *value)
{
	run(2000);
	same("1", rig_get(&rig, "idle"));
	if (name)
		set(name, value);
	else
		put(value);
	return rig_get(&rig, "idle");
}

TEST(waking, "a page and a brightness that is no lower end the idle guard; quiet text does not")
{
	on_each_module() {
		put("one\033[3vthree\033[5vfive");
		set("page_ms", "0");
		set("idle_timeout_s", "1");
		same("0", idle_after("page", "previous"));
		holds("five");
		same("0", idle_after("page", "previous"));
		holds("three");
		same("0", idle_after("brightness", "100"));
		same("1", idle_after("brightness", "50"));
		same("0", idle_after("brightness", "60"));
		same("1", idle_after(NULL, "\033[3;0;0;1vquiet"));
		same("1", idle_after(NULL, "\033[500;0;1pquiet"));
		same("0", idle_after(NULL, "\033[3vloud"));
	}
}
