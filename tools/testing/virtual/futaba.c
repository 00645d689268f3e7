// SPDX-License-Identifier: GPL-2.0
/* The commands of Futaba's modules, against section 2 of their datasheets. */
#include "bench.h"

static const char light_8[] = "e0 07; e4 f0; e8", light_16[] = "e0 0f; e4 f0; e8";

TEST(power_on, "Futaba: it starts dark and blank, and wants its digits and dimming first")
{
	start(8_MD_06INKM);
	after("20 'a' 00", "", 2);
	expect(glass()->digits == 16 && !glass()->brightness);
	send("e4 f0; e8");
	faulted(SEQUENCE);
	shows("a");
	start(16_SD_13GINK);
	send("e0 0f; e8");
	faulted(SEQUENCE);
}

TEST(characters, "Futaba: DCRAM has 24 addresses, from either end of the glass")
{
	start(8_MD_06INKM);
	send(light_8);
	after("26 'abc'", "      ab", -1);
	after("37 'de'", "e     ab", 1);
	send("38 'f'");
	faulted(RANGE);
	start(16_SD_13GINK, .reversed = true);
	send(light_16);
	after("20 'ab'", "              ba", 13);
}

TEST(light, "Futaba: dimming, digits, off, stand-by and the forbidden all on")
{
	static const __u8 levels[][2] = {
		{ 0, 0 }, { 1, 1 }, { 120, 50 }, { 240, 100 }, { 255, 100 },
	};
	char script[8];

	start(8_MD_06INKM);
	send(light_8);
	for (unsigned int i = 0; i < COUNT(levels); i++) {
		sprintf(script, "e4 %x", levels[i][0]);
		send(script);
		check(i, glass()->brightness == levels[i][1]);
	}
	after("20 'abcd'; ea", "", 4);
	after("e8; ed", "", 4);
	after("ec", "abcd", 4);
	send("e9");
	faulted(CODE);
	shows("████████");
	send("e8; e0 01");
	faulted(RANGE);
	shows("ab");
	send("e0 87");
	faulted(RANGE);
}

TEST(packets, "Futaba: one whole command a packet, and no URAM")
{
	start(8_MD_06INKM);
	send(light_8);
	ignored("80", CODE);
	ignored("00", CODE);
	ignored("f0", CODE);
	ignored("e4", SEQUENCE);
	ignored("e4 f0 ea", SEQUENCE);
	ignored("40 01 02 03 04", SEQUENCE);
}

TEST(dummy, "readings: Futaba's E8 to EF may have a second byte")
{
	start(8_MD_06INKM);
	send(light_8);
	after("20 'a'; ec ea; e8 00", "a", 1);
	ignored("e8 00 00", SEQUENCE);
	start(8_MD_06INKM, .readings = VMOD_NO_DUMMY_BYTE);
	ignored("ea 00", SEQUENCE);
}

TEST(glyphs, "Futaba: CGRAM has bit 0 at the top, runs on, and changes cells at once")
{
	start(8_MD_06INKM);
	send(light_8);
	send("20 07 00; 47 7f 01 01 00 40 7f 7f 7f 7f 7f");
	expect(has_dots(0, "###.. #.... #.... #.... #.... #.... #...#"));
	after("47 00 00 00 00 00", " █", 2);
	expect(m.count.glyphs == 3);
}

TEST(underline, "Futaba: ADRAM underlines the cells of the 16-SD-13GINK only")
{
	start(16_SD_13GINK);
	send(light_16);
	send("61 01 0e; 20 'abc'");
	expect(!vmod_cell(&m, 0).underline && vmod_cell(&m, 1).underline);
	expect(!vmod_cell(&m, 2).underline && !m.faults.count);
	start(8_MD_06INKM);
	send(light_8);
	send("60 0f");
	expect(!vmod_cell(&m, 0).underline && !m.faults.count);
}

TEST(converter, "Futaba: while EN is low it is dark, but listens")
{
	start(8_MD_06INKM, .en_wired = true);
	send(light_8);
	after("20 'a'", "", 1);
	drive(0, VMOD_PIN_EN, ~0);
	shows("a");
	expect(m.count.cell_changes[0] == 1);
	vmod_release(&m, MS, VMOD_PIN_EN);
	shows("");
}

TEST(roms, "Futaba: the ends of each run in the two ROMs")
{
	start(8_MD_06INKM);
	send(light_8);
	after("20 08 0b 11 15 80 cb cc fa", "▲▶▏█Ç↑↓→", -1);
	start(16_SD_13GINK);
	send(light_16);
	after("20 08 1c 1f 5c 7e 80 8c 97 9c 9f a1 ff", "БЯг\\~дŒяœ█¡ÿ", 12);
}
