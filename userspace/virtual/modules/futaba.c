// SPDX-License-Identifier: GPL-2.0
/*
 * Futaba's 8-MD-06INKM (8x1) and 16-SD-13GINK (16x1), on a board whose EN starts
 * the converter. They take one command in each 3-wire packet. Section 2 of either
 * datasheet.
 *
 * The 16-SD-13GINK's datasheet draws address 0 at the right, where drivers that
 * ran on real boards have it at the left. vmod_config.reversed gives the former.
 */
#include "../internal.h"

/*
 * The commands below DIGITS have an address in their low five bits, and the others have
 * two flags.
 */
enum {
	DCRAM = 0x20, CGRAM = 0x40, ADRAM = 0x60, DIGITS = 0xe0, DIMMING = 0xe4, LIGHT = 0xe8,
	STAND_BY = 0xec,
};

enum { LIGHT_LS = 0x02, LIGHT_HS = 0x01, STAND_BY_ST = 0x01, DIGITS_UV = 0x80, ADRAM_AD1 = 0x01 };

#define ADDRESSES	24
#define SLOTS		8
#define FULL_DUTY	240

static __u8 command_of(__u8 code)
{
	return code & (code < DIGITS ? 0xe0 : 0xfc);
}

static void draw(struct vmod *m, unsigned int address)
{
	const struct vmod_state *s = &m->state;
	__u8 code = s->dcram[address];
	__u64 cell;

	if (address >= m->cells)
		return;
	cell = code < SLOTS ? vmod_glyph_cell(s->pattern[code], code) : vmod_rom_cell(m, code);
	if (m->config.model == VMOD_16_SD_13GINK && (s->adram[address] & ADRAM_AD1))
		cell |= CELL_UNDERLINE;
	put_cell(m, cell_at(m, address), address < s->digits ? cell : cell | CELL_HIDDEN);
}

static void draw_all(struct vmod *m)
{
	unsigned int i;

	for (i = 0; i < m->cells; i++)
		draw(m, i);
}

/* Table 3. Unlike other modules, these clear their glyphs at power-on. */
static void power_on(struct vmod *m)
{
	memset(m->state.dcram, ' ', sizeof(m->state.dcram));
	m->state.digits = 16;
	m->state.level = 0;
	put_flag(m, F_DARK | F_FRESH, true);
}

static void set_light(struct vmod *m, __u8 code)
{
	put_flag(m, F_ALL_ON, code & LIGHT_HS);
	put_flag(m, F_DARK, code == (LIGHT | LIGHT_LS));
	if (code & LIGHT_HS)
		vmod_fault(m, VMOD_FAULT_CODE, "all lights on, which is forbidden", code);
	else if (code == LIGHT && (has_flag(m, F_FRESH) || m->state.digits != m->config.columns))
		vmod_fault(m, VMOD_FAULT_SEQUENCE, "lit before digits and dimming were set", code);
}

static void first_byte(struct vmod *m, __u8 code)
{
	switch (command_of(code)) {
	case DCRAM:
	case ADRAM:
		m->state.position = code & 0x1f;
		vmod_in_range(m, m->state.position, 0, ADDRESSES - 1, "an address beyond 17");
		break;
	case LIGHT:
		set_light(m, code);
		break;
	case STAND_BY:
		put_flag(m, F_STAND_BY, code & STAND_BY_ST);
		break;
	case CGRAM:
	case DIGITS:
	case DIMMING:
		break;
	default:
		vmod_fault(m, VMOD_FAULT_CODE, "URAM, or an undefined command", code);
	}
}

static void write_ram(struct vmod *m, __u8 *ram, __u8 byte)
{
	struct vmod_state *s = &m->state;

	if (s->position >= ADDRESSES)
		return;
	ram[s->position] = byte;
	draw(m, s->position);
	s->position = (s->position + 1) % ADDRESSES;
}

/* Five columns count as one datum. The next slot follows. */
static void write_column(struct vmod *m, __u8 bits)
{
	struct vmod_state *s = &m->state;
	unsigned int slot = s->command[0] % SLOTS;

	s->command[s->received++] = bits;
	if (s->received <= 5)
		return;
	s->pattern[slot] = vmod_column_dots(s->command + 1, true);
	draw_all(m);
	m->count.glyphs++;
	s->command[0] = CGRAM | (slot + 1) % SLOTS;
	s->received = 1;
}

