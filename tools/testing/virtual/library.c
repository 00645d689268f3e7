// SPDX-License-Identifier: GPL-2.0
/* What the models share: set-up, counters, keys, ROM shapes and drawing. */
#include <stdlib.h>

#include "../../../userspace/virtual/host/draw.h"
#include "bench.h"

TEST(configs, "a module cannot be made with a wiring or setting that it lacks")
{
	static const struct vmod_config wrong[] = {
		{ .model = VMOD_MODELS },
		{ .model = VMOD_20L203DA13, .wiring = VMOD_PARALLEL },
		{ .model = VMOD_20L203DA13, .baud = 1200 },
		{ .model = VMOD_20L203DA13, .font_jumpers = 8 },
		{ .model = VMOD_20L203DA2M, .baud = 19200 },
		{ .model = VMOD_20L203DA2M, .exec_ns = 351 * US },
		{ .model = VMOD_20S207DA4, .parity = VMOD_PARITY_ODD },
		{ .model = VMOD_20S207DA4, .four_lines = true },
		{ .model = VMOD_20T202DA1J, .wiring = VMOD_UART },
		{ .model = VMOD_12SS42DA1, .wiring = VMOD_3WIRE, .columns = 17 },
		{ .model = VMOD_12SS42DA1, .wiring = VMOD_3WIRE, .en_wired = true },
		{ .model = VMOD_20T202DA2JA, .wiring = VMOD_3WIRE, .four_lines = true },
		{ .model = VMOD_20S401DA1, .baud = 38400 },
		{ .model = VMOD_20S401DA1, .rows = 2 },
		{ .model = VMOD_20S207DA4, .columns = 41, .rows = 1 },
		{ .model = VMOD_20S207DA4, .columns = 21, .rows = 4 },
		{ .model = VMOD_CU20045, .wiring = VMOD_I80 },
		{ .model = VMOD_HD44780, .wiring = VMOD_M68, .columns = 40, .rows = 4 },
		{ .model = VMOD_HD44780, .wiring = VMOD_M68, .rows = 3 },
		{ .model = VMOD_20L203DA2M, .board = VMOD_PCF8574 },
	};

	for (unsigned int i = 0; i < COUNT(wrong); i++)
		check(i, !vmod_init(&m, &wrong[i]));
}

TEST(names, "a model is found by its name, in either case")
{
	for (enum vmod_model model = 0; model < VMOD_MODELS; model++)
		check(model, vmod_find_model(vmod_model_name(model)) == model);
	expect(vmod_find_model("16-sd-13gink") == VMOD_16_SD_13GINK);
	expect(vmod_find_model("cu200") == VMOD_MODELS);
}

TEST(sizes, "on a made-up glass, moves, scrolls and marks reach every row and column")
{
	start(20S207DA4, .columns = 2, .rows = 3);
	after("'abcdefg'", "cd|ef|g", 5);
	after("10 01 0a 0a 0a", "ef|g", 5);
	start(20L203DA13, .columns = 2, .rows = 3);
	after("'abcde' 1f '$' 01 03 1f 0a", "ab|cd|e", 2);
	after("1f 02 1f 0a 1f 0a", "|ab|cd", 0);
	start(20L203DA13, .columns = 40, .rows = 1);
	after("'a' 1f '#' 01 28 0a", "a", 1);
	expect(m.state.marks == 1ULL << 39);
	start(20L203DA2M, .columns = 40);
	send("18 4f");
	expect(m.state.marks == 1ULL << 39);
}

TEST(counters, "the counters see a flicker, and not a cell that is written again unchanged")
{
	start(20S207DA4);
	send("14 'ab'");
	vmod_clear_counters(&m);
	vmod_advance(&m, MS);
	send("0d 'ab'");
	expect(m.count.bytes == 3 && !m.count.last_change_ns && !m.count.cell_changes[1]);
	send("08 'b' 04 00 13 09");
	expect(m.count.cell_changes[1] == 2 && !m.count.cell_changes[0]);
	expect(m.count.brightness_changes == 1 && m.count.cursor_changes == 2);
	expect(m.count.last_change_ns == MS);
}

TEST(keys, "equal states have one key, however they were reached")
{
	__u64 key;

	start(20L203DA13);
	send("'ab'");
	key = vmod_key(&m);
	send("0c 1b 't' 02 'a' 1b 't' 00 'b'");
	expect(vmod_key(&m) == key);
	send("1f");
	expect(vmod_key(&m) != key);
}

TEST(unknown_codes, "a code whose shape is unknown shows no character")
{
	for (enum vmod_model model = 0; model < VMOD_MODELS; model++) {
		static const char *const scripts[VMOD_MODELS] = {
			[VMOD_20L203DA2M] = "0d 5c",
			[VMOD_20S207DA4] = "cb",
			[VMOD_20L203DA13] = "7f",
			[VMOD_20T202DA1J] = "38 0c +81",
			[VMOD_12SS42DA1] = "70; 10 7e",
			[VMOD_20T202DA2JA] = "f8 38; f8 0c; fa 81",
			[VMOD_20S401DA1] = "81",
			[VMOD_CU16025 ... VMOD_CU20045] = "38 0c +81",
			[VMOD_8_MD_06INKM] = "e0 07; e4 f0; e8; 20 0c",
			[VMOD_16_SD_13GINK] = "e4 f0; e8; 20 98",
			[VMOD_ESCPOS] = "7f",
			[VMOD_HD44780] = "38 0c +81",
		};

		start_with((struct vmod_config){ .model = model });
		send(scripts[model]);
		check(model, vmod_cell(&m, 0).kind == VMOD_CELL_UNKNOWN);
		check(model, !vmod_dots_char(vmod_lit_dots(&m, 0)));
	}
}

