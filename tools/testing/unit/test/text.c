// SPDX-License-Identifier: GPL-2.0
/*
 * From bytes to characters, and from characters to ROM codes and glyph slots.
 */
#include "../../../../drivers/engine/decode/unicode.h"
#include "common.h"

TEST(not_utf8, "bytes that are not UTF-8 are read as Windows-1252")
{
	examples({ "\200 \223q\224 \244\377\376", "€ “q” ¤ÿþ" },
		 { "\303(\342\202x\360\237\230", "Ã(â‚xðŸ˜" },
		 { "\351\303\251\351\nb", "ééé|b" },
		 { "\300\257\340\200\257", "À¯à€¯" },
		 { "\355\240\200", "í\u00a0€" },
		 { "\364\220\200\200\360\200", "ô\ufffd€€ð€" },
		 { "\303\033[Cx", "Ã x" },
		 { "\377", "ÿ" });
}

TEST(no_cell, "byte-order marks, zero-width characters and variation selectors take no cell")
{
	examples({ "\ufeffa\ufeffb\u200b\u200d\u2060c\u00add\u200ee", "abcde" },
		 { "▶\ufe0f\U000e0100x", "▶x" },
		 { "😀漢x", "😀漢x" });
}

TEST(accents, "a combining accent joins its letter, and no other")
{
	examples({ "Z\u0307o\u0301łc\u0301 и\u0306 α\u0301", "Żółć й ά" },
		 { "u\u0308\u0301", "ǘ" },
		 { "q\u0301x", "qx" },
		 { "\u0301e\n\u0301", "e" },
		 { "e\033[C\033[D\u0301", "e" },
		 { "1234567890123456789e\u0301x", "1234567890123456789é|x" });
}

TEST(utf16, "UTF-16 gets EILSEQ, and changes nothing")
{
	static const char * const marks[] = { "\377\376", "\376\377" };
	struct vfd_writer writer;

	probe(VMOD_20S207DA4);
	put("kept");
	for (unsigned int i = 0; i < 2 * ARRAY_SIZE(marks); i++) {
		const u8 *mark = (const u8 *)marks[i / 2];
		unsigned int split = i & 1;

		vfd_writer_open(&writer, &rig.loop.display, true);
		expect(!vfd_writer_write(&writer, mark, split, rig_ms(&rig)));
		expect(vfd_writer_write(&writer, mark + split, 2 - split, rig_ms(&rig)) == -EILSEQ);
		expect(vfd_writer_write(&writer, (const u8 *)"a", 2, rig_ms(&rig)) == -EILSEQ);
		close_writer(&writer);
		holds("kept");
	}
}

TEST(saved_files, "a file gives the same dots however it was saved")
{
	static const char * const files[] = {
		"Café 3 €\nGrüß Zoë\n",
		"Café 3 €\nGrüß Zoë",
		"Café 3 €\r\nGrüß Zoë\r\n",
		"\ufeffCafé 3 €\r\nGrüß Zoë",
		"Cafe\u0301 3 €\nGru\u0308ß Zoe\u0308\n",
		"Caf\351 3 \200\r\nGr\374\337 Zo\353\r\n",
		"Caf\351 3 \200\nGr\374\337 Zo\353",
		"Café\t3 €\t\t\r\nGrüß Zoë                    ",
		"Café 3 €\r\nGrüß Zoë\r\n\032",
	};

	on_each_module() {
		set("line_overflow", "marquee");
		put(files[0]);
		vmod_clear_counters(&rig.vmod);

		for (unsigned int i = 0; i < ARRAY_SIZE(files); i++) {
			put(files[i]);
			holds(rig.model->rows == 1 ? "Grüß Zoë" :
							    "Café 3 €|Grüß Zoë");
			check(i, !rig.vmod.count.bytes);
		}
	}
}

TEST(every_character, "every character of the font is shown in its shape on every module")
{
	for (enum vmod_model model = 0; model < VMOD_MODELS; model++) {
		unsigned int count = 0;
		char bytes[VFD_UTF8_MAX];
		__u64 dots;

		rig_probe(&rig, &wirings[model], VMOD_ALL_READINGS, 0);
		for (u32 ch = '!'; ch <= U16_MAX; ch++) {
			if (!vmod_char_dots(ch, &dots) || vfd_char_is_zero_width(ch))
				continue;

			expect(!rig_send(&rig, true, bytes, vfd_utf8_encode(ch, bytes)));
			check(ch, rig.loop.view.chars[0] == ch && *verdicts(&rig, 1) == '=');
			count++;
		}
		expect(count > 500);
	}
}

TEST(look_alikes, "ROM characters and look-alikes cost no slot")
{
	on_each_module() {
		put("AАΑ oоο");
		expect(!rig.vmod.count.glyphs);
	}

	on_each_20x2() {
		if (rig.wiring->model == &vfd_20l203da13 || rig.wiring->model == &vfd_escpos)
			continue;
		put("アイウ ｱｲｳ");
		same("=======", verdicts(&rig, 7));
		expect(!rig.vmod.count.glyphs);
	}

	probe(VMOD_20L203DA13);
	put("éąЖλא╬");
	same("======", verdicts(&rig, 6));
	expect(!rig.vmod.count.glyphs);
}

