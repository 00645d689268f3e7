// SPDX-License-Identifier: GPL-2.0
/*
 * Which ROM code is which character. All of it is model-labelled, and no module
 * was there to check it against.
 *
 * The 20T202DA2JA, the 20S401DA1, Noritake's and Futaba's have charts in their
 * datasheets. The others' charts are unreadable, so their tables come from those of
 * related parts (Futaba's M204SD01A, the uPD16314 and its copies), from LCDproc's
 * Samsung table and from Epson's national sets. The HD44780's are from RPLCD's tables.
 */
#include "internal.h"

#include "codepages.h"

/* The 20S207DA4's FA table from B0. Below that it is CP437. */
static const __u16 european[][16] = {
	{ u'α', u'β', u'γ', u'Δ', u'ε', u'η', u'θ', u'λ',
	  u'µ', u'π', u'ρ', u'σ', u'τ', u'Φ', u'Ω', u'Σ' },
	{ [0x0] = u'§', [0x6] = u'²', [0x7] = u'³', [0x9] = u'√', [0xa] = u'±' },
	{ u'À', u'È', u'Ù', u'Ë', u'Ï', u'Â', u'Ê', u'Î',
	  u'Ô', u'Û', u'Б', u'Г', u'Д', u'Ж', u'З', u'И' },
	{ u'Й', u'Л', u'П', u'У', u'Ф', u'Ц', u'Ч', u'Ш',
	  u'Щ', u'Ъ', u'Ы', u'Э', u'Ю', u'Я', 0, u'°' },
	{ [0x0] = u'≤', [0x1] = u'≥', [0x2] = u'≠', [0x4] = u'∞', [0x6] = u'≡',
	  [0x9] = u'←', [0xa] = u'→' },
};

/* The ROM of the VFDs with an HD44780's instructions, apart from ASCII and katakana. */
static const __u16 rom_20t202[256] = {
	[0x14] = u'█', [0x19] = u'♪', [0x1c] = u'▼', u'▶', u'◀', u'▲',
	[0x5c] = u'¥', [0x7e] = u'→', [0x7f] = u'←',
	[0x80] = u'Ä', [0x82] = u'Å', u'á', u'å', [0x86] = u'Ö', [0x87] = u'ö',
	[0x88] = u'Ø', [0x89] = u'ø', [0x8a] = u'Ü', [0x8b] = u'ü', [0x8c] = '\\',
	[0x8d] = u'≠', [0x8e] = '~', [0x8f] = u'§',
	[0x90] = u'Æ', [0x91] = u'æ', [0x92] = u'£',
	[0x94] = u'●', u'○', u'◆', u'◇', u'¦',
	[0x99] = u'Ç', [0x9b] = u'≤', [0x9c] = u'≥', [0x9e] = u'↑', [0x9f] = u'↓',
	[0xe0] = u'α', [0xe1] = u'ä', [0xe2] = u'β', [0xe3] = u'ε', [0xe4] = u'µ',
	[0xe5] = u'σ', [0xe6] = u'ρ', [0xe8] = u'√', [0xec] = u'¢', [0xee] = u'ñ',
	[0xf2] = u'θ', [0xf3] = u'∞', [0xf4] = u'Ω', [0xf6] = u'Σ', [0xf7] = u'π',
	[0xfd] = u'÷', [0xff] = u'█',
};

/* Bars 1 to 5 dots wide, as the nearest eighth blocks. */
static const __u16 bars[] = { u'▎', u'▍', u'▋', u'▊', u'█' };

/* The 20S401DA1's CT0 and CT1, apart from ASCII, Latin-1, katakana and bars. */
static const __u16 ct0[256] = {
	[0x85] = u'α', u'γ', u'δ', u'ε', u'η', u'θ', u'λ', u'π', u'τ', u'φ', u'ω',
	[0x90] = u'Σ', u'Ω', u'≡', u'×', u'÷',
	[0x98] = u'≤', u'≥', u'≠', u'√', [0x9e] = u'∞',
}, ct1[256] = {
	[0x80] = u'Б', u'Г', u'Д', u'Ж', u'З', u'И', u'Й', u'Л', u'П', u'У',
	[0x8a] = u'Ф', u'Ц', u'Ч', u'Ш', u'Щ', u'Ъ', u'Ы', u'Э', u'Ю', u'Я',
	[0x98] = u'▼', u'▶', u'▲', u'◀',
	[0xe0] = u'日', u'月', u'火', u'水', u'木',
	[0xe5] = u'金', u'土', u'年', u'分', u'円',
	[0xec] = u'●', u'○', u'◆', u'◇',
	[0xf8] = u'█', [0xfa] = u'↓', u'→', u'↑', u'←', [0xff] = u'♪',
};

