// SPDX-License-Identifier: GPL-2.0
/*
 * ROM tables: font, encoding and country.
 *
 * Boot: -d tools/rig/sim/dts/five.dts
 */
#include "lib/fixture.h"

#define REPLACEMENT	0xfffd
#define SOFT_HYPHEN	0xad

/* The first of the model's tables from @table on, or VMOD_TABLES. */
static enum vmod_table table_from(struct display *d, enum vmod_table table)
{
	while (table < VMOD_TABLES && !strstr(facts(d)->fonts, vmod_table_name(table)))
		table++;
	return table;
}

/* The driver trusts a few codes less, such as all of CP864's upper half that CP437 lacks. */
static __u32 known_char(struct display *d, enum vmod_table table, unsigned int code)
{
	enum vmod_model model = d->glass.model;

	if ((table == VMOD_TABLE_CP864 && code >= 0x80 && code != 0xfe) ||
	    (model == VMOD_20S401DA1 && (code == 0x7f || (code >= 0x94 && code <= 0xa0))) ||
	    (model == VMOD_20S401DA1 && table == VMOD_TABLE_KATAKANA && code >= 0xe0) ||
	    (model == VMOD_8_MD_06INKM && (code == 0xae || code == 0xaf)) ||
	    (model == VMOD_16_SD_13GINK && code == SOFT_HYPHEN))
		return 0;
	return vmod_rom_char(d->glass.model, table, 0, code);
}

static bool shows_code(struct display *d, int cell, enum vmod_table table, unsigned int code)
{
	const struct vmod_cell *seen = &d->glass.cell[cell];
	__u32 ch = vmod_rom_char(d->glass.model, table, 0, code);

	if (ch ? seen->dots == dots_of(ch) :
		 seen->kind == VMOD_CELL_UNKNOWN && seen->code == code && seen->table == table)
		return true;
	return complain("%s, %#x: the cell has %#x of %s, of kind %d", vmod_table_name(table), code,
			seen->code, vmod_table_name(seen->table), seen->kind);
}

static bool codes_arrive(struct display *d, enum vmod_table table)
{
	unsigned int columns = facts(d)->columns;
	bool good = true;

	for (unsigned int first = ' '; first <= 0xff; first += columns) {
		char bytes[VMOD_MAX_CELLS] = "", chars[SIM_TEXT_SIZE], *end = chars;

		for (unsigned int code = first; code < first + columns && code <= 0xff; code++) {
			bytes[code - first] = code;
			end = put_char(end, known_char(d, table, code) ?: REPLACEMENT);
		}
		put(d, bytes);
		good &= reads(d, chars);
		for (unsigned int i = 0; bytes[i]; i++)
			good &= shows_code(d, i, table, first + i);
	}
	return good;
}

/* Where 16 slots replace codes and fewer are spare, some rare characters are drawn. */
static bool gave_up_its_code(struct display *d, __u64 dots)
{
	const __u16 *ch = d->glass.model == VMOD_20S207DA4 ? u"ÿ₧ƒ≠∞≡" :
			  d->glass.model == VMOD_20S401DA1 ? u"ð÷þ" : u"";

	for (; *ch; ch++)
		if (dots == dots_of(*ch))
			return true;
	return false;
}

static bool is_from_rom(struct display *d, unsigned int count)
{
	const struct vmod_cell *cell = look(d)->cell;

	for (unsigned int i = 0; i < count; i++)
		if (cell[i].kind > VMOD_CELL_SHAPELESS && !gave_up_its_code(d, cell[i].dots))
			return complain("cell %u is of kind %d", i, cell[i].kind);
	return true;
}

/* A row's worth of the characters from *@code on. Returns how many. */
static unsigned int next_chars(struct display *d, enum vmod_table table, unsigned int *code,
			       char *text)
{
	unsigned int count = 0;

	for (; *code <= 0xff && count < d->glass.columns; ++*code) {
		__u32 ch = known_char(d, table, *code);

		if (ch && ch != SOFT_HYPHEN) {
			text = put_char(text, ch);
			count++;
		}
	}
	return count;
}

DISPLAYS(fonts, ANY_SIZE);

