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

TEST(no_pages, "and no page but the first, unless the font names one")
{
	probe_without_slots();
	put("Жук Ø");
	expect(rig.vmod.state.table == VMOD_TABLE_CP437);
	set("font", "cp866");
	expect(rig.vmod.state.table == VMOD_TABLE_CP866 && vmod_shows(&rig.vmod, 0, L'Ж'));
	set("font", "auto");
	expect(rig.vmod.state.table == VMOD_TABLE_CP437);
}
