// SPDX-License-Identifier: GPL-2.0
/*
 * The sysfs files: what they take, and what the module then does.
 */
#include "common.h"

static bool is_lit(void)
{
	struct vmod_glass glass;

	no_complaint(judge(&rig));
	vmod_glass(&rig.vmod, &glass);
	return !glass.unlit && vmod_lit_dots(&rig.vmod, 0);
}

static const char *all_values(void)
{
	static char text[VFD_NR_ATTRS * VFD_ATTR_SIZE];
	size_t len = 0;

	for (enum vfd_attr attr = 0; attr < VFD_NR_ATTRS; attr++) {
		if (vfd_attr_exists(rig.model, attr))
			len += sprintf(text + len, "%s=%s;", vfd_attr_name(attr),
				       rig_get(&rig, vfd_attr_name(attr)));
	}
	return text;
}

TEST(defaults, "a display starts with the documented values")
{
	static const char * const values[VFD_NR_ATTRS][2] = {
		{ "model", "20L203DA13" }, { "columns", "20" }, { "rows", "2" },
		{ "glyph_slots", "4" }, { "brightness", "100" }, { "actual_brightness", "100" },
		{ "max_brightness", "100" }, { "brightness_levels", "40 60 80 100" },
		{ "available_fonts", "auto cp437 cp850 cp866 cp737 cp862 cp10 cp864 cp852" },
		{ "font", "auto" }, { "encoding", "utf-8" }, { "country", "usa" },
		{ "cursor", "off" }, { "line_overflow", "wrap" }, { "screen_overflow", "scroll" },
		{ "scroll_step_ms", "300" }, { "blink_ms", "0" }, { "marks", "" },
		{ "test", "off" }, { "idle_timeout_s", "0" }, { "idle_action", "dim" },
		{ "refresh_ms", "10000" }, { "shutdown_action", "blank" },
		{ "scroll_pause_ms", "1000" }, { "idle_threshold", "0" },
		{ "page_ms", "4000" }, { "page", "1" }, { "glyph_rows", "7" },
		{ "backlight", "0" }, { "showing", "page 1" }, { "idle", "0" },
	};

	probe(VMOD_20L203DA13);
	for (unsigned int i = 0; i < ARRAY_SIZE(values); i++)
		same(values[i][1], rig_get(&rig, values[i][0]));

	probe(VMOD_12SS42DA1);
	same("auto rom", rig_get(&rig, "available_fonts"));
	same("94", rig_get(&rig, "actual_brightness"));
	probe(VMOD_20S207DA4);
	same("auto european katakana", rig_get(&rig, "available_fonts"));
}

TEST(good_values, "values are taken in any letter case, with blanks around them")
{
	static const char * const values[][3] = {
		{ "brightness", " 07\n", "7" }, { "brightness", "+100\r\n", "100" },
		{ "font", "CP866\n", "cp866" }, { "cursor", "Blink", "blink" },
		{ "country", "denmark2", "denmark2" }, { "shutdown_action", "KEEP", "keep" },
		{ "refresh_ms", "50", "50" }, { "refresh_ms", "3600000", "3600000" },
		{ "refresh_ms", "0", "0" }, { "idle_timeout_s", "86400", "86400" },
		{ "marks", "0,3-5\n", "0,3-5" }, { "marks", "19 2, 1", "1-2,19" },
		{ "marks", "0-19", "0-19" }, { "marks", "\n", "" },
	};

	probe(VMOD_20L203DA13);
	put("kept");
	for (unsigned int i = 0; i < ARRAY_SIZE(values); i++) {
		set(values[i][0], values[i][1]);
		same(values[i][2], rig_get(&rig, values[i][0]));
		holds("kept");
	}
}

