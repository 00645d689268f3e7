// SPDX-License-Identifier: GPL-2.0
/*
 * The ROM tables, against iconv and against values from their sources.
 */
#include "../../../drivers/models/roms.h"
#include "common.h"

/* ASCII less 5c and 7e, ASCII whole, and JIS X 0201's upper half. */
#define COMMON		93
#define ASCII		95
#define KANA		63

static const struct expected_rom {
	const struct vfd_rom *rom;
	const char *name;
	int known;
	const char *upper_half;
} roms[] = {
	{ &vfd_rom_20s207_european, "european", ASCII + 1 + 48 + 16 + 5 + 10 + 20 + 8, NULL },
	{ &vfd_rom_ascii_european, "european", COMMON, NULL },
	{ &vfd_rom_katakana, "katakana", COMMON + KANA, NULL },
	{ &vfd_rom_cp437, "cp437", ASCII + 128, "CP437" },
	{ &vfd_rom_cp850, "cp850", ASCII + 128, "CP850" },
	{ &vfd_rom_cp866, "cp866", ASCII + 128, "CP866" },
	{ &vfd_rom_cp737, "cp737", ASCII + 128, "CP737" },
	{ &vfd_rom_cp862, "cp862", ASCII + 128, "CP862" },
	{ &vfd_rom_cp10, "cp10", ASCII, NULL },
	{ &vfd_rom_cp864, "cp864", ASCII + 1, NULL },
	{ &vfd_rom_cp852, "cp852", ASCII + 128, "CP852" },
	{ &vfd_rom_20t202, "rom", 10 + 96 + 27 + KANA + 17, NULL },
	{ &vfd_rom_12ss42, "rom", COMMON, NULL },
	{ &vfd_rom_hd44780_ascii, "ascii", COMMON, NULL },
	{ &vfd_rom_cp858, "cp858", ASCII + 128, "CP858" },
	{ &vfd_rom_cp860, "cp860", ASCII + 128, "CP860" },
	{ &vfd_rom_cp863, "cp863", ASCII + 128, "CP863" },
	{ &vfd_rom_cp865, "cp865", ASCII + 128, "CP865" },
	{ &vfd_rom_cp1252, "cp1252", ASCII + 123, NULL },
};

TEST(known_codes, "each ROM has its name, and only its known codes")
{
	for (size_t i = 0; i < ARRAY_SIZE(roms); i++) {
		int known = 0;

		for (u32 code = 0; code <= 0xff; code++)
			known += !!vfd_rom_char(roms[i].rom, code);
		check(i, known == roms[i].known);
		check(i, !strcmp(roms[i].rom->name, roms[i].name));
	}
}

TEST(ascii, "each ROM has the common ASCII at its own codes")
{
	for (size_t i = 0; i < ARRAY_SIZE(roms); i++)
		for (int ch = ' '; ch <= '}'; ch++)
			check(ch, ch == '\\' || vfd_rom_code(roms[i].rom, ch) == ch);
}

TEST(code_pages, "code pages agree with iconv")
{
	for (size_t i = 0; i < ARRAY_SIZE(roms); i++)
		for (u32 code = 0x80; roms[i].upper_half && code <= 0xff; code++)
			check(code, vfd_rom_char(roms[i].rom, code) ==
				    iconv_char(roms[i].upper_half, code));

	for (u32 code = 0x80; code <= 0xff; code++) {
		u32 pc = iconv_char("CP437", code), arabic = iconv_char("CP864", code);
		u32 kana = iconv_char("SJIS", code);

		check(code, vfd_rom_char(&vfd_rom_cp864, code) == (pc == arabic ? pc : 0));
		check(code, code > 0xaf || vfd_rom_char(&vfd_rom_20s207_european, code) == pc);
		check(code, vfd_rom_char(&vfd_rom_katakana, code) == kana);
		check(code, !kana || vfd_rom_char(&vfd_rom_20t202, code) == kana);
	}
}

static void check_round_trip(const struct vfd_rom *rom)
{
	struct vfd_glyph glyph;

	for (u32 code = 0; code <= 0xff; code++) {
		u32 ch = vfd_char_fold(vfd_rom_char(rom, code));

		check(code, !ch || (vfd_rom_code(rom, ch) >= 0 && vfd_char_glyph(ch, &glyph)));
	}
	for (u32 ch = 0; ch < 0x20000; ch++) {
		int code = vfd_rom_code(rom, ch);
		u32 shown = code < 0 ? 0 : vfd_char_fold(vfd_rom_char(rom, code));

		check(ch, code == -1 || (shown && shown == ch) || (ch == L'ß' && shown == L'β') ||
		      (ch == L'°' && shown == L'ﾟ'));
	}
}

