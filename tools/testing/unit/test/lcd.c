// SPDX-License-Identifier: GPL-2.0
/*
 * The plain LCD, and the I2C boards in front of it.
 */
#include "../made-up.h"
#include "common.h"

#define TEXT	"21°C \\~é"

/* The seed picks the ROM. */
static void probe_with_rom(bool a02)
{
	rig_probe(&rig, &wirings[VMOD_HD44780], 0, 2 * a02);
	expect(rig.vmod.state.table == (a02 ? VMOD_TABLE_A02 : VMOD_TABLE_A00));
}

static bool is_unlit(void)
{
	struct vmod_glass glass;

	vmod_glass(&rig.vmod, &glass);
	return glass.unlit;
}

TEST(lcd_either_rom, "an LCD shows degrees, backslash, tilde and accents with either ROM")
{
	for (int a02 = 0; a02 < 2; a02++) {
		probe_with_rom(a02);
		same("ascii", rig_get(&rig, "font"));
		put(TEXT "äñ");
		same("==========", verdicts(&rig, 10));
		set("font", "auto");
		same("==========", verdicts(&rig, 10));
	}
}

TEST(lcd_named_rom, "once its ROM is named, that spares the glyph slots")
{
	probe_with_rom(false);
	set("font", "a00");
	put("°äñｱｲｳ→");
	same("=======", verdicts(&rig, 7));
	expect(!rig.loop.panel.frame.slots);

	probe_with_rom(true);
	set("font", "a02");
	put("\\~éÀÆÇЖДЯ");
	same("=========", verdicts(&rig, 9));
	expect(!rig.loop.panel.frame.slots);
}

TEST(lcd_eighth_row, "it shows a glyph's eighth row, and bars reach down to it")
{
	probe(VMOD_HD44780);
	put("\033[LG0000000000000001b;\ue000▃é");
	expect(vmod_cell(&rig.vmod, 0).eighth_row == 0x1b);
	expect(vmod_cell(&rig.vmod, 1).eighth_row == 0x1f && !vmod_cell(&rig.vmod, 2).eighth_row);
}

/* A bit for each row of @cell that has a lit dot, the top row highest. */
static unsigned int lit_rows(unsigned int cell)
{
	struct vmod_cell got = vmod_cell(&rig.vmod, cell);
	unsigned int rows = 0;

	for (unsigned int y = 0; y < 8; y++)
		rows = rows << 1 | !!vmod_cell_row(&got, y);
	return rows;
}

TEST(lcd_blocks, "bars and blocks stand on the bottom of the cell, with any ROM and font")
{
	static const char * const fonts[] = { "ascii", "ascii", "a00", "a02" };

	for (unsigned int i = 0; i < ARRAY_SIZE(fonts); i++) {
		probe_with_rom(i % 2);
		set("font", fonts[i]);
		put("▁▂▃▄▆▇█");
		for (unsigned int cell = 0; cell < 7; cell++)
			check(i << 8 | cell, lit_rows(cell) == GENMASK(cell + 1, 0));

		put("▕▖▟⚌░▒▓▀");
		for (unsigned int cell = 0; cell < 7; cell++)
			check(i << 8 | cell, lit_rows(cell) & 1);
		check(i, lit_rows(7) == 0xe0);
	}
}

TEST(lcd_lowest_bar, "with no slot left, the lowest bar is an underscore")
{
	probe(VMOD_HD44780);
	put("ЖЩЮЯФЦЧШЖЩЮЯФЦЧШ▁");
	expect(vmod_cell(&rig.vmod, 16).code == '_');
}

TEST(lcd_baseline, "drawn letters stand on the same rows as the ROM's, and glyphs do not move")
{
	for (int a02 = 0; a02 < 2; a02++) {
		probe_with_rom(a02);
		put("\033[LG01f00000000000000;LŁoœ\ue000");
		set("font", a02 ? "a02" : "a00");
		same("=====", verdicts(&rig, 5));
		check(a02, lit_rows(0) == (a02 ? 0x7f : 0xfe));
		check(a02, lit_rows(1) == lit_rows(0) && lit_rows(3) == lit_rows(2));
		check(a02, lit_rows(4) == 0x80);
	}
}

TEST(lcd_light, "its light follows brightness, ESC[L- and the idle guard, and dim keeps the text")
{
	probe(VMOD_HD44780);
	put(TEXT);
	set("brightness", "1");
	expect(!is_unlit());
	append("\033[L-");
	expect(is_unlit() && vmod_shows(&rig.vmod, 0, '2'));
	append("\033[L+");
	expect(!is_unlit());
	set("brightness", "0");
	expect(is_unlit());

	set("brightness", "100");
	set("idle_timeout_s", "5");
	run(6000);
	expect(is_unlit() && vmod_shows(&rig.vmod, 0, '2'));
	put("new");
	expect(!is_unlit());
}

static void start_loop(const struct wiring *wiring)
{
	rig_init(&rig, wiring, VMOD_ALL_READINGS, 0);
	vfd_loop_start(&rig.loop);
	type(TEXT);
	rig_work(&rig, 1500);
	holds(TEXT);
}

TEST(board_returns, "a missing board is an error, and the text is back 2 s after its return")
{
	for (unsigned int i = 0; i < nr_lcds; i++) {
		start_loop(lcd(i));
		vmod_power(&rig.vmod, rig.vmod.now_ns, false);
		rig_work(&rig, 1200 + 100 * i);
		check(i, rig.loop.error == -ENXIO);

		vmod_power(&rig.vmod, rig.vmod.now_ns, true);
		rig_work(&rig, 1500);
		check(i, !rig.loop.error && !is_unlit());
		holds(TEXT);
	}
}

TEST(board_blinks, "so it is after a power cut between two looks, with or without a write")
{
	for (unsigned int i = 0; i < 2 * nr_lcds; i++) {
		start_loop(lcd(i / 2));
		power_cycle();
		if (i % 2)
			type(TEXT "\033[H2\033[LB\033[Lb\033[H3");
		rig_work(&rig, 1500);
		holds(i % 2 ? "31°C \\~é" : TEXT);
	}
}

TEST(board_looks, "it is looked at once a second, and never with refresh_ms at 0")
{
	start_loop(&wirings[VMOD_HD44780]);
	vmod_clear_counters(&rig.vmod);
	rig_work(&rig, 5000);
	expect(rig.vmod.count.i2c_bytes == 5 * 2 && !rig.vmod.count.strobes);

	expect(!vfd_attr_store(&rig.loop.display, VFD_ATTR_REFRESH_MS, "0", rig_ms(&rig)));
	rig.loop.changed = true;
	rig_work(&rig, 0);
	expect(vfd_loop_due_ms(&rig.loop) == VFD_NEVER);
}

TEST(board_speeds, "no bus speed is too fast, and no transfer holds a 100 kHz bus for 12 ms")
{
	static const unsigned int speeds[] = { 100000, 400000, 1000000 };

	for (unsigned int i = 0; i < ARRAY_SIZE(speeds) * nr_lcds; i++) {
		struct wiring wiring = *lcd(i % nr_lcds);

		wiring.i2c_hz = speeds[i / nr_lcds];
		rig_probe(&rig, &wiring, VMOD_ALL_READINGS, 0);
		put("ŁĄĆĘŃŚŹŻ the quick brown fox jumps over the lazy dog, and the fence");
		run(11000);
		no_complaint(judge(&rig));
		check(i, rig.vmod.count.i2c_longest * 90 <= 12000);
	}
}
