// SPDX-License-Identifier: GPL-2.0
/*
 * The font, its look-alikes and stand-ins, and the tables from Unicode.
 */
#include <locale.h>
#include <wctype.h>

#include "../../../userspace/virtual/shapes.h"
#include "common.h"

static const wchar_t *const drawn_letters[] = {
	L"ȘșȚț",
	L"ΆΈΉΊΌΎΏΐΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩΪΫ",
	L"άέήίΰαβγδεζηθικλμνξοπρςστυφχψωϊϋόύώ",
	L"ҐґҒғҚқҢңӨөҰұҮүҺһӘә",
	L"ҲҳҶҷӢӣӮӯҖҗҘҙҪҫҠҡҸҹҜҝ",
	L"ӐӑӖӗӲӳӒӓӦӧӰӱӸӹҤҥӔӕҔҕӀӏ",
	L"ӜӝӞӟӤӥӴӵӁӂӋӌӇӈ",
	L"ӶӷҞҟԤԥҦҧҬҭҴҵҼҽҾҿҨҩӠӡ",
	L"ƠơƯưǍǎǏǐǑǒǓǔǖǘǚǜẀẁẂẃẄẅȲȳǴǵ",
	L"ǦǧǨǩǤǥƷʒǮǯǪǫṢṣṄṅḒḓḼḽṊṋṰṱ",
	L"ƁɓƊɗƉɖƘƙƳƴƐɛƆɔƎǝƑƔɣƝɲƲʋƗɨɄʉ",
	L"ガギグゲゴザジズゼゾダヂヅデド",
	L"バビブベボパピプペポヴ",
};

static const wchar_t *const drawn_symbols[] = {
	L"€₽₴₺₹₩₪‐–—‘’‚“”„†‡•…‰‹›",
	L"←↑→↓↔↕▀▐░▒▓✓♥●○™№",
	L"▶◀⏸⏹⏺⏮⏭⏩⏪⏏■♪♫",
	L"🔊🔇🔀🔁📶🌡🔔🔒🔋",
	L"♭♯♮☆♡【】『』《》〈〉〜\u05f3\u05f4\u05be",
};

static bool draw(u32 ch, struct vfd_glyph *glyph)
{
	return vfd_char_glyph(vfd_char_fold(ch), glyph);
}

static bool is_drawn(u32 ch)
{
	struct vfd_glyph glyph;

	return draw(ch, &glyph);
}

static bool looks_like(u32 ch, struct vfd_glyph expected)
{
	struct vfd_glyph glyph;

	return draw(ch, &glyph) && !memcmp(&glyph, &expected, sizeof(glyph));
}

static void check_drawn(u32 first, u32 last)
{
	for (u32 ch = first; ch <= last; ch++)
		check(ch, is_drawn(ch));
}

static void check_letters(u32 first, u32 last)
{
	for (u32 ch = first; ch <= last; ch++)
		if (iswalpha(ch))
			check(ch, vfd_char_standin(ch) && vfd_char_standin(ch) != '?');
}

TEST(coverage, "the font covers its alphabets and symbols")
{
	check_drawn(' ', '~');
	check_drawn(0xa0, L'ſ');
	check_drawn(L'Ѐ', L'џ');
	check_drawn(L'Ạ', L'ỹ');
	check_drawn(L'｡', L'ﾟ');
	check_drawn(L'ぁ', L'ゖ');
	check_drawn(L'ァ', L'ヾ');
	check_drawn(L'▖', L'▟');
	check_drawn(L'▁', L'▏');
	for (size_t i = 0; i < ARRAY_SIZE(drawn_letters); i++)
		for (const wchar_t *ch = drawn_letters[i]; *ch; ch++)
			check(*ch, is_drawn(*ch));
	for (size_t i = 0; i < ARRAY_SIZE(drawn_symbols); i++)
		for (const wchar_t *ch = drawn_symbols[i]; *ch; ch++)
			check(*ch, is_drawn(*ch));
	for (u32 byte = 0x80; byte <= 0xff; byte++)
		check(byte, is_drawn(vfd_char_from_cp1252(byte)));
	check(L'漢', !is_drawn(L'漢'));
	check(0xe000, !is_drawn(0xe000));
}

TEST(orientation, "glyphs have the top row first and bit 4 at the left")
{
	check('L', looks_like('L', (struct vfd_glyph){ { 16, 16, 16, 16, 16, 16, 31 } }));
	check('_', looks_like('_', (struct vfd_glyph){ { 0, 0, 0, 0, 0, 0, 31 } }));
	check(' ', looks_like(' ', (struct vfd_glyph){ }));
}

static int count_dots(u32 ch)
{
	struct vfd_glyph glyph = { };
	int dots = 0;

	draw(ch, &glyph);
	for (int row = 0; row < VFD_GLYPH_ROWS; row++)
		dots += __builtin_popcount(glyph.rows[row]);
	return dots;
}

