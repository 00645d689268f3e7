// SPDX-License-Identifier: GPL-2.0
/*
 * Which ROM code is which character, and its dots.
 *
 * The datasheets' charts are unreadable. These tables are model-labelled from the
 * charts of related parts (Futaba's M204SD01A, the uPD16314 and its copies), from
 * LCDproc's Samsung table and from Epson's national sets. No module was there to
 * check them against. The shapes only illustrate the characters.
 */
#include "internal.h"

#include "codepages.h"
#include "shapes.h"

#define NO_BREAK_SPACE	0x00a0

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

/* The 20T202DA1J, apart from ASCII and katakana. */
static const __u16 rom_20t202[256] = {
	[0x14] = u'█', [0x5c] = u'¥', [0x7e] = u'→', [0x7f] = u'←',
	[0x80] = u'Ä', [0x83] = u'á', [0x84] = u'å', [0x86] = u'Ö', [0x87] = u'ö',
	[0x88] = u'Ø', [0x89] = u'ø', [0x8a] = u'Ü', [0x8b] = u'ü', [0x8c] = '\\',
	[0x8d] = u'≠', [0x8e] = '~', [0x8f] = u'§',
	[0x90] = u'Æ', [0x91] = u'æ', [0x92] = u'£', [0x99] = u'Ç', [0x9b] = u'≤',
	[0x9c] = u'≥', [0x9e] = u'↑', [0x9f] = u'↓',
	[0xe0] = u'α', [0xe1] = u'ä', [0xe2] = u'β', [0xe3] = u'ε', [0xe4] = u'µ',
	[0xe5] = u'σ', [0xe6] = u'ρ', [0xe8] = u'√', [0xec] = u'¢', [0xee] = u'ñ',
	[0xf2] = u'θ', [0xf3] = u'∞', [0xf4] = u'Ω', [0xf6] = u'Σ', [0xf7] = u'π',
	[0xfd] = u'÷', [0xff] = u'█',
};

/* Its codes 10 to 13: bars 1 to 4 dots wide, as the nearest eighth blocks. */
static const __u16 bars[] = { u'▎', u'▍', u'▋', u'▊' };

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

/* A wanted character, and the ROM character that serves as it. */
static const __u16 serves_as[][2] = {
	{ u'ß', u'β' },
	{ u'°', 0xff9f },	/* the semi-voiced sound mark */
	{ 0x03bc, 0x00b5 },	/* mu and micro */
	{ 0x2126, 0x03a9 },	/* ohm and omega */
};

const char *vmod_table_name(enum vmod_table table)
{
	static const char *const names[VMOD_TABLES] = {
		"rom", "european", "katakana", "cp437", "cp850", "cp866", "cp737", "cp862",
		"cp10", "cp864", "cp852",
	};

	return names[table];
}

static __u32 ascii(__u8 code)
{
	return code >= 0x20 && code <= 0x7d && code != 0x5c ? code : 0;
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
	return code == 0x7f ? u'█' : code >= 0x20 ? code : 0;
}

static __u32 code_page_char(enum vmod_table table, unsigned int country, __u8 code)
{
	unsigned int i;

	if (table < VMOD_TABLE_CP437 || table >= VMOD_TABLES || country >= VMOD_COUNT(national))
		return 0;
	if (code >= 0x80)
		return code_pages[table - VMOD_TABLE_CP437][code - 0x80];
	for (i = 0; national[0][i]; i++)
		if (national[0][i] == code)
			return national[country][i];
	return ascii(code);
}

__u32 vmod_rom_char(enum vmod_model model, enum vmod_table table, unsigned int country,
		    __u8 code)
{
	switch (model) {
	case VMOD_20L203DA2M:
		/* That its FA table is the 20S207DA4's is only a guess. */
		return table == VMOD_TABLE_KATAKANA ? jis_x_0201(code) : ascii(code);
	case VMOD_20S207DA4:
		return table == VMOD_TABLE_KATAKANA ? jis_x_0201(code) : european_char(code);
	case VMOD_20L203DA13:
		return code_page_char(table, country, code);
	case VMOD_20T202DA1J:
		if (code >= 0x10 && code <= 0x13)
			return bars[code - 0x10];
		return rom_20t202[code] ? rom_20t202[code] : jis_x_0201(code);
	default:
		return ascii(code);
	}
}

