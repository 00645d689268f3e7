// SPDX-License-Identifier: GPL-2.0
/*
 * What an ESC/POS display of unknown make is spared.
 */
#include "common.h"

static void probe_without_slots(void)
{
	static struct wiring plain;

	plain = wirings[VMOD_ESCPOS];
	plain.glyph_slots = 0;
	rig_probe(&rig, &plain, 0, 0);
}

TEST(no_glyphs, "an ESC/POS display is sent no glyph unless the user asked for slots")
{
	probe_without_slots();
	same("0", rig_get(&rig, "glyph_slots"));
	set("cursor", "blink");
	put("\033[LG0040e0e0e1f0004;Żółć \ue000 Жук\033[H");
	run(30000);
	power_cycle();
	set("test", "all-on");
	run(30000);
	set("test", "off");
	put("\033[LIŻal");
	holds("Żal");
	expect(!rig.vmod.glyphs_ever && vmod_shows(&rig.vmod, 0, 'Z'));

	probe(VMOD_ESCPOS);
	put("Żal");
	expect(rig.vmod.glyphs_ever == 1 && vmod_shows(&rig.vmod, 0, L'Ż'));
}

TEST(no_pages, "and no page that some makes lack, unless the font names one")
{
	probe_without_slots();
	put("Жук ¢");
	expect(rig.vmod.state.table == VMOD_TABLE_CP437);
	set("font", "cp866");
	expect(rig.vmod.state.table == VMOD_TABLE_CP866 && vmod_shows(&rig.vmod, 0, L'Ж'));
	set("font", "auto");
	expect(rig.vmod.state.table == VMOD_TABLE_CP437);
}

TEST(euro, "it shows the euro sign by default, whether or not a page changes lit cells")
{
	for (u32 readings = 0; readings <= VMOD_FONT_CHANGES_CELLS;
	     readings += VMOD_FONT_CHANGES_CELLS) {
		probe_without_slots();
		rig_probe(&rig, rig.wiring, readings, 0);
		put("Café ½ π");
		append("\n9,99 €");
		same("===", verdicts(&rig, 3));
		expect(vmod_shows(&rig.vmod, 3, L'é') && vmod_shows(&rig.vmod, 25, L'€'));
		expect(!vmod_shows(&rig.vmod, 7, L'Ò'));
	}
}

/* Some makes have a set-up menu for the mode that ESC @ leaves. */
static void scroll_after_reset(struct rig *rig)
{
	if (rig->vmod.count.resets) {
		vmod_bytes(&rig->vmod, "\x1f\x02", 2);
		rig->watch = NULL;
	}
}

TEST(overwrite_mode, "its start-up selects overwriting, whatever mode it powers up in")
{
	u8 overwriting;

	probe_without_slots();
	overwriting = rig.vmod.state.mode;
	rig.watch = scroll_after_reset;
	put("\033[LI");
	expect(rig.vmod.count.resets == 1 && rig.vmod.state.mode == overwriting);
}
