// SPDX-License-Identifier: GPL-2.0
/*
 * The drivers' ROM tables against the virtual modules', which were written out
 * separately from the same sources.
 */
#include "../../../drivers/models/roms.h"
#include "../../../userspace/virtual/vmod.h"
#include "common.h"

static void compare(const struct vfd_rom *rom, enum vmod_model model, enum vmod_table table)
{
	expect(model == VMOD_HD44780 || !strcmp(rom->name, vmod_table_name(table)));
	for (u32 code = 0; code <= 0xff; code++) {
		u32 ours = vfd_rom_char(rom, code), theirs = vmod_rom_char(model, table, 0, code);

		/* The drivers may trust less of a table than the virtual module draws. */
		if (ours && !(ours == L'°' && theirs == L'ﾟ'))
			check(table << 8 | code, vfd_char_fold(ours) == vfd_char_fold(theirs));
	}
}

TEST(agreement, "the virtual modules have the same characters at the same codes")
{
	compare(&vfd_rom_ascii_european, VMOD_20L203DA2M, VMOD_TABLE_EUROPEAN);
	compare(&vfd_rom_katakana, VMOD_20L203DA2M, VMOD_TABLE_KATAKANA);
	compare(&vfd_rom_20s207_european, VMOD_20S207DA4, VMOD_TABLE_EUROPEAN);
	compare(&vfd_rom_katakana, VMOD_20S207DA4, VMOD_TABLE_KATAKANA);
	compare(&vfd_rom_cp437, VMOD_20L203DA13, VMOD_TABLE_CP437);
	compare(&vfd_rom_cp850, VMOD_20L203DA13, VMOD_TABLE_CP850);
	compare(&vfd_rom_cp866, VMOD_20L203DA13, VMOD_TABLE_CP866);
	compare(&vfd_rom_cp737, VMOD_20L203DA13, VMOD_TABLE_CP737);
	compare(&vfd_rom_cp862, VMOD_20L203DA13, VMOD_TABLE_CP862);
	compare(&vfd_rom_cp10, VMOD_20L203DA13, VMOD_TABLE_CP10);
	compare(&vfd_rom_cp864, VMOD_20L203DA13, VMOD_TABLE_CP864);
	compare(&vfd_rom_cp852, VMOD_20L203DA13, VMOD_TABLE_CP852);
	compare(&vfd_rom_20t202, VMOD_20T202DA1J, VMOD_TABLE_ROM);
	compare(&vfd_rom_12ss42, VMOD_12SS42DA1, VMOD_TABLE_ROM);
	compare(&vfd_rom_20t202, VMOD_20T202DA2JA, VMOD_TABLE_ROM);
	compare(&vfd_rom_20t202, VMOD_CU20045, VMOD_TABLE_ROM);
	compare(&vfd_rom_20s401_european, VMOD_20S401DA1, VMOD_TABLE_EUROPEAN);
	compare(&vfd_rom_20s401_katakana, VMOD_20S401DA1, VMOD_TABLE_KATAKANA);
	compare(&vfd_rom_8md, VMOD_8_MD_06INKM, VMOD_TABLE_ROM);
	compare(&vfd_rom_16sd, VMOD_16_SD_13GINK, VMOD_TABLE_ROM);
	compare(&vfd_rom_escpos_katakana, VMOD_ESCPOS, VMOD_TABLE_KATAKANA);
	compare(&vfd_rom_cp858, VMOD_ESCPOS, VMOD_TABLE_CP858);
	compare(&vfd_rom_cp860, VMOD_ESCPOS, VMOD_TABLE_CP860);
	compare(&vfd_rom_cp863, VMOD_ESCPOS, VMOD_TABLE_CP863);
	compare(&vfd_rom_cp865, VMOD_ESCPOS, VMOD_TABLE_CP865);
	compare(&vfd_rom_cp1252, VMOD_ESCPOS, VMOD_TABLE_CP1252);
	compare(&vfd_rom_hd44780_ascii, VMOD_HD44780, VMOD_TABLE_A00);
	compare(&vfd_rom_hd44780_ascii, VMOD_HD44780, VMOD_TABLE_A02);
	compare(&vfd_rom_hd44780_a00, VMOD_HD44780, VMOD_TABLE_A00);
	compare(&vfd_rom_hd44780_a02, VMOD_HD44780, VMOD_TABLE_A02);
}