TEST(scarce_slots, "a character that would be ? gets a slot before one that loses an accent")
{
	probe(VMOD_12SS42DA1);
	put("ąćęłńśźż");
	same("========", verdicts(&rig, 8));
	append("♪⏸");
	same("==", verdicts(&rig, 10) + 8);
	expect(!strchr(verdicts(&rig, 10), '?') && strchr(verdicts(&rig, 10), '-'));
}

TEST(giving_way, "a stand-in gives way to the real shape when a slot falls free")
{
	on_each_20x2() {
		if (rig.wiring->model != &vfd_20t202da1j)
			continue;
		put("ąćęłńśźż\n");
		append("č");
		expect(vmod_shows(&rig.vmod, 20, 'c'));
		put("\033[Hx");
		expect(vmod_shows(&rig.vmod, 20, 0x10d));
	}
}

TEST(unknown, "a character with no shape and no stand-in is ?, and reads as itself")
{
	on_each_module() {
		put("a漢\ue003b");
		holds("a漢\ue003b");
		same("=?\?=", verdicts(&rig, 4));
	}
}

#define dots_of(...)	vmod_dots_of_rows((u8 [VFD_GLYPH_ROWS]) { __VA_ARGS__ })

TEST(user_glyphs, "the user's glyphs are defined, printed and redefined in place")
{
	on_each_wiring() {
		if (!rig.model->nr_slots)
			continue;

		put("\033[LG1040e0e0e1f0004;\033[LGFff 01;\033[LGz1f;\001\002\ue001\ue00f");
		holds("\ue001\ue001\ue00f");
		expect(vmod_lit_dots(&rig.vmod, 1) == dots_of(4, 14, 14, 14, 31, 0, 4));
		expect(vmod_lit_dots(&rig.vmod, 2) == dots_of(31, 1));

		put("\033[LG1010204081001021f;");
		holds("\ue001\ue001\ue00f");
		expect(vmod_lit_dots(&rig.vmod, 0) == dots_of(1, 2, 4, 8, 16, 1, 2));
	}
}

TEST(user_glyphs_first, "they get the slots first, and surplus ones show ?")
{
	const char *got;
	char text[32];

	on_each_20x2() {
		put("♥ğ");
		for (unsigned int i = 0; i < VFD_USER_GLYPHS; i++) {
			sprintf(text, "\033[LG%x15%02x;\356\200%c", i, i, 0x80 + i);
			append(text);
		}

		got = verdicts(&rig, 2 + VFD_USER_GLYPHS);
		expect(got[0] != '=' && got[1] == '-');
		for (unsigned int i = 0; i < VFD_USER_GLYPHS; i++)
			check(i, got[2 + i] == (i < rig.model->nr_slots ? '=' : '?'));
	}
}

TEST(hidden_ascii, "the ASCII characters that the 20L203DA13's glyphs hide can still be shown")
{
	probe(VMOD_20L203DA13);
	put("♪`⏸^€~ğ\\");
	same("========", verdicts(&rig, 8));
}

TEST(rom_bytes, "encoding=rom prints every code of every table as it is")
{
	on_each_module() {
		const struct vfd_model *model = rig.model;

		set("encoding", "rom");
		for (unsigned int table = 0; table < model->nr_tables; table++) {
			set("font", model->tables[table]->name);

			for (unsigned int first = ' '; first <= U8_MAX; first += 8) {
				u8 bytes[8];

				for (unsigned int i = 0; i < sizeof(bytes); i++)
					bytes[i] = first + i;
				expect(!rig_send(&rig, true, bytes, sizeof(bytes)));
				same("========", verdicts(&rig, 8));
				for (unsigned int i = 0; i < sizeof(bytes); i++)
					check(first + i, vmod_cell(&rig.vmod, i).code == bytes[i]);
			}
		}
	}
}

TEST(rom_reading, "they read back as their characters, or as U+FFFD, and survive another font")
{
	probe(VMOD_20S207DA4);
	set("encoding", "rom");
	put("\377\376\202\332\n");
	holds("\ufffd\ufffdéБ");
	set("font", "katakana");
	append("\261");
	holds("\ufffd\ufffdéБ|ｱ");
	set("encoding", "utf-8");
	append("≡");
	holds("\ufffd\ufffdéБ|ｱ≡");
}

TEST(countries, "country picks the national set for ROM bytes, and leaves other text alone")
{
	static const char * const names[] = {
		"usa", "france", "germany", "uk", "denmark1", "sweden", "italy", "spain", "japan",
		"norway", "denmark2",
	};
	static const char bytes[] = "#$@[\\]^`{|}~";

	rig_probe(&rig, &wirings[VMOD_20L203DA13], VMOD_ALL_READINGS, 0);
	set("encoding", "rom");
	for (unsigned int country = 0; country < ARRAY_SIZE(names); country++) {
		set("country", names[country]);
		put(bytes);
		expect(rig.vmod.state.country == country);
		same("============", verdicts(&rig, 12));
	}

	set("country", "germany");
	put("[}");
	set("encoding", "utf-8");
	append("[}");
	holds("Äü[}");
	same("====", verdicts(&rig, 4));
}
