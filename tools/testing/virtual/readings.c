// SPDX-License-Identifier: GPL-2.0
/* Each place where a datasheet can be read in two ways gives two screens. */
#include "bench.h"

#define BLOCK_UDF	"ff ff ff ff ff "
#define BAR_UDF		"84 21 08 42 00 "

static const struct {
	enum vmod_model model;
	enum vmod_reading reading;
	const char *script, *without, *with;
} cases[] = {
	{ VMOD_20L203DA2M, VMOD_RST_HOMES, "1f 'a'", "   a", "a" },
	{ VMOD_20L203DA2M, VMOD_WRAP_CLEARS, "0d 'abcdefghi'", "ibcd|efgh", "i" },
	{ VMOD_20L203DA2M, VMOD_WRAP_CLEARS, "0d 'abcdefgh' 10 00 'i'", "ibcd|efgh", "ibcd|efgh" },
	{ VMOD_20L203DA2M, VMOD_WRAP_CLEARS, "0d 'abcdefg' 09 'i'", "ibcd|efg", "i" },
	{ VMOD_20L203DA2M, VMOD_WRAP_CLEARS, "0d 'ab' 10 07 09 09 'i'", "ai", " i" },
	{ VMOD_20L203DA2M, VMOD_WRAP_CLEARS, "0d 'ab' 10 00 08 09 'i'", "ib", "i" },
	{ VMOD_20L203DA2M, VMOD_GLYPH_CHANGES_CELLS,
	  "0d 1b 00 " BLOCK_UDF "1c 00 1b 00 " BAR_UDF, "█", "▏" },
	{ VMOD_20L203DA2M, VMOD_FONT_CHANGES_CELLS, "0d 'a' 1e 'b' 1d", "ab", "ab" },
	{ VMOD_20S207DA4, VMOD_DC6_SHIFTS_LATE, "16 'abcde'", "cde", "bcde" },
	{ VMOD_20S207DA4, VMOD_FONT_CHANGES_CELLS, "b1 19", "β", "ｱ" },
	{ VMOD_20S207DA4, VMOD_GLYPH_CHANGES_CELLS, "'ab' 1b 'a' " BLOCK_UDF, "ab", "█b" },
	{ VMOD_20L203DA13, VMOD_GLYPH_CHANGES_CELLS,
	  "1b '%' 01 1b '&' 01 'aa' 01 7f 'a' 1b '&' 01 'aa' 02 7f 7f", "▏", "▍" },
	{ VMOD_20L203DA13, VMOD_COUNTRY_CHANGES_CELLS, "'[' 1b 'R' 02", "[", "Ä" },
	{ VMOD_20L203DA13, VMOD_MD3_SHIFTS_BOTH,
	  "'abcdefgh' 1f 03 1f 0d 'x'", "bcdx|efgh", "bcdx|fgh" },
	{ VMOD_20L203DA13, VMOD_FIFTH_GLYPH_EVICTS,
	  "1b '%' 01 1b '&' 01 'ae' 01 7f 00 00 00 02 7f 7f 'ae'", "▏e", "a▍" },
	{ VMOD_20S401DA1, VMOD_ROWS_WRAP_ALONE, "'abcde'", "abcd|e", "ebcd" },
	{ VMOD_20S401DA1, VMOD_ROWS_WRAP_ALONE, "1b 'H' 04 08 'a'", "   a", "|a" },
	{ VMOD_20S401DA1, VMOD_ROWS_WRAP_ALONE, "13 'abcde'", "abcd|e", "c de" },
	{ VMOD_20S401DA1, VMOD_LF_CLEARS, "'a' 0a 'b'", "a| b", " b" },
	{ VMOD_20S401DA1, VMOD_LF_CLEARS, "1b 'H' 0a 0d 'a'", "||a", "a" },
	{ VMOD_20S401DA1, VMOD_FONT_CHANGES_CELLS, "b1 19", "±", "ｱ" },
	{ VMOD_20S401DA1, VMOD_GLYPH_CHANGES_CELLS, "'ab' 1b 'Ca' " BLOCK_UDF, "ab", "█b" },
	{ VMOD_20S401DA1, VMOD_RST_FORGETS_GLYPHS, "1b 'Ca' " BLOCK_UDF "1b 'Ia'", "█", "a" },
	{ VMOD_ESCPOS, VMOD_FONT_CHANGES_CELLS, "d5 1b 't' 13", "╒", "€" },
	{ VMOD_ESCPOS, VMOD_ROWS_WRAP_ALONE, "'abcde'", "abcd|e", "ebcd" },
	{ VMOD_ESCPOS, VMOD_GLYPH_CHANGES_CELLS,
	  "1b '%' 01 1b '&' 01 'aa' 05 7f 0 0 0 0 'a' 1b '&' 01 'aa' 05 " BLOCK_UDF, "▏", "█" },
};