/* What the 8-MD-06INKM has beyond the 20S207DA4's FA table, apart from bars. */
static const __u16 rom_8_md[256] = {
	[0x08] = u'▲', u'▼', u'◀', u'▶', [0x10] = ' ', [0x1f] = u'◆',
	[0xcb] = u'↑', u'↓',
};

/* The 16-SD-13GINK from 08 to 1F, and from 80 to 97. */
static const __u16 low_16_sd[] = u"БГДЖЗИЙЛПУФЦЧШЩЪЫЬЭЮЯбвг";
static const __u16 high_16_sd[] = u"джзийклмнпстŒфцчшщъыьэюя";

/* The HD44780's A00 mask from E0. The ASCII letters in it are forms with descenders. */
static const __u16 high_a00[32] = {
	u'α', u'ä', u'β', u'ε', u'µ', u'σ', u'ρ', 'g',
	u'√', 0xf8e9, 'j', u'ˣ', u'¢', u'£', u'ñ', u'ö',
	'p', 'q', u'θ', u'∞', u'Ω', u'ü', u'Σ', u'π',
	0xf8f8, 'y', u'千', u'万', u'円', u'÷', 0, u'█',
};

/* The HD44780's A02 mask, where it differs from ASCII and Latin-1. */
static const __u16 rom_a02[256] = {
	[0x10] = u'▶', u'◀', u'“', u'”',
	[0x16] = u'●', u'↵', u'↑', u'↓', u'→', u'←',
	[0x1c] = u'≤', u'≥', u'▲', u'▼', [0x7f] = u'⌂',
	[0x80] = u'Б', u'Д', u'Ж', u'З', u'И', u'Й', u'Л', u'П',
	[0x88] = u'У', u'Ц', u'Ч', u'Ш', u'Щ', u'Ъ', u'Ы', u'Э',
	[0x90] = u'α', u'♪', u'Γ', u'π', u'Σ', u'σ', u'♬', u'τ',
	[0x99] = u'Θ', u'Ω', u'δ', u'∞', u'♥', u'ε', u'∩', u'‖',
	[0xa8] = u'ƒ', [0xac] = u'Ю', u'Я', [0xaf] = u'‘', [0xb4] = u'₧', [0xb8] = u'ω',
	[0xd8] = u'Φ', [0xf8] = u'φ',
};

/* The 20L203DA13's sets for ESC R. The first also names the codes that vary. */
static const __u16 national[][13] = {
	u"#$@[\\]^`{|}~",	/* U.S.A. */
	u"#$à°ç§^`éùè¨",	/* France */
	u"#$§ÄÖÜ^`äöüß",	/* Germany */
	u"£$@[\\]^`{|}~",	/* U.K. */
	u"#$@ÆØÅ^`æøå~",	/* Denmark 1 */
	u"#¤ÉÄÖÅÜéäöåü",	/* Sweden */
	u"#$@°\\é^ùàòèì",	/* Italy */
	u"₧$@¡Ñ¿^`¨ñ}~",	/* Spain */
	u"#$@[¥]^`{|}~",	/* Japan */
	u"#¤ÉÆØÅÜéæøåü",	/* Norway */
	u"#$ÉÆØÅÜéæøåü",	/* Denmark 2 */
};

const char *vmod_table_name(enum vmod_table table)
{
	static const char *const names[VMOD_TABLES] = {
		"rom", "european", "katakana", "cp437", "cp850", "cp866", "cp737", "cp862",
		"cp10", "cp864", "cp852", "cp860", "cp863", "cp865", "cp1252", "cp858",
	};

	return names[table];
}

