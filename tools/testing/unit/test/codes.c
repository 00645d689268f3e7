// SPDX-License-Identifier: GPL-2.0
/*
 * Characters that are asked for by their code: an HD44780's, or the ROM's own.
 */
#include "common.h"

TEST(hd44780_codes, "with encoding at hd44780, bytes are what they are on /dev/lcd")
{
	examples_with("encoding", "hd44780",
		      { "21\337C \344s \341\357\365", "21°C µs äöü" },
		      { "\x5c\x7e\x7f\xff", "¥→←█" },
		      { "\xff\xfe!", "█ !" },
		      { "a\200\237b", "a  b" },
		      { "one\r\n\033[Lx2y1;two\x10\x1f", "one|  two" });
}

static void put_rom_code(unsigned int code)
{
	char text[VFD_UTF8_MAX + 1] = "";

	vfd_utf8_encode(0xe100 + code, text);
	put(text);
}

TEST(rom_codes, "U+E100 onwards are the ROM's codes, but never a command or a glyph slot")
{
	static const u8 firsts[VMOD_MODELS] = {
		[VMOD_20T202DA1J] = 0x10, [VMOD_20T202DA2JA] = 0x10, [VMOD_CU16025] = 0x10,
		[VMOD_CU20025] = 0x10, [VMOD_CU20045] = 0x10, [VMOD_12SS42DA1] = 0x08,
		[VMOD_8_MD_06INKM] = 0x08, [VMOD_16_SD_13GINK] = 0x08, [VMOD_HD44780] = 0x10,
	};

	on_each_module() {
		unsigned int first = firsts[rig.vmod.config.model] ?: ' ';

		for (unsigned int code = 0; code <= 0xff; code++) {
			struct vmod_cell cell;

			put_rom_code(code);
			cell = vmod_cell(&rig.vmod, 0);
			check(code, cell.kind != VMOD_CELL_GLYPH && !rig.vmod.faults.count);
			check(code, cell.code == (code < first ? '?' : code));
		}
	}
}

TEST(rom_codes_by_font, "they are those of the chosen table, and read back as what they show")
{
	probe(VMOD_20L203DA13);
	put_rom_code(0x80);
	holds("Ç");
	set("font", "cp866");
	put_rom_code(0x81);
	holds("Б");

	probe(VMOD_20T202DA1J);
	put_rom_code(0x14);
	holds("█");
}