TEST(bars, "block elements are eighths, rounded to dots")
{
	for (int eighths = 1; eighths <= 8; eighths++) {
		u32 lower = L'▁' - 1 + eighths, left = L'▏' + 1 - eighths;
		int rows = (eighths * VFD_GLYPH_ROWS + 4) / 8;
		int columns = (eighths * VFD_GLYPH_COLUMNS + 4) / 8;

		check(lower, count_dots(lower) == rows * VFD_GLYPH_COLUMNS);
		check(left, count_dots(left) == columns * VFD_GLYPH_ROWS);
	}
}

TEST(shapes_differ, "only look-alikes have the same dots")
{
	for (size_t i = 0; i < ARRAY_SIZE(vmod_shapes); i++) {
		for (size_t j = 0; j < i; j++) {
			const struct vmod_shape *a = &vmod_shapes[i], *b = &vmod_shapes[j];
			bool same_dots = !memcmp(a->rows, b->rows, sizeof(a->rows));

			check(a->ch, same_dots == (vfd_char_fold(a->ch) == vfd_char_fold(b->ch)));
		}
	}
}

TEST(vmod_shapes, "the virtual modules' shapes are the font's, in order")
{
	const struct vmod_shape *shape = vmod_shapes, *end = shape + ARRAY_SIZE(vmod_shapes);
	struct vfd_glyph glyph;

	for (u32 ch = 0; ch <= U16_MAX; ch++) {
		if (!draw(ch, &glyph))
			continue;
		check(ch, shape < end && shape->ch == ch &&
		      shape->look_alike == (vfd_char_fold(ch) != ch) &&
		      !memcmp(shape->rows, glyph.rows, sizeof(shape->rows)));
		shape += shape < end;
	}
	check(0, shape == end);
}

static void check_folds(const wchar_t *from, const wchar_t *to)
{
	for (; *from; from++, to++)
		check(*from, vfd_char_fold(*from) == (u32)*to);
}

TEST(folding, "look-alikes fold, and others do not")
{
	check_folds(L"АВЕКМНОРСТХаеорсухіΑΒΟον",
		    L"ABEKMHOPCTXaeopcyxiABOov");
	check_folds(L"ГПФёїμ\u2126Đкκ", L"ΓΠΦëïµΩÐĸĸ");
	check_folds(L"\u00a0\u2028\u2029\u202f\u3000‐‑−！Ａｚ～", L"     ---!Az~");
	check_folds(L"。「」、・ーアツッヲン", L"｡｢｣､･ｰｱﾂｯｦﾝ");
	check_folds(L"éßβЖЗУИьρυ°ガ", L"éßβЖЗУИьρυ°ガ");
}

TEST(every_value, "folding and stand-ins are consistent for every value")
{
	static const u32 beyond[] = { 0x10410, 0x100e9, 0x110000, 0x80000041, 0xffffffff };

	for (u32 ch = 0; ch < UNICODE_END; ch++) {
		u32 folded = vfd_char_fold(ch);
		char standin = vfd_char_standin(ch);

		check(ch, vfd_char_fold(folded) == folded);
		check(ch, folded == ch || (ch > 0x7f && is_drawn(ch)));
		check(ch, standin == vfd_char_standin(folded));
		check(ch, !standin || (standin >= ' ' && standin <= '~'));
		check(ch, !vfd_char_base(ch) || standin);
		check(ch, vfd_char_is_blank(ch) == (folded == ' '));
	}
	/* These would match an entry if they were cut to 16 bits. */
	for (const u32 *ch = beyond; ch < beyond + ARRAY_SIZE(beyond); ch++) {
		check(*ch, vfd_char_fold(*ch) == *ch && !is_drawn(*ch) && !vfd_char_standin(*ch));
		check(*ch, !vfd_char_is_zero_width(*ch) && !vfd_char_compose(*ch, 0x301));
		check(*ch, !vfd_char_base(*ch) && !vfd_char_other_case(*ch));
	}
}

TEST(letters_have_standins, "every Latin, Greek, Cyrillic and katakana letter has a stand-in")
{
	check(0, setlocale(LC_CTYPE, "C.UTF-8") && iswalpha(L'ъ'));
	check_letters('A', 0x2af);
	check_letters(0x370, 0x52f);
	check_letters(0x1e00, 0x1fff);
	check_letters(L'ｦ', L'ﾟ');
	for (size_t i = 0; i < ARRAY_SIZE(drawn_letters); i++)
		for (const wchar_t *ch = drawn_letters[i]; *ch; ch++)
			check_letters(*ch, *ch);
}

static void check_standins(const wchar_t *from, const char *to)
{
	for (; *from; from++, to++)
		check(*from, vfd_char_standin(*from) == *to);
}