static __u32 ascii(__u8 code)
{
	return code >= 0x20 && code <= 0x7d && code != 0x5c ? code : 0;
}

static __u32 whole_ascii(__u8 code)
{
	return code >= 0x20 && code <= 0x7e ? code : 0;
}

static __u32 jis_x_0201(__u8 code)
{
	return code >= 0xa1 && code <= 0xdf ? 0xff61U + code - 0xa1 : ascii(code);
}

static __u32 european_char(__u8 code)
{
	if (code >= 0xb0)
		return european[code / 16 - 0xb][code % 16];
	if (code >= 0x80)
		return code_pages[0][code - 0x80];
	return code == 0x7f ? u'█' : whole_ascii(code);
}

static __u32 code_page_char(enum vmod_table table, unsigned int country, __u8 code)
{
	unsigned int i;

	if (table < VMOD_TABLE_KATAKANA || table >= VMOD_TABLES || country >= VMOD_COUNT(national))
		return 0;
	if (code >= 0x80 && table == VMOD_TABLE_KATAKANA)
		return jis_x_0201(code);
	if (code >= 0x80)
		return code_pages[table - VMOD_TABLE_CP437][code - 0x80];
	for (i = 0; national[0][i]; i++)
		if (national[0][i] == code)
			return national[country][i];
	return ascii(code);
}

static __u32 char_20s401(enum vmod_table table, __u8 code)
{
	if (code < 0x80)
		return code == 0x7f ? u'¥' : whole_ascii(code);
	if (table == VMOD_TABLE_KATAKANA)
		return code >= 0xf0 && code <= 0xf3 ? bars[code - 0xf0] :
						      ct1[code] ?: jis_x_0201(code);
	if (code <= 0xa0 || code == 0xad)
		return ct0[code];
	return code == 0xbe ? u'█' : code;
}

static __u32 char_16_sd(__u8 code)
{
	if (code >= 0x08 && code <= 0x1f)
		return low_16_sd[code - 0x08];
	if (code >= 0x80 && code <= 0x97)
		return high_16_sd[code - 0x80];
	if (code > 0xa0)
		return code == 0xad ? '-' : code;
	return code == 0x9c ? u'œ' : code == 0x9f ? u'█' : whole_ascii(code);
}

static __u32 char_hd44780(enum vmod_table table, __u8 code)
{
	if (table == VMOD_TABLE_A02)
		return rom_a02[code] ?: code > 0xa0 ? code : whole_ascii(code);
	if (code >= 0xe0)
		return high_a00[code - 0xe0];
	if (code == 0x5c)
		return u'¥';
	return code == 0x7e ? u'→' : code == 0x7f ? u'←' : jis_x_0201(code);
}

__u32 vmod_rom_char(enum vmod_model model, enum vmod_table table, unsigned int country,
		    __u8 code)
{
	switch (model) {
	case VMOD_20L203DA2M:
		/* No source says that its FA table is the 20S207DA4's, so only ASCII is known. */
		return table == VMOD_TABLE_KATAKANA ? jis_x_0201(code) : ascii(code);
	case VMOD_20S207DA4:
		return table == VMOD_TABLE_KATAKANA ? jis_x_0201(code) : european_char(code);
	case VMOD_20S401DA1:
		return char_20s401(table, code);
	case VMOD_20L203DA13:
	case VMOD_ESCPOS:
		return code_page_char(table, country, code);
	case VMOD_8_MD_06INKM:
		if (code >= 0x11 && code <= 0x15)
			return bars[code - 0x11];
		return rom_8_md[code] ?: european_char(code);
	case VMOD_16_SD_13GINK:
		return char_16_sd(code);
	case VMOD_HD44780:
		return char_hd44780(table, code);
	case VMOD_20T202DA1J:
	case VMOD_20T202DA2JA:
	case VMOD_CU16025:
	case VMOD_CU20025:
	case VMOD_CU20045:
		if (code >= 0x10 && code <= 0x13)
			return bars[code - 0x10];
		return rom_20t202[code] ?: jis_x_0201(code);
	default:
		return ascii(code);
	}
}
