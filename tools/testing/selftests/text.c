// SPDX-License-Identifier: GPL-2.0
/*
 * Decoding: UTF-8, and files as people save them.
 *
 * Boot: -d tools/rig/sim/dts/five.dts
 */
#include "lib/fixture.h"

#define BOM	"\ufeff"

DISPLAYS(files, TWO_ROWS);

DISPLAY_TEST(files, every_way_of_saving_gives_one_screen)
{
	const char *clean = "Grüße, café\n21°C, 9,99 €\n";

	EXPECT_TRUE(gives(d, clean, clean));
	EXPECT_TRUE(gives(d, "Grüße, café\n21°C, 9,99 €", clean));
	EXPECT_TRUE(gives(d, "Grüße, café\r\n21°C, 9,99 €\r\n", clean));
	EXPECT_TRUE(gives(d, BOM "Grüße, café\n21°C, 9,99 €\n", clean));
	EXPECT_TRUE(gives(d, "Gru\u0308ße, cafe\u0301\n21°C, 9,99 €\n", clean));
	EXPECT_TRUE(gives(d, "Gr\374\337e, caf\351\n21\260C, 9,99 \200\n", clean));
	EXPECT_TRUE(gives(d, "Gr\374\337e, caf\351\r\n21\260C, 9,99 \200", clean));
	EXPECT_TRUE(gives(d, BOM "Gru\u0308ße, cafe\u0301\r\n21°C, 9,99 €", clean));
}

DISPLAY_TEST(files, an_accent_joins_the_last_cell_of_a_row)
{
	EXPECT_TRUE(gives(d, "1234567890123456789e\u0301\nlow", "1234567890123456789é\nlow"));
}

DISPLAY_TEST(files, an_everyday_line)
{
	EXPECT_TRUE(gives(d, "Żółć 21°C, 9,99 €\n", "Żółć 21°C, 9,99 €"));
}

DISPLAYS(text, EACH_MODEL);

DISPLAY_TEST(text, all_of_ascii)
{
	char text[13] = "";

	for (int first = ' '; first <= '~'; first += 12) {
		for (int i = 0; i < 12; i++)
			text[i] = first + i <= '~' ? first + i : '\0';
		EXPECT_TRUE(gives(d, text, text));
	}
}

DISPLAY_TEST(text, scripts_and_symbols)
{
	EXPECT_TRUE(gives(d, "Привет", "Привет"));
	EXPECT_TRUE(gives(d, "Γειά σου", "Γειά σου"));
	EXPECT_TRUE(gives(d, "İğş ș ț", "İğş ș ț"));
	EXPECT_TRUE(gives(d, "ｶﾀｶﾅ", "ｶﾀｶﾅ"));
	EXPECT_TRUE(gives(d, "▶ ⏸ ■ ♪", "▶ ⏸ ■ ♪"));
	EXPECT_TRUE(gives(d, "██▌ ← →", "██▌ ← →"));

	put(d, "カタカナ");
	EXPECT_TRUE(shows(d, "ｶﾀｶﾅ"));
	EXPECT_TRUE(reads(d, "カタカナ"));
}

DISPLAY_TEST(text, what_is_not_utf8_is_windows_1252)
{
	EXPECT_TRUE(gives(d, "\223hi\224 \205", "“hi” …"));
	EXPECT_TRUE(gives(d, "\351t\303\251", "été"));
	EXPECT_TRUE(gives(d, "\342\202x", "â‚x"));
	/* An overlong slash, and a surrogate */
	EXPECT_TRUE(gives(d, "\300\257", "À¯"));
	EXPECT_TRUE(gives(d, "\355\241\243", "í¡£"));
	/* Left unfinished at close */
	EXPECT_TRUE(gives(d, "caf\351", "café"));
	EXPECT_TRUE(gives(d, "\377", "ÿ"));
}

DISPLAY_TEST(text, some_characters_take_no_cell)
{
	EXPECT_TRUE(gives(d, "a" BOM "b\u200bc\u200dd\u2060e", "abcde"));
	EXPECT_TRUE(gives(d, "▶\ufe0f ▶\ufe0e!", "▶ ▶!"));
	EXPECT_TRUE(gives(d, "\u0301a", "a"));
}

DISPLAY_TEST(text, a_character_without_a_shape_takes_one_cell)
{
	put(d, "a漢b😀c");
	EXPECT_TRUE(shows(d, "a?b?c"));
	EXPECT_TRUE(reads(d, "a漢b😀c"));
}

DISPLAY_TEST(text, utf16_is_refused)
{
	static const char files[][7] = { "\377\376h\0i\0", "\376\377\0h\0i" };

	put(d, "kept");
	for (int i = 0; i < ARRAY_SIZE(files); i++) {
		int fd = display_open(d, O_TRUNC);

		EXPECT_EQ(ERRNO_OF(write(fd, files[i], 6)), EILSEQ);
		EXPECT_EQ(ERRNO_OF(write(fd, files[i] + 2, 4)), EILSEQ);
		close(fd);

		fd = display_open(d, O_TRUNC);
		EXPECT_EQ(write(fd, files[i], 1), 1);
		EXPECT_EQ(ERRNO_OF(write(fd, files[i] + 1, 5)), EILSEQ);
		close(fd);

		display_sync(d);
		EXPECT_TRUE(holds(d, "kept"));
	}

	/* Later on, those bytes are letters. */
	EXPECT_TRUE(gives(d, "a\377\376", "aÿþ"));
}

TEST_HARNESS_MAIN
