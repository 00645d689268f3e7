// SPDX-License-Identifier: GPL-2.0
/*
 * Refreshes. measure/healing.c has the mishaps at every byte.
 */
#include <wchar.h>

#include "../../../../userspace/virtual/shapes.h"
#include "common.h"

#define PERIOD_MS	10000
#define TEXT		"\033[LG0040e0e0e1f0004;Grüße, Жук ｱ\nŻal\ue000 [a] 9 €\033[D\033[D\033[D"

static void show_everything(const char *brightness, const char *cursor)
{
	set("brightness", brightness);
	set("cursor", cursor);
	set("scroll_step_ms", "0");
	rig_set(&rig, "marks", "0,15");
	put(TEXT);
	vmod_clear_counters(&rig.vmod);
}

TEST(unseen, "a refresh changes no cell, mark or brightness on a healthy module")
{
	static const char * const settings[][2] = {
		{ "100", "off" }, { "45", "on" }, { "0", "on" },
	};

	on_each_wiring() {
		for (unsigned int i = 0; i < ARRAY_SIZE(settings); i++) {
			const struct vmod_counters *count = &rig.vmod.count;

			show_everything(settings[i][0], settings[i][1]);
			run(3 * PERIOD_MS);
			no_complaint(judge(&rig));
			check(i, count->bytes >= 2 * rig.vmod.cells);
			check(i, !cell_changes(0, rig.vmod.cells) && !count->resets);
			check(i, !count->brightness_changes && !count->mark_changes);
			check(i, i || !count->cursor_changes);
		}
	}
}

TEST(period, "refresh_ms sets how often, and 0 never")
{
	unsigned int bytes;

	probe(VMOD_20T202DA1J);
	run(PERIOD_MS - 100);
	expect(!rig.vmod.count.bytes);
	run(200);
	bytes = rig.vmod.count.bytes;
	expect(bytes);

	set("refresh_ms", "1000");
	run(5000);
	expect(rig.vmod.count.bytes == 6 * bytes);
	set("refresh_ms", "0");
	run(100 * PERIOD_MS);
	expect(rig.vmod.count.bytes == 6 * bytes);
}

TEST(late_power, "a module whose supply comes up after the probe shows everything")
{
	for_each_wiring() {
		for (unsigned int i = 0; i < 4; i++) {
			struct wiring unpowered = *wiring;

			unpowered.config.floats_high = i & 1;
			rig_init(&rig, &unpowered, i & 2 ? VMOD_ALL_READINGS : 0, i);
			vmod_power(&rig.vmod, 0, false);
			rig_set(&rig, "marks", "3");
			rig_set(&rig, "brightness", "60");
			rig_write(&rig, TEXT);
			rig_run(&rig, 25000);

			vmod_power(&rig.vmod, rig.vmod.now_ns, true);
			rig_run(&rig, PERIOD_MS);
			no_complaint(judge_glass(&rig));
		}
	}
}

/* Only a reset ends the 20L203DA2M's ALD, or what some makes of ESC/POS display add. */
TEST(meddling, "a refresh undoes what another program did")
{
	struct vmod_glass glass;

	on_each_wiring() {
		show_everything("60", "on");
		for (u32 seed = 0; seed < 12; seed++) {
			vmod_warm_reboot(&rig.vmod, seed);
			vmod_glass(&rig.vmod, &glass);
			if ((glass.all_on && rig.wiring->model == &vfd_20l203da2m) ||
			    (rig.wiring->model == &vfd_escpos && (glass.blink_ms || glass.country)))
				rig_append(&rig, "\033[LI");

			rig_run(&rig, 2 * PERIOD_MS);
			no_complaint(judge_glass(&rig));
		}
	}
}

TEST(aging, "test=all-on is refreshed unseen, and comes back after a power cut")
{
	for (unsigned int dimmed = 0; dimmed < 2; dimmed++) {
		on_each_wiring() {
			set("test", "all-on");
			set("brightness", dimmed ? "60" : "100");
			vmod_clear_counters(&rig.vmod);
			run(2 * PERIOD_MS);
			expect(!rig.vmod.count.brightness_changes);
			expect(!cell_changes(0, rig.vmod.cells));

			power_cycle();
			rig_run(&rig, 2 * PERIOD_MS);
			no_complaint(judge_glass(&rig));
		}
	}
}

