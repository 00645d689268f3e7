// SPDX-License-Identifier: GPL-2.0
/* The 12SS42DA1: 12x1, taking one command in each 3-wire packet. Section 5. */
#include "../internal.h"

/* A command's upper nibble. */
enum { DP = 0x10, UDF = 0x20, DIM = 0x50, DLNG = 0x60, ALL = 0x70 };

/* The command holds the packet's first byte and, for UDF, the next column. */
enum { AT_CODE, AT_COLUMN };

#define SLOTS		8
#define ADDRESSES	16	/* the controller has more digits than the glass */
#define ALL_COLUMNS	0x1f

static const __u8 levels[] = { 50, 56, 62, 69, 75, 81, 87, 94 };

static void put_digit(struct vmod *m, unsigned int address, __u64 cell)
{
	put_cell(m, cell_at(m, address),
		 address < m->state.digits ? cell & ~CELL_HIDDEN : cell | CELL_HIDDEN);
}

/* The reset of section 5.3 does not clear the characters, so they start as noise. */
static void power_on(struct vmod *m)
{
	unsigned int i;

	put_flag(m, F_DARK, true);
	m->state.level = levels[0];
	m->state.digits = ADDRESSES;
	vmod_forget_glyphs(m);
	for (i = 0; i < m->cells; i++)
		put_digit(m, i, vmod_ram_noise(m, ADDRESSES + i) |
				(__u64)VMOD_CELL_UNDEFINED << CELL_KIND_SHIFT);
}

static void write_character(struct vmod *m, __u8 code)
{
	struct vmod_state *s = &m->state;

	if (s->position >= m->cells)
		vmod_fault(m, VMOD_FAULT_RANGE, "a character beyond the last digit", code);
	else if (code < SLOTS)
		put_digit(m, s->position, vmod_glyph_cell(s->glyph[code], code));
	else
		put_digit(m, s->position, vmod_rom_cell(m, code));
	s->position = (s->position + 1) % ADDRESSES;
}

/* Bit 0 is the top. After five columns the next slot follows. */
static void write_column(struct vmod *m, __u8 bits)
{
	struct vmod_state *s = &m->state;
	unsigned int slot = s->command[AT_CODE] % SLOTS, x = s->command[AT_COLUMN], y;
	__u8 *written = &s->glyph_code[slot];

	for (y = 0; y < 7; y++) {
		__u64 dot = 1ULL << (34 - 5 * y - x);

		s->glyph[slot] = bits & (1 << y) ? s->glyph[slot] | dot : s->glyph[slot] & ~dot;
	}
	*written |= 1 << x;
	if (*written == ALL_COLUMNS)
		s->glyph[slot] &= ~CELL_UNWRITTEN;
	vmod_redraw_glyph(m, slot, s->glyph[slot]);

	s->command[AT_COLUMN] = (x + 1) % 5;
	if (!s->command[AT_COLUMN]) {
		s->command[AT_CODE] = UDF | (slot + 1) % SLOTS;
		m->count.glyphs++;
	}
}

static void start_command(struct vmod *m, __u8 code)
{
	struct vmod_state *s = &m->state;
	unsigned int i;

	s->command[AT_CODE] = code;
	s->received = 1;

	switch (code & 0xf0) {
	case DP:
		s->position = code - DP;
		if (s->position >= m->cells)
			vmod_fault(m, VMOD_FAULT_RANGE, "DP beyond the last digit", code);
		break;
	case UDF:
		break;
	case DIM:
		s->level = levels[code % 8];
		break;
	case DLNG:
		s->digits = code % 8 ? 8 + code % 8 : ADDRESSES;
		for (i = 0; i < m->cells; i++)
			put_digit(m, i, s->cell[cell_at(m, i)]);
		break;
	case ALL:
		/* This follows the table's hex column, as its binary one is misprinted. */
		put_flag(m, F_DARK, code % 4 == 1);
		put_flag(m, F_ALL_ON, code % 4 >= 2);
		break;
	default:
		vmod_fault(m, VMOD_FAULT_CODE, "a reserved or undefined command", code);
	}
}

static void input(struct vmod *m, unsigned int byte)
{
	__u8 command = m->state.command[AT_CODE] & 0xf0;

	if (!vmod_in_packet(m, byte))
		return;
	if (!m->state.received)
		start_command(m, byte);
	else if (command == DP)
		write_character(m, byte);
	else if (command == UDF)
		write_column(m, byte);
	else
		vmod_fault(m, VMOD_FAULT_SEQUENCE, "a second command in one packet", byte);
}

static void end_packet(struct vmod *m)
{
	__u8 columns = m->state.command[AT_COLUMN];

	if (columns)
		vmod_fault(m, VMOD_FAULT_SEQUENCE, "a packet ends within a glyph", columns);
}

/* The rise of /CS ends any command, so an earlier program cannot have left half of one. */
static void meddle(struct vmod *m, __u32 *seed)
{
	vmod_feed_packet(m, seed, UDF, 5 * SLOTS, 0x7f);
	vmod_feed_packet(m, seed, DP, m->cells, 0x7f);
	vmod_feed_packet(m, seed, DP | vmod_random(seed, m->cells), 0, 0);
	vmod_feed_packet(m, seed, DIM | vmod_random(seed, 8), 0, 0);
	vmod_feed_packet(m, seed, DLNG | vmod_random(seed, 8), 0, 0);
	vmod_feed_packet(m, seed, ALL | vmod_random(seed, 3), 0, 0);
}

/* Section 4.7 */
static const struct vmod_3wire three_wire = {
	.cycle = 1000, .width = 300, .data = 300,
	.cs_setup = 300, .cs_hold = 16000, .cs_gap = 300, .byte_gap = 8000,
	.end_packet = end_packet,
};

const struct vmod_ops vmod_12ss42da1 = {
	.name = "12SS42DA1",
	.columns = 12,
	.rows = 1,
	.most_columns = ADDRESSES,
	.font_jumpers = 1,
	.wirings = 1 << VMOD_3WIRE,
	.three_wire = &three_wire,
	.power_on = power_on,
	.input = input,
	.meddle = meddle,
};