TEST(bad_values, "a wrong value gives EINVAL and changes nothing")
{
	static const char * const values[][2] = {
		{ "brightness", "101" }, { "brightness", "-1" }, { "brightness", "" },
		{ "brightness", "50%" }, { "brightness", "5 0" }, { "brightness", "4294967346" },
		{ "font", "cp437" }, { "font", "" }, { "font", "euro" }, { "font", "autos" },
		{ "cursor", "1" }, { "cursor", "on off" }, { "test", "self-test" },
		{ "blink_ms", "49" }, { "blink_ms", "3600001" }, { "idle_timeout_s", "86401" },
		{ "marks", "20" }, { "marks", "5-3" }, { "marks", "1-" }, { "marks", "1,x" },
		{ "marks", "0-99" }, { "columns", "20" }, { "country", "usa" },
		{ "page", "0" }, { "page", "9" }, { "page", "last" }, { "page_ms", "49" },
	};
	char before[VFD_NR_ATTRS * VFD_ATTR_SIZE];

	probe(VMOD_20L203DA2M);
	set("marks", "7");
	strcpy(before, all_values());
	for (unsigned int i = 0; i < ARRAY_SIZE(values); i++) {
		check(i, rig_set(&rig, values[i][0], values[i][1]) == -EINVAL);
		same(before, all_values());
	}

	probe(VMOD_20S207DA4);
	expect(rig_set(&rig, "marks", "1") == -EINVAL);
}

TEST(descriptions, "each setting can say what it takes")
{
	static const struct {
		enum vfd_attr attr;
		const char *text;
	} wanted[] = {
		{ VFD_ATTR_BRIGHTNESS, "0 to 100" },
		{ VFD_ATTR_BLINK_MS, "0, or 50 to 3600000" },
		{ VFD_ATTR_TEST, "one of: off all-on" },
		{ VFD_ATTR_MARKS, "columns from 0 to 19, such as 0,3-5" },
	};
	char text[VFD_ATTR_SIZE];

	probe(VMOD_20L203DA2M);
	for (unsigned int i = 0; i < ARRAY_SIZE(wanted); i++) {
		expect(vfd_attr_is_writable(wanted[i].attr));
		vfd_attr_describe(&rig.loop.display, wanted[i].attr, text);
		same(wanted[i].text, text);
	}
	expect(!vfd_attr_is_writable(VFD_ATTR_ACTUAL_BRIGHTNESS));
}

TEST(brightness, "each percentage takes the nearest lit level, the brighter on a tie")
{
	static const int levels[VMOD_MODELS][11] = {
		[VMOD_20L203DA2M] = { 20, 40, 60, 80, 100 },
		[VMOD_20S207DA4] = { 20, 40, 60, 100 },
		[VMOD_20L203DA13] = { 40, 60, 80, 100 },
		[VMOD_20T202DA1J] = { 25, 50, 75, 100 },
		[VMOD_12SS42DA1] = { 50, 56, 62, 69, 75, 81, 87, 94 },
		[VMOD_20T202DA2JA ... VMOD_CU20045] = { 25, 50, 75, 100 },
		[VMOD_HD44780] = { 100 },
		[VMOD_8_MD_06INKM ... VMOD_16_SD_13GINK] = {
			10, 20, 30, 40, 50, 60, 70, 80, 90, 100
		},
		[VMOD_ESCPOS] = { 20, 40, 60, 100 },
	};
	char value[16];

	on_each_wiring() {
		put("text");
		for (int percent = 1; percent <= 100; percent++) {
			const int *level = levels[rig.vmod.config.model];

			while (level[1] && abs(level[1] - percent) <= abs(level[0] - percent))
				level++;

			sprintf(value, "%d", percent);
			set("brightness", value);
			same(value, rig_get(&rig, "brightness"));
			check(percent, vmod_brightness(&rig.vmod) == *level);
			check(percent, atoi(rig_get(&rig, "actual_brightness")) == *level);
		}

		set("brightness", "0");
		put("unseen");
		expect(!is_lit());
		set("brightness", "1");
		holds("unseen");
	}
}