TEST(standins, "stand-ins are the nearest ASCII")
{
	check_standins(L"a~ ŻółćİıșßÆ", "a~ ZolcIissA");
	check_standins(L"ệỮǅᾅῷάЙёьъҚ", "eUDawaIebbK");
	check_standins(L"€“’…→▶█\u00a0Ａ", "E\"'.>># A");
	for (const wchar_t *ch = L"漢♪½\n\x7f\ue000"; *ch; ch++)
		check(*ch, !vfd_char_standin(*ch));
}

static void check_bases(const wchar_t *from, const wchar_t *to)
{
	for (; *from; from++, to++)
		check(*from, vfd_char_base(*from) == (u32)*to);
}

TEST(bases, "a base lacks one mark, the least telling, and stays in its alphabet")
{
	check_bases(L"éÄłØđħıİșǣ", L"eAlOdhiIsæ");
	check_bases(L"ệổặứựǘ", L"êôăưưü");
	check_bases(L"άόΎἄᾷς", L"αοΥάᾶσ");
	check_bases(L"йЙёїўқҢғұ", L"иИеіукНгү");
	check_bases(L"“’«ʻ", L"\"'<'");
	for (const wchar_t *ch = L"eАЖћөßæœþ€≠ガが漢"; *ch; ch++)
		check(*ch, !vfd_char_base(*ch));
}

TEST(cases, "other cases agree with the C library, and signs have none")
{
	check(0, setlocale(LC_CTYPE, "C.UTF-8"));
	for (u32 ch = 0xa0; ch < UNICODE_END; ch++) {
		u32 ours = vfd_char_other_case(ch);
		u32 theirs = iswupper(ch) ? towlower(ch) : towupper(ch);

		check(ch, !ours || ours == theirs);
		if (theirs != ch && is_drawn(ch) && is_drawn(theirs) && ch < 0x1f00 &&
		    (towlower(theirs) == ch || towupper(theirs) == ch))
			check(ch, ours);
	}
	for (const wchar_t *ch = L"µ\u2126\u212aßıİ€ア"; *ch; ch++)
		check(*ch, !vfd_char_other_case(*ch));
}

TEST(voiced_kana, "a voiced kana has neither the dots nor the stand-in of its plain one")
{
	unsigned int count = 0;

	for (u32 plain = L'ぁ'; plain <= L'ヾ'; plain++) {
		for (u32 mark = 0x3099; mark <= 0x309a; mark++) {
			u32 ch = vfd_char_compose(plain, mark);

			if (!ch)
				continue;
			check(ch, is_drawn(ch) && vfd_char_fold(ch) != vfd_char_fold(plain));
			check(ch, !vfd_char_base(ch));
			check(ch, vfd_char_standin(ch) != vfd_char_standin(plain));
			count++;
		}
	}
	expect(count == 58);
}

TEST(zero_width, "marks and format characters take no cell")
{
	static const u32 none[] = {
		0x80, 0x9f, 0xad, 0x300, 0x36f, 0x488, 0x200b, 0x200d, 0x202e, 0x2060, 0x20e3,
		0x3099, 0xfe00, 0xfe0f, 0xfeff, 0xe0001, 0xe007f, 0xe0100, 0xe01ef,
	};
	static const u32 one[] = {
		' ', '~', 0xa0, 0xac, 0xae, 0x2ff, 0x370, 0x200a, 0x2010, 0x309b, 0xe000, 0xff9e,
		REPLACEMENT, 0x1f600, 0xe01f0,
	};

	for (size_t i = 0; i < ARRAY_SIZE(none); i++)
		check(none[i], vfd_char_is_zero_width(none[i]));
	for (size_t i = 0; i < ARRAY_SIZE(one); i++)
		check(one[i], !vfd_char_is_zero_width(one[i]));
}

TEST(composition, "marks join their letters")
{
	static const u32 cases[][3] = {
		{ 'e', 0x301, L'é' }, { 'Z', 0x307, L'Ż' }, { 's', 0x326, L'ș' },
		{ L'ẹ', 0x302, L'ệ' }, { L'α', 0x301, 0x3ac }, { L'ϊ', 0x301, 0x390 },
		{ L'и', 0x306, L'й' }, { L'е', 0x308, L'ё' }, { '=', 0x338, L'≠' },
		{ L'カ', 0x3099, L'ガ' }, { L'ハ', 0x309a, L'パ' }, { '<', 0x338, L'≮' },
		{ 'q', 0x301, 0 }, { 'e', 'e', 0 }, { 'e', 0x10301, 0 }, { 0, 0, 0 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++)
		check(cases[i][0], vfd_char_compose(cases[i][0], cases[i][1]) == cases[i][2]);
}

TEST(cp1252, "Windows-1252 agrees with iconv")
{
	for (u32 byte = 0x80; byte <= 0xff; byte++)
		check(byte, vfd_char_from_cp1252(byte) ==
			    (iconv_char("CP1252", byte) ?: REPLACEMENT));
}