TEST(stray_glyph, "a stray glyph leaves the 20S207DA4 within 16 refreshes, in the worst order")
{
	u8 stray[] = { 0x1b, 0, 0xff, 0xff, 0xff, 0xff, 0xff };

	probe(VMOD_20S207DA4);
	put("Żal");
	power_cycle();
	for (unsigned int slot = VFD_MAX_SLOTS; slot--;) {
		stray[1] = vfd_20s207da4.slot_bytes[slot];
		vmod_bytes(&rig.vmod, stray, sizeof(stray));
	}
	stray[1] = 'a';
	vmod_bytes(&rig.vmod, stray, sizeof(stray));

	run(16 * PERIOD_MS + PERIOD_MS / 2);
	holds("Żal");
}

/* Without the UDF or the code before them, a glyph's dots are read as commands. */
static void lose_glyph_header(enum vmod_model model, u32 ch)
{
	char bytes[VFD_UTF8_MAX];

	for (unsigned int nth = 1; nth <= 2 + (model == VMOD_20S401DA1); nth++) {
		probe(model);
		set("font", "katakana");
		vmod_lose(&rig.vmod, nth);
		rig_send(&rig, true, bytes, vfd_utf8_encode(ch, bytes));
		rig_run(&rig, 2 * PERIOD_MS);
		check(ch, !judge_glass(&rig));
	}
}

TEST(harmless_font, "no letter of the font has dots that read as a command with no way back")
{
	for (size_t i = 0; i < ARRAY_SIZE(vmod_shapes); i++) {
		u32 ch = vmod_shapes[i].ch;

		lose_glyph_header(VMOD_20S207DA4, ch);
		lose_glyph_header(VMOD_20S401DA1, ch);
		/* These lines have no other place in the cell, and spell ALD there. */
		if (!wcschr(L"‗═＝╤╧╩▃", ch))
			lose_glyph_header(VMOD_20L203DA2M, ch);
	}
}

TEST(harmful_glyph, "a user's glyph can, on the 20S401DA1, and a power cycle cures that")
{
	probe(VMOD_20S401DA1);
	vmod_lose(&rig.vmod, 3);
	rig_write(&rig, "\033[LG01b;\ue000 Żal");
	rig_run(&rig, 2 * PERIOD_MS);
	expect(judge_glass(&rig));

	power_cycle();
	rig_run(&rig, 2 * PERIOD_MS);
	no_complaint(judge_glass(&rig));
}

TEST(overtaking, "new text waits for one short piece of a refresh, and spoils none of the rest")
{
	char text[16];

	on_each_wiring() {
		/* About 50 ms; at 1200 bit/s, two commands and the cursor's return. */
		u64 most_ms = max(60U, 20 * rig.port.byte_us / 1000);
		unsigned int pieces = 0;

		show_everything("60", "on");
		vmod_advance(&rig.vmod, vfd_panel_due_ms(&rig.loop.panel) * NS_PER_MS);
		do {
			u64 start_ms = rig_ms(&rig);

			expect(!vfd_panel_refresh(&rig.loop.panel, start_ms, false));
			if (rig_ms(&rig) - start_ms > most_ms)
				fail_at(__FILE__, __LINE__, "%s: %llu ms", rig.wiring->name,
					(unsigned long long)(rig_ms(&rig) - start_ms));

			sprintf(text, "\033[H%u", ++pieces);
			put(text);
			no_complaint(judge(&rig));
		} while (rig.loop.panel.refresh.stage && pieces < 100);
		expect(pieces < 100);
	}
}

/* A new frame is waiting each time that the last has been sent. */
static void flood(u64 ms, bool whole_screens)
{
	static const char * const words[] = { "Żal", "ćma", "4 €", "Жук", "abc", "ｱｲ" };
	u64 end_ms = rig_ms(&rig) + ms;
	char text[128];

	for (unsigned int frame = 0; rig_ms(&rig) < end_ms; frame++) {
		const char *word = words[frame % ARRAY_SIZE(words)];

		if (whole_screens)
			sprintf(text, "%s %u %s\n", word, frame * 7919, word);
		else
			sprintf(text, "\033[H%03u", frame % 1000);

		if (!rig_append(&rig, text))
			vfd_panel_refresh(&rig.loop.panel, rig_ms(&rig), true);
		vmod_advance(&rig.vmod, rig.vmod.now_ns + VFD_GATHER_MS * NS_PER_MS);
	}
}

TEST(flood, "a flood of frames does not starve a refresh")
{
	for (unsigned int whole_screens = 0; whole_screens < 2; whole_screens++) {
		on_each_module() {
			show_everything("60", "off");
			power_cycle();
			flood(2 * PERIOD_MS, whole_screens);
			no_complaint(judge_glass(&rig));
		}
	}
}
