// SPDX-License-Identifier: GPL-2.0
/*
 * Bringing a module up, sending no more than is needed, errors, and going dark.
 */
#include "common.h"

#define TEXT	"Żół9°€"

TEST(cold_start, "after probe a module is blank, lit, at its brightest and without a cursor")
{
	on_each_wiring() {
		holds("");
		expect(vmod_brightness(&rig.vmod) >= 94 && !rig.vmod.state.cursor);
	}
}

TEST(warm_start, "and so it is from whatever a warm reboot left, under any readings")
{
	static const char * const texts[] = {
		"abcde€", "fghij€", "klmno€", "pqrst€", "uvwxy€", "zABCD€", "E@[€",
	};

	for_each_wiring() {
		for (u32 seed = 0; seed < 100; seed++) {
			seed_with(seed);
			rig_init(&rig, wiring, below(VMOD_ALL_READINGS + 1), seed);
			vmod_warm_reboot(&rig.vmod, seed);
			expect(!rig_update(&rig));
			holds("");

			for (unsigned int i = 0; i < ARRAY_SIZE(texts); i++) {
				put(texts[i]);
				holds(texts[i]);
			}
		}
	}
}

TEST(speeds, "the serial modules work at each of their speeds, and know no other")
{
	for_each_module() {
		for (unsigned int speed = 300; speed <= 38400; speed *= 2) {
			bool has_it = vfd_model_has_speed(wiring->model, speed);
			struct wiring jumpered = *wiring;
			struct vmod other;

			jumpered.config.baud = speed;
			check(speed, has_it == vmod_init(&other, &jumpered.config));
			if (!has_it)
				continue;

			rig_probe(&rig, &jumpered, 0, 0);
			put(TEXT);
			run(15000);
			holds(TEXT);
		}
		expect(!vfd_model_has_speed(wiring->model, 0));
	}
}

TEST(names, "a model is found by its name, in either letter case")
{
	for_each_module()
		expect(vfd_model_find(vmod_model_name(wiring->config.model)) == wiring->model);
	expect(vfd_model_find("20s207da4") == &vfd_20s207da4);
	expect(!vfd_model_find("20S207"));
}

TEST(same_text, "writing the same text or setting again sends nothing")
{
	on_each_wiring() {
		set("cursor", "on");
		put("Žluťoučký kůň úpěl\nЖдём вас ещё ♪");
		vmod_clear_counters(&rig.vmod);

		put("Žluťoučký kůň úpěl\nЖдём вас ещё ♪");
		put("\fŽluťoučký kůň úpěl\nЖдём вас ещё ♪");
		set("brightness", "100");
		set("font", "auto");
		expect(!rig.vmod.count.bytes);
	}
}

TEST(steady_row, "a row that does not change is not disturbed")
{
	static const char * const others[] = {
		"ABCDEFGHIJKLMNOPQRST", "", "BCDEFGHIJKLMNOPQRSTU", "CDEFGHIJKLMNOPQRSTUV",
		"Café Ж", "ｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄ", "ｱ",
		"ąę",
	};
	char text[128];

	on_each_20x2() {
		for (unsigned int row = 0; row < 2; row++) {
			put(row ? "\nCafé Ж" : "Café Ж");
			vmod_clear_counters(&rig.vmod);

			for (unsigned int i = 0; i < ARRAY_SIZE(others); i++) {
				sprintf(text, "%s\n%s\n", row ? others[i] : "Café Ж",
					row ? "Café Ж" : others[i]);
				put(text);
				no_complaint(judge(&rig));
				check(i, !cell_changes(20 * row, 20));
			}
		}
	}
}

TEST(no_move, "a full screen starts at the write position, and so takes a byte a cell")
{
	probe(VMOD_20S207DA4);
	put("aaaaaaaaaaaaaaaaaaaa\naaaaaaaaaaaaaaaaaaaa");
	put("aaaaaaaXaaaaaaaaaaaa\naaaaaaaaaaaaaaaaaaaa");
	vmod_clear_counters(&rig.vmod);

	put("bbbbbbbbbbbbbbbbbbbb\nbbbbbbbbbbbbbbbbbbbb");
	holds("bbbbbbbbbbbbbbbbbbbb|bbbbbbbbbbbbbbbbbbbb");
	expect(rig.vmod.count.bytes == 40);
}

TEST(slow_clear, "a Clear that takes longer than printing blanks is not sent")
{
	probe(VMOD_CU20025);
	put("aaaaaaaaaaaaaaaaaaaa\naaaaaaaaaaaaaaaaaaaa");
	vmod_clear_counters(&rig.vmod);

	put("b");
	holds("b");
	expect(cell_changes(0, 1) == 1);
}

TEST(bus_error, "a bus error is reported, tried again each second, and loses no text")
{
	on_each_wiring() {
		set("refresh_ms", "0");
		rig.error = -EIO;
		expect(rig_write(&rig, TEXT) == -EIO);
		expect(rig_due_ms(&rig) == rig_ms(&rig) + VFD_RETRY_MS);
		expect(rig_run(&rig, 5500) == -EIO);

		rig.error = 0;
		run(VFD_RETRY_MS);
		holds(TEXT);
		expect(rig_due_ms(&rig) == VFD_NEVER);
	}
}

TEST(stuck_busy, "a module that stays busy gives ETIMEDOUT, and is sent nothing meanwhile")
{
	on_each_wiring() {
		if (!(rig.strobe.pins & BIT(VFD_PIN_BUSY)) && !rig.strobe.readable)
			continue;

		vmod_hold_busy(&rig.vmod, true);
		expect(rig_write(&rig, TEXT) == -ETIMEDOUT);
		vmod_hold_busy(&rig.vmod, false);
		run(VFD_RETRY_MS);
		holds(TEXT);
	}
}

TEST(suspend, "it goes dark for a suspend, and is whole after one without power")
{
	on_each_wiring() {
		put(TEXT);
		set("brightness", "60");
		set("cursor", "on");
		rig_set(&rig, "marks", "3");

		for (unsigned int i = 0; i < 2; i++) {
			set("test", i ? "all-on" : "off");
			vfd_view_still(&rig.loop.view, &rig.loop.display, true, rig_ms(&rig));
			expect(!vfd_panel_update(&rig.loop.panel, &rig.loop.view, rig_ms(&rig)));
			no_complaint(judge(&rig));
			expect(!vmod_lit_dots(&rig.vmod, 0));
			expect(vfd_panel_due_ms(&rig.loop.panel) == VFD_NEVER);

			rig_resume(&rig);
			set("test", "off");
			holds(TEXT);
		}
	}
}

TEST(keep, "the picture left at shutdown is lit, even in the dark half of a blink")
{
	on_each_module() {
		put(TEXT);
		set("blink_ms", "1000");
		run(1500);
		vfd_view_still(&rig.loop.view, &rig.loop.display, false, rig_ms(&rig));
		expect(!vfd_panel_update(&rig.loop.panel, &rig.loop.view, rig_ms(&rig)));
		holds(TEXT);
	}
}