TEST(fonts, "a fixed font is selected at once, and no cell turns into another letter")
{
	on_each_module() {
		const struct vfd_model *model = rig.model;

		put("üß Жук ｱ");
		for (unsigned int table = model->nr_tables; table--;) {
			const char *name = model->tables[table]->name;

			if (!rig_has_font(&rig, table + 1))
				continue;

			expect(!vfd_attr_store(&rig.loop.display, VFD_ATTR_FONT, name, 0));
			no_complaint(judge_update(&rig));
			if (!model->backlit)
				same(name, vmod_table_name(rig.vmod.state.table));
			holds("üß Жук ｱ");
		}
	}
}

TEST(hardware_cursor, "the module's own cursor is used where it has one that wipes nothing")
{
	enum { ON_BLANK = 1, ON_TEXT = 2, BLINK = 4, ALL = 7 };
	static const u8 cursors[VMOD_MODELS] = {
		[VMOD_20L203DA2M] = ON_BLANK | BLINK, [VMOD_20S207DA4] = ALL,
		[VMOD_20T202DA1J] = ALL, [VMOD_20T202DA2JA] = ALL, [VMOD_20S401DA1] = BLINK,
		[VMOD_CU16025] = ALL, [VMOD_CU20025] = ALL, [VMOD_CU20045] = BLINK,
		[VMOD_ESCPOS] = ON_BLANK | ON_TEXT, [VMOD_HD44780] = ALL,
	};

	on_each_wiring() {
		u8 has = cursors[rig.vmod.config.model];
		struct vmod_glass glass;

		put("abc");
		set("cursor", "on");
		vmod_glass(&rig.vmod, &glass);
		expect(has & ON_BLANK ? glass.cursor == VMOD_CURSOR_ON && glass.cursor_cell == 3 :
					vmod_shows(&rig.vmod, 3, '_'));

		put("\033[1;2H");
		holds("abc");
		expect(judge_cell(&rig, 1) == (has & ON_TEXT ? SHOWN_TRUE : SHOWN_CURSOR));

		set("cursor", "blink");
		holds("abc");
		expect(rig.vmod.state.cursor == (has & BLINK ? VMOD_CURSOR_BLINK : 0));
		expect(has & BLINK || judge_cell(&rig, 1) == SHOWN_CURSOR);

		set("cursor", "off");
		holds("abc");
		expect(!rig.vmod.state.cursor && vmod_shows(&rig.vmod, 1, 'b'));
	}
}

TEST(drawn_cursor, "a drawn cursor blinks without redefining a glyph, and makes no E of an F")
{
	probe(VMOD_12SS42DA1);
	put("ż\r");
	set("cursor", "blink");
	vmod_clear_counters(&rig.vmod);
	run(250);
	for (unsigned int half = 0; half < 6; half++) {
		check(half, judge_cell(&rig, 0) == (half & 1 ? SHOWN_TRUE : SHOWN_CURSOR));
		run(500);
	}
	expect(!rig.vmod.count.glyphs);

	set("cursor", "on");
	put("\fF\r");
	expect(judge_cell(&rig, 0) == SHOWN_CURSOR && !vmod_shows(&rig.vmod, 0, 'E'));
	put("\f漢\r");
	expect(vmod_shows(&rig.vmod, 0, '_'));
}

TEST(blinking, "blink_ms darkens and lights the whole display, that long each")
{
	on_each_module() {
		put("text");
		set("blink_ms", "1000");
		run(500);
		for (unsigned int half = 0; half < 5; half++) {
			check(half, is_lit() == !(half & 1));
			run(1000);
		}
		set("blink_ms", "0");
		holds("text");
	}
}

TEST(fast_blinking, "on a bus too slow for it, it still alternates")
{
	probe(VMOD_20S207DA4);
	put("ABCDEFGHIJKLMNOPQRSTabcdefghijklmnopqrst");
	set("blink_ms", "50");
	vmod_clear_counters(&rig.vmod);
	run(4000);
	expect(cell_changes(0, 1) >= 8);
}