/* SplitMix64's output function. */
__u64 vmod_mix(__u64 value)
{
	value += 0x9e3779b97f4a7c15ULL;
	value = (value ^ value >> 30) * 0xbf58476d1ce4e5b9ULL;
	value = (value ^ value >> 27) * 0x94d049bb133111ebULL;
	return value ^ value >> 31;
}

enum noise_source { NOISE_SHAPELESS, NOISE_UNKNOWN, NOISE_RAM };

static __u64 noise(enum noise_source source, __u64 which)
{
	return vmod_mix(which << 2 | source) & VMOD_ALL_DOTS;
}

__u64 vmod_ram_noise(const struct vmod *m, unsigned int address)
{
	return noise(NOISE_RAM, (__u64)m->config.seed << 8 | address);
}

__u64 vmod_dots_of_rows(const __u8 *rows)
{
	__u64 dots = 0;
	unsigned int y;

	for (y = 0; y < 7; y++)
		dots = dots << 5 | (rows[y] & 0x1f);
	return dots;
}

bool vmod_char_dots(__u32 ch, __u64 *dots)
{
	unsigned int low = 0, high = VMOD_COUNT(vmod_shapes);

	*dots = 0;
	if (ch == ' ' || ch == NO_BREAK_SPACE)
		return true;

	while (low < high) {
		unsigned int middle = (low + high) / 2;

		if (vmod_shapes[middle].ch == ch) {
			*dots = vmod_dots_of_rows(vmod_shapes[middle].rows);
			return true;
		}
		if (vmod_shapes[middle].ch < ch)
			low = middle + 1;
		else
			high = middle;
	}
	*dots = noise(NOISE_SHAPELESS, ch);
	return false;
}

static bool are_dots_of(__u64 dots, __u32 ch)
{
	__u64 wanted;

	vmod_char_dots(ch, &wanted);
	return dots == wanted;
}

bool vmod_dots_show(__u64 dots, __u32 ch)
{
	unsigned int i;

	for (i = 0; i < VMOD_COUNT(serves_as); i++)
		if (serves_as[i][0] == ch && are_dots_of(dots, serves_as[i][1]))
			return true;
	return are_dots_of(dots, ch);
}

__u32 vmod_dots_char(__u64 dots)
{
	unsigned int i;

	if (!dots)
		return ' ';
	for (i = 0; i < VMOD_COUNT(vmod_shapes); i++)
		if (vmod_dots_of_rows(vmod_shapes[i].rows) == dots)
			return vmod_shapes[i].ch;
	return 0;
}

/* The cell that @code gives under the table and national set selected now. */
__u64 vmod_rom_cell(const struct vmod *m, __u8 code)
{
	const struct vmod_state *s = &m->state;
	__u32 ch = vmod_rom_char(m->config.model, s->table, s->country, code);
	__u64 dots, kind, origin = (__u64)s->table << CELL_TABLE_SHIFT;

	if (!ch) {
		kind = VMOD_CELL_UNKNOWN;
		dots = noise(NOISE_UNKNOWN, m->config.model << 16 | s->table << 8 | code);
	} else {
		kind = vmod_char_dots(ch, &dots) ? VMOD_CELL_ROM : VMOD_CELL_SHAPELESS;
		if (code < 0x80)
			origin = ch == code ? CELL_PLAIN :
					      origin | (__u64)s->country << CELL_COUNTRY_SHIFT;
	}
	return dots | origin | (__u64)code << CELL_CODE_SHIFT | kind << CELL_KIND_SHIFT;
}