TEST(screens, "readings: wrapping, shifting, fonts and glyphs give either screen")
{
	for (unsigned int i = 0; i < 2 * COUNT(cases); i++) {
		typeof(*cases) *c = &cases[i / 2];
		bool with = i % 2;

		start_with((struct vmod_config){
			.model = c->model, .readings = with ? c->reading : 0, .columns = 4,
		});
		send(c->script);
		shows(with ? c->with : c->without);
		check(i, vmod_readings_of(c->model) & c->reading);
	}
}

TEST(font_switch, "readings: FC may change the 20L203DA2M's cells")
{
	for (int with = 0; with < 2; with++) {
		start(20L203DA2M, .readings = with ? VMOD_FONT_CHANGES_CELLS : 0);
		send("0d 1e b1 1d");
		check(with, vmod_shows(&m, 0, u'ｱ') == with);
	}
}

TEST(forgetting, "readings: RST may forget the 20L203DA2M's glyphs")
{
	for (int with = 0; with < 2; with++) {
		start(20L203DA2M, .readings = with ? VMOD_RST_FORGETS_GLYPHS : 0);
		send("1b 00 " BLOCK_UDF "1f 0d 1c 00");
		if (with)
			faulted(UNDEFINED_GLYPH);
		else
			shows("█");
	}
}

TEST(renewal, "readings: a glyph that is defined again may become the 20S207DA4's newest")
{
	for (int with = 0; with < 2; with++) {
		start(20S207DA4, .readings = with ? VMOD_REDEFINE_RENEWS : 0);
		for (const char *code = "abcdefghijklmnopaq"; *code; code++) {
			vmod_bytes(&m, (__u8[]){ 0x1b, *code }, 2);
			send(BLOCK_UDF);
		}
		after("'ab'", with ? "█b" : "a█", 2);
	}
}

TEST(marks, "readings: clearing the screen may clear the marks")
{
	for (int with = 0; with < 2; with++) {
		start(20L203DA2M, .readings = with ? VMOD_CLEAR_CLEARS_MARKS : 0);
		send("18 14 0d");
		check(with, glass()->marks == !with);
		start(20L203DA13, .readings = with ? VMOD_CLEAR_CLEARS_MARKS : 0);
		send("1f '#' 01 01 0c");
		check(with, glass()->marks == !with);
	}
}

TEST(stop_bits, "readings: the 20S401DA1 may miss a byte that follows one stop bit")
{
	for (int with = 0; with < 2; with++) {
		start(20S401DA1, .baud = 9600, .readings = with ? VMOD_TWO_STOP_BITS : 0);
		vmod_uart_byte(&m, 10 * MS, 'a', 9600, VMOD_PARITY_NONE);
		vmod_uart_byte(&m, m.now_ns + 1146 * US, 'b', 9600, VMOD_PARITY_NONE);
		vmod_uart_byte(&m, m.now_ns + 1042 * US, 'c', 9600, VMOD_PARITY_NONE);
		if (with)
			faulted(FORMAT);
		shows(with ? "ab" : "abc");
	}
}

static void pulse_e(__u64 after_ns, __u32 levels)
{
	drive(after_ns, VMOD_PIN_DATA | VMOD_PIN_RS, levels);
	drive(US, VMOD_PIN_E, VMOD_PIN_E);
	drive(US, VMOD_PIN_E, 0);
}

TEST(slow_ones, "readings: a Noritake's address may take 500 us, and an LCD's character 58")
{
	for (int with = 0; with < 2; with++) {
		start(CU20025, .readings = with ? VMOD_SLOW_ADDRESS : 0);
		pulse_e(MS, 0x85);
		pulse_e(400 * US, VMOD_PIN_RS | 'a');
		check(with, m.faults.of_kind[VMOD_FAULT_BUSY] == (__u32)with);

		start(HD44780, .readings = with ? VMOD_SLOW_OSCILLATOR : 0);
		pulse_e(MS, VMOD_PIN_RS | 'a');
		pulse_e(48 * US, VMOD_PIN_RS | 'b');
		check(with, m.faults.of_kind[VMOD_FAULT_BUSY] == (__u32)with);
	}
}
