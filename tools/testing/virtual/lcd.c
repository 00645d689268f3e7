// SPDX-License-Identifier: GPL-2.0
/* The plain LCD, and the expanders in front of it. */
#include "bench.h"

#define BYTE_NS	(90 * US)

TEST(layouts, "LCD: rows start where the size says, and a 16x1 is two halves")
{
	start(HD44780, .columns = 16, .rows = 4);
	after("38 0c 'a' c0 'b' 90 'c' d0 'd'", "a|b|c|d", 49);
	start(HD44780, .columns = 16, .rows = 1);
	after("38 0c 'abcdefghX' c0 'i'", "abcdefghi", 9);
	start(HD44780, .columns = 16, .rows = 1, .single_run = true);
	after("30 0c 'abcdefghi'", "abcdefghi", 9);
}

TEST(one_line, "LCD: it powers up with one line, and the second row is then dark")
{
	start(HD44780);
	send("0c 'a'");
	expect(glass()->one_line && vmod_shows(&m, 0, 'a'));
}

TEST(masks, "LCD: its two ROMs differ at backslash and above ASCII")
{
	start(HD44780);
	after("38 0c +5c +7e +e4", "¥→µ", 3);
	start(HD44780, .font_jumpers = 1);
	after("38 0c +5c +7e +e4", "\\~ä", 3);
}

TEST(eighth_row, "LCD: a glyph has an eighth row")
{
	start(HD44780);
	send("38 0c 40 +0 +0 +0 +0 +0 +0 +0 +15 80 +0");
	expect(!glass()->cell[0].dots && glass()->cell[0].eighth_row == 0x15);
}

TEST(rom_rows, "LCD: A02's letters stand a row lower than A00's, whose block fills the cell")
{
	start(HD44780);
	send("38 0c '_' +ff");
	expect(vmod_cell_row(&glass()->cell[0], 6) && !vmod_cell_row(&glass()->cell[0], 7));
	expect(vmod_cell_row(&glass()->cell[1], 0) && vmod_cell_row(&glass()->cell[1], 7));
	start(HD44780, .font_jumpers = 1);
	send("38 0c '_'");
	expect(!vmod_cell_row(&glass()->cell[0], 6) && vmod_cell_row(&glass()->cell[0], 7));
}

/* A transfer of these bytes, at 100 kHz. */
#define transfer(...)	transfer_bytes((__u8 []){ __VA_ARGS__ }, sizeof((__u8 []){ __VA_ARGS__ }))

static bool transfer_bytes(const __u8 *bytes, unsigned int count)
{
	bool acked = vmod_i2c_start(&m, m.now_ns + BYTE_NS);

	while (acked && count--)
		acked = vmod_i2c_write(&m, m.now_ns + BYTE_NS, *bytes++);
	return acked;
}

static const struct pin_map {
	enum vmod_board board;
	__u8 rs, e, db4, light;
} maps[] = {
	{ VMOD_PCF8574, 0x01, 0x04, 4, 0x08 }, { VMOD_LCM1602, 0x01, 0x04, 4, 0x00 },
	{ VMOD_MJKDZ, 0x40, 0x10, 0, 0x00 }, { VMOD_LCDXIO, 0x10, 0x40, 0, 0x00 },
	{ VMOD_MCP23008, 0x02, 0x04, 3, 0x80 },
};

/* As most libraries do it: a transfer for the data, one for E up, and one for E down. */
static void send_nibbles(const struct pin_map *map, bool rs, const char *digits)
{
	for (; *digits; digits++) {
		__u8 pins = (*digits - '0') << map->db4 | (rs ? map->rs : 0) | map->light;

		for (int i = 0; i < 3; i++) {
			if (map->board == VMOD_MCP23008)
				expect(transfer(0x09, pins | (i == 1 ? map->e : 0)));
			else
				expect(transfer(pins | (i == 1 ? map->e : 0)));
		}
		vmod_advance(&m, m.now_ns + 5 * MS);
	}
}

TEST(boards, "expanders: each board's pins lead where its makers say")
{
	for (const struct pin_map *map = maps; map < maps + COUNT(maps); map++) {
		start(HD44780, .board = map->board);
		if (map->board == VMOD_MCP23008)
			transfer(0x00, 0x00);
		else
			transfer(0xff & ~map->e);
		send_nibbles(map, false, "3332280<01");
		send_nibbles(map, true, "4869");
		shows("Hi");
		check(map->board, !glass()->unlit);
	}
}

TEST(registers, "MCP23008: its pins start as inputs, and the address advances unless told not to")
{
	start(HD44780, .board = VMOD_MCP23008);
	transfer(0x09, 0x80);
	expect(glass()->unlit);
	transfer(0x00, 0x00, 0xff);
	transfer(0x00);
	expect(vmod_i2c_start(&m, m.now_ns) && !vmod_i2c_read(&m, m.now_ns) && !glass()->unlit);

	transfer(0x05, 0x20);
	transfer(0x09, 0x80, 0x80, 0x00);
	expect(glass()->unlit && !m.faults.count);
	transfer(0x0b);
	faulted(RANGE);
}

TEST(acknowledges, "expanders: a byte that is not acknowledged has no effect")
{
	start(HD44780, .board = VMOD_PCF8574);
	transfer(0xfb);
	vmod_nack(&m, 2);
	expect(!transfer(0x00) && !glass()->unlit);
	expect(transfer(0x00) && glass()->unlit);
	vmod_power(&m, m.now_ns, false);
	expect(!transfer(0x00) && m.count.i2c_bytes == 7);
}