TEST(marks, "marks light their triangles, and outlast a new screen")
{
	on_each_wiring() {
		if (!vfd_attr_exists(rig.model, VFD_ATTR_MARKS))
			continue;

		put("ABCDEFGHIJKLMNOPQRSTabcdefghijklmnopqrst");
		set("marks", "0,3-5,19");
		expect(rig.vmod.state.marks == 0x80039);
		vmod_clear_counters(&rig.vmod);
		put("x");
		expect(!rig.vmod.count.mark_changes);
		set("marks", "4,6");
		expect(rig.vmod.state.marks == 0x50);
		set("marks", "");
		holds("x");
	}
}

TEST(all_on, "test=all-on lights every dot, at any brightness, and the text returns")
{
	on_each_wiring() {
		put("Żółć");
		set("cursor", "on");
		set("idle_timeout_s", "5");
		set("idle_action", "blank");
		set("test", "all-on");
		set("brightness", "60");
		run(30000);
		expect(is_lit() && vmod_lit_dots(&rig.vmod, 5) == VMOD_ALL_DOTS);

		set("brightness", "0");
		expect(!is_lit());
		set("brightness", "100");
		put("new");
		expect(is_lit() && vmod_lit_dots(&rig.vmod, 0) == VMOD_ALL_DOTS);
		set("test", "off");
		holds("new");
	}
}

TEST(self_test_line, "test=self-test holds the test line, where one is wired")
{
	on_each_wiring() {
		if (rig.wiring->model == &vfd_20l203da13)
			continue;
		if (!(rig.port.lines & BIT(VFD_LINE_TEST))) {
			expect(rig_set(&rig, "test", "self-test") == -EINVAL);
			continue;
		}

		set("test", "self-test");
		put("Żółć");
		run(60000);
		no_complaint(judge(&rig));
		expect(vmod_shows(&rig.vmod, 0, '!'));
		set("test", "off");
		holds("Żółć");
	}
}

TEST(self_test_command, "the 20L203DA13's ends by itself after 20 s, and is sent nothing till then")
{
	probe(VMOD_20L203DA13);
	set("test", "self-test");
	put("Żółć €");
	run(19000);
	expect(vmod_shows(&rig.vmod, 0, '!'));
	rig_run(&rig, 2000);
	same("off", rig_get(&rig, "test"));
	holds("Żółć €");

	set("test", "self-test");
	expect(rig_set(&rig, "test", "off") == -EINPROGRESS);
	rig_run(&rig, 21000);
	holds("Żółć €");
}

TEST(idle_guard, "the idle guard dims or blanks, until the text changes")
{
	on_each_module() {
		put("text");
		set("idle_timeout_s", "5");
		run(4000);
		put("text");
		expect(vmod_brightness(&rig.vmod) >= 94);
		run(1100);
		holds("text");
		expect(vmod_brightness(&rig.vmod) == rig.model->levels[0]);

		set("idle_action", "blank");
		expect(!is_lit());
		put("news");
		holds("news");
		expect(vmod_brightness(&rig.vmod) >= 94);
	}
}

TEST(idle_scroll, "or scrolls the text, which reads as before")
{
	on_each_20x2() {
		put("text\nlow");
		set("idle_action", "scroll");
		set("scroll_step_ms", "0");
		set("idle_timeout_s", "1");
		run(1000 + 2 * 300 + 200);
		shows("xt|w");
		reads("text|low");
		append("!");
		holds("text|low!");
	}
}

TEST(no_wake_ups, "with refresh_ms at 0, nothing wakes a display where nothing is seen to move")
{
	on_each_module() {
		set("refresh_ms", "0");
		put("text");
		expect(rig_due_ms(&rig) == VFD_NEVER);

		set("line_overflow", "marquee");
		put("A row that is too long for any of them");
		set("cursor", "blink");
		set("blink_ms", "500");
		set("brightness", "0");
		if (rig.model->backlit)
			append("\033[Ld");
		expect(rig_due_ms(&rig) == VFD_NEVER);
	}
}