TEST(round_trip, "each known code is drawn and found, and no other is")
{
	for (size_t i = 0; i < ARRAY_SIZE(roms); i++)
		check_round_trip(roms[i].rom);
}

static void check_code(const struct vfd_rom *rom, u32 ch, int code)
{
	check(ch, vfd_rom_code(rom, vfd_char_fold(ch)) == code);
}

/* Consecutive codes. A space stands for one that is unknown or empty. */
static void check_run(const struct vfd_rom *rom, u8 code, const wchar_t *chars)
{
	for (; *chars; chars++, code++)
		check(code, vfd_rom_char(rom, code) == (*chars == ' ' ? 0 : (u32)*chars));
}

TEST(20s207, "the 20S207DA4's european table")
{
	const struct vfd_rom *rom = &vfd_rom_20s207_european;

	check_run(rom, 0x7e, L"~█Çü");
	check_run(rom, 0xb0, L"αβγΔεηθλµπρστΦΩΣ§     ²³ √±     ");
	check_run(rom, 0xd0, L"ÀÈÙËÏÂÊÎÔÛБГДЖЗИЙЛПУФЦЧШЩЪЫЭЮЯ °");
	check_run(rom, 0xf0, L"≤≥≠ ∞ ≡  ←→     ");
	check_code(rom, '\\', 0x5c);
	check_code(rom, L'ß', 0xb1);
	check_code(rom, L'Γ', 0xdb);
	check_code(rom, L'Ё', 0xd3);
	check_code(rom, L'€', -1);
}

TEST(20t202, "the 20T202DA1J's table")
{
	const struct vfd_rom *rom = &vfd_rom_20t202;
	struct vfd_glyph glyph = { };

	for (int dots = 1; dots <= VFD_GLYPH_COLUMNS; dots++) {
		vfd_char_glyph(vfd_char_fold(vfd_rom_char(rom, 0x0f + dots)), &glyph);
		check(dots, glyph.rows[0] == GENMASK(4, VFD_GLYPH_COLUMNS - dots));
	}
	check_run(rom, 0x7e, L"→←Ä Åáå ÖöØøÜü\\≠~§Ææ£ ");
	check_run(rom, 0x94, L"●○◆◇¦Ç ≤≥ ↑↓ ");
	check_run(rom, 0xe0, L"αäβεµσρ √   ¢ ñ   θ∞Ω Σπ     ÷ █");
	check_code(rom, L'¥', 0x5c);
	check_code(rom, '\\', 0x8c);
	check_code(rom, '~', 0x8e);
	check_code(rom, L'°', 0xdf);
	check_code(rom, L'ß', 0xe2);
	check_code(rom, L'カ', 0xb6);
}

TEST(unknown_ascii, "backslash and tilde are used only where they are known")
{
	for (const char *ch = "\\~"; *ch; ch++) {
		check_code(&vfd_rom_ascii_european, *ch, -1);
		check_code(&vfd_rom_katakana, *ch, -1);
		check_code(&vfd_rom_12ss42, *ch, -1);
		check_code(&vfd_rom_cp10, *ch, *ch);
	}
}

TEST(look_alikes, "look-alikes share a code, the ASCII one if they can")
{
	check_code(&vfd_rom_cp866, L'А', 'A');
	check_code(&vfd_rom_cp866, L'κ', 0xaa);
	check_code(&vfd_rom_cp737, L'П', 0x8f);
	check_code(&vfd_rom_cp852, L'Ð', 0xd1);
	check_code(&vfd_rom_cp850, 0xa0, ' ');
	check_code(&vfd_rom_cp850, 0xad, '-');
}

TEST(hd44780, "the HD44780's table")
{
	u16 chars[256];
	const struct vfd_rom *rom = &(struct vfd_rom){ .halves = { chars, chars + VFD_ROM_HALF } };

	for (unsigned int code = 0; code <= 0xff; code++)
		chars[code] = vfd_char_from_hd44780(code) == ' ' ? 0 : vfd_char_from_hd44780(code);

	check_run(rom, 0x5b, L"[¥]");
	check_run(rom, 0x7d, L"}→← ");
	check_run(rom, 0xde, L"ﾞ°αäβεµσρg√");
	check_run(rom, 0xea, L"jˣ¢£ñöpqθ∞ΩüΣπ");
	check_run(rom, 0xf9, L"y千万円÷ █");
}