TEST(roms, "the ends of each run in the ROMs, and characters that serve as others")
{
	start(20S207DA4);
	after("5c 7e 7f 80 af b0 bf c0 ca d0 d9 da ed ef f0 fa b1",
	      "\\~█Ç»αΣ§±ÀÛБЯ°≤→ß", 17);
	start(20T202DA1J);
	after("38 0c +10 +13 +14 +5c +7e +8c +8e +9f +a1 +df +df +e0 +fd",
	      "▏▊█¥→\\~↓｡ﾟ°α÷", 13);
	expect(vmod_cell(&m, 3).ch == u'¥' && !vmod_shows(&m, 3, '\\'));
}

static void random_input(void)
{
	/* Mostly small values, which are commands and their arguments. */
	__u8 byte = random() % 3 ? random() % 0x28 : random();

	if (m.config.model == VMOD_20T202DA2JA && !m.state.received)
		byte |= 0xf8;

	switch (random() % 64) {
	case 0:
		vmod_power(&m, m.now_ns + random() % (30000 * MS), random() % 8);
		break;
	case 1 ... 4:
		vmod_packet_start(&m);
		vmod_strobe_read(&m, random() % 2);
		break;
	case 5:
		drive(random() % MS, random(), random() | VMOD_PIN_RST | VMOD_PIN_TEST);
		break;
	default:
		vmod_strobe(&m, m.config.wiring == VMOD_M68 && random() % 2, byte);
	}
}

TEST(random_bytes, "under random input, the counters miss no change that a viewer sees")
{
	for (unsigned int seed = 0; seed < 10 * VMOD_MODELS; seed++) {
		srandom(seed);
		start_with((struct vmod_config){
			.model = seed % VMOD_MODELS, .columns = seed % 9,
			.readings = random() & VMOD_ALL_READINGS,
		});
		vmod_warm_reboot(&m, seed);
		for (int step = 0; step < 1000; step++) {
			struct vmod before = m;

			random_input();
			for (unsigned int i = 0; i < m.cells; i++)
				check(seed, vmod_lit_dots(&m, i) == vmod_lit_dots(&before, i) ||
				      m.count.cell_changes[i] > before.count.cell_changes[i]);
			check(seed, glass()->cursor_cell < m.cells);
		}
	}
}

static bool is_drawn_as(enum vmod_draw_style style, unsigned int lines, const char *picture)
{
	char text[1024];
	FILE *out = fmemopen(text, sizeof(text), "w");
	bool right = vmod_draw(out, glass(), style, false) == lines;

	fclose(out);
	return right && !strcmp(text, picture);
}

TEST(drawing, "the glass is drawn in half blocks and in braille")
{
	start(12SS42DA1, .columns = 2);
	send("10 'LT'; 70");
	expect(is_drawn_as(VMOD_DRAW_BLOCKS, 8,
			   "┌ 12SS42DA1, 5┐\n"
			   "│ █     ▀▀█▀▀ │\n"
			   "│ █       █   │\n"
			   "│ █       █   │\n"
			   "│ ▀▀▀▀▀   ▀   │\n"
			   "│             │\n"
			   "│             │\n"
			   "└─────────────┘\n"));
	expect(is_drawn_as(VMOD_DRAW_BRAILLE, 5,
			   "┌ 12SS4┐\n"
			   "│⡇⠀⠀⠉⡏⠁│\n"
			   "│⠧⠤⠄⠀⠇⠀│\n"
			   "│⠀⠀⠀⠀⠀⠀│\n"
			   "└──────┘\n"));
}

TEST(drawing_extras, "the cursor and the marks are drawn under their cells")
{
	start(20L203DA2M, .columns = 2);
	send("0d 17 ff 18 03");
	expect(is_drawn_as(VMOD_DRAW_BRAILLE, 8,
			   "┌ 20L20┐\n"
			   "│⠀⠀⠀⠀⠀⠀│\n"
			   "│⠀⠀⠀⠀⠀⠀│\n"
			   "│⠉⠉⠁⠀⠀⠀│\n"
			   "│⠀⠀⠀⠀⠀⠀│\n"
			   "│⠀⠀⠀⠀⠀⠀│\n"
			   "│⠀⠀⠀⠠⡤⠀│\n"
			   "└──────┘\n"));
}

TEST(drawing_sizes, "four rows are drawn, and so are eight columns")
{
	start(20S401DA1, .columns = 1);
	send("'L' 1b 'H' 03 'T'");
	expect(is_drawn_as(VMOD_DRAW_BRAILLE, 14,
			   "┌ 20┐\n│⡇⠀⠀│\n│⠧⠤⠄│\n│⠀⠀⠀│\n"
			   "│⠀⠀⠀│\n│⠀⠀⠀│\n│⠀⠀⠀│\n"
			   "│⠀⠀⠀│\n│⠀⠀⠀│\n│⠀⠀⠀│\n"
			   "│⠉⡏⠁│\n│⠀⠇⠀│\n│⠀⠀⠀│\n└───┘\n"));
	start(8_MD_06INKM);
	expect(vmod_draw_width(glass(), VMOD_DRAW_BRAILLE) == 26);
}