/* Take the argument of DIGITS or a later command. Returns whether that command may have one. */
static bool set_register(struct vmod *m, __u8 command, __u8 byte)
{
	struct vmod_state *s = &m->state;

	if (command == DIGITS) {
		s->digits = 1 + byte % 16;
		draw_all(m);
		if (s->digits != m->config.columns || (byte & DIGITS_UV))
			vmod_fault(m, VMOD_FAULT_RANGE, "not this glass's display timing", byte);
	} else if (command == DIMMING) {
		/* Round to the nearest percent, but never down to 0, which means dark. */
		s->level = byte >= FULL_DUTY ? 100 : (100 * byte + FULL_DUTY / 2) / FULL_DUTY;
		s->level += byte && !s->level;
		put_flag(m, F_FRESH, false);
	}
	return command == DIGITS || command == DIMMING ||
	       ((command == LIGHT || command == STAND_BY) && !reads_as(m, VMOD_NO_DUMMY_BYTE));
}

static void input(struct vmod *m, unsigned int byte)
{
	struct vmod_state *s = &m->state;
	__u8 command = command_of(s->command[0]);

	if (!vmod_in_packet(m, byte))
		return;
	if (!s->received) {
		s->command[s->received++] = byte;
		first_byte(m, byte);
	} else if (command == DCRAM || command == ADRAM) {
		write_ram(m, command == DCRAM ? s->dcram : s->adram, byte);
	} else if (command == CGRAM) {
		write_column(m, byte);
	} else {
		if (s->received > 1 || !set_register(m, command, byte))
			vmod_fault(m, VMOD_FAULT_SEQUENCE, "a second command in one packet", byte);
		s->received = 2;
	}
}

static void end_packet(struct vmod *m)
{
	const struct vmod_state *s = &m->state;
	__u8 command = command_of(s->command[0]);

	if (command == CGRAM && s->received > 1)
		vmod_fault(m, VMOD_FAULT_SEQUENCE, "a packet ends within a glyph", s->received - 1);
	if ((command == DIGITS || command == DIMMING) && s->received == 1)
		vmod_fault(m, VMOD_FAULT_SEQUENCE, "a packet ends before its argument", command);
}

/* The rise of /CS ends any command, so an earlier program cannot have left half of one. */
static void meddle(struct vmod *m, __u32 *seed)
{
	vmod_feed_packet(m, seed, CGRAM, 5 * SLOTS, 0x7f);
	vmod_feed_packet(m, seed, DCRAM, ADDRESSES, 0x7f);
	vmod_feed_packet(m, seed, ADRAM, vmod_random(seed, ADDRESSES), 0x0f);
	vmod_feed_packet(m, seed, DIGITS, 1, 0x0f);
	vmod_feed_packet(m, seed, DIMMING, 1, 0xff);
	vmod_feed_packet(m, seed, LIGHT | vmod_random(seed, 3), 0, 0);
	vmod_feed_packet(m, seed, STAND_BY | !vmod_random(seed, 4), 0, 0);
}

/* From the datasheet's table "Timing condition". */
static const struct vmod_3wire three_wire = {
	.cycle = 2000, .width = 700, .data = 300,
	.cs_setup = 1000, .cs_hold = 1000, .cs_gap = 1000, .byte_gap = 2000,
	.end_packet = end_packet,
};

#define FUTABA(model, width, reset_us) {		\
	.name = model,					\
	.columns = width,				\
	.rows = 1,					\
	.most_columns = 16,				\
	.font_jumpers = 1,				\
	.wirings = 1 << VMOD_3WIRE,			\
	.readings = VMOD_NO_DUMMY_BYTE,			\
	.pins = VMOD_PIN_RST | VMOD_PIN_EN,		\
	.reset_pulse_ns = (reset_us) * VMOD_US,		\
	.start_ns = 2 * VMOD_MS,			\
	.three_wire = &three_wire,			\
	.power_on = power_on,				\
	.input = input,					\
	.meddle = meddle,				\
}

const struct vmod_ops vmod_8_md_06inkm = FUTABA("8-MD-06INKM", 8, 10);
const struct vmod_ops vmod_16_sd_13gink = FUTABA("16-SD-13GINK", 16, 15);