DISPLAY_TEST(fonts, each_table_is_selected_at_once)
{
	for (int other = 0; other < 2; other++) {
		display_unbind(d);
		ASSERT_TRUE(faultless(d));
		sim(d, "readings %d", other ? 0 : VMOD_ALL_READINGS);
		display_bind(d);

		put(d, "é Ж ｶ ~");
		for (int table = 0; (table = table_from(d, table)) < VMOD_TABLES; table++) {
			attr_set(d, "font", "%s", vmod_table_name(table));
			EXPECT_TRUE(attr_is(d, "font", vmod_table_name(table)));
			EXPECT_EQ(look(d)->table, table);
			EXPECT_TRUE(holds(d, "é Ж ｶ ~"));
		}
	}
}

DISPLAY_TEST(fonts, every_known_character_comes_from_the_rom)
{
	for (int table = 0; (table = table_from(d, table)) < VMOD_TABLES; table++) {
		unsigned int code = ' ', count;
		char text[SIM_TEXT_SIZE];

		attr_set(d, "font", "%s", vmod_table_name(table));
		while ((count = next_chars(d, table, &code, text))) {
			put(d, text);
			EXPECT_TRUE(holds(d, text));
			EXPECT_TRUE(is_from_rom(d, count)) TH_LOG("%s", text);
		}
	}
}

DISPLAY_TEST(fonts, rom_bytes_are_codes)
{
	attr_set(d, "encoding", "rom");

	/* Nothing tells the driver which ROM an LCD has. */
	if (!facts(d)->backlit)
		EXPECT_TRUE(codes_arrive(d, look(d)->table)) TH_LOG("under auto");
	for (int table = 0; (table = table_from(d, table)) < VMOD_TABLES; table++) {
		attr_set(d, "font", "%s", vmod_table_name(table));
		EXPECT_TRUE(codes_arrive(d, table));
	}
}

DISPLAY_TEST(fonts, rom_bytes_leave_controls_and_escapes_alone)
{
	attr_set(d, "encoding", "rom");
	EXPECT_TRUE(gives(d, "abc\b\020\037" CSI "1;5Hd\r\n", "ab  d"));
	put(d, "\377\376");
	EXPECT_EQ(look(d)->cell[1].code, 0xfe);
}

DISPLAYS(switching, "da4-1200");

DISPLAY_TEST(switching, auto_takes_the_table_that_serves)
{
	const char *kana = "ｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄ";
	const char *cyrillic = "БГДЖЗИЙЛПУФЦЧШЩЪЫЭЮЯ";

	for (int i = 0; i < 2; i++) {
		EXPECT_TRUE(gives(d, kana, kana));
		EXPECT_TRUE(gives(d, cyrillic, cyrillic));
	}

	/* Twenty letters do not fit in sixteen slots. */
	attr_set(d, "font", "katakana");
	EXPECT_FALSE(shows_quietly(d, cyrillic));
	EXPECT_TRUE(reads(d, cyrillic));
	attr_set(d, "font", "auto");
	EXPECT_TRUE(shows(d, cyrillic));
}

DISPLAYS(pole, "da13-9600");

DISPLAY_TEST(pole, auto_mixes_code_pages)
{
	const char *text = "Жизнь żółć ψυχή ãõø";

	EXPECT_TRUE(gives(d, text, text));
	EXPECT_TRUE(is_from_rom(d, 19));
}

DISPLAY_TEST(pole, each_country_arrives)
{
	static const char * const sets[][2] = {
		{ "usa", "#$@[\\]^`{|}~" },
		{ "france", "#$à°ç§^`éùè¨" },
		{ "germany", "#$§ÄÖÜ^`äöüß" },
		{ "uk", "£$@[\\]^`{|}~" },
		{ "denmark1", "#$@ÆØÅ^`æøå~" },
		{ "sweden", "#¤ÉÄÖÅÜéäöåü" },
		{ "italy", "#$@°\\é^ùàòèì" },
		{ "spain", "₧$@¡Ñ¿^`¨ñ}~" },
		{ "japan", "#$@[¥]^`{|}~" },
		{ "norway", "#¤ÉÆØÅÜéæøåü" },
		{ "denmark2", "#$ÉÆØÅÜéæøåü" },
	};
	const char *ascii = sets[0][1];

	for (int i = 0; i < ARRAY_SIZE(sets); i++) {
		attr_set(d, "encoding", "rom");
		attr_set(d, "country", "%s", sets[i][0]);
		EXPECT_TRUE(gives(d, ascii, sets[i][1]));
		EXPECT_EQ(look(d)->country, i);

		/* UTF-8 means what it says, in any country. */
		attr_set(d, "encoding", "utf-8");
		EXPECT_TRUE(gives(d, ascii, ascii));
	}
}

TEST_HARNESS_MAIN
