// SPDX-License-Identifier: GPL-2.0
/* The 20T202DA1J: 20x2, with the instructions of an HD44780. Sections 5 and 6. */
#include "internal.h"

/* The top set bit names an instruction. */
enum {
	CLEAR = 0x01, HOME = 0x02, ENTRY_MODE = 0x04, DISPLAY = 0x08, SHIFT = 0x10,
	FUNCTION_SET = 0x20, SET_CGRAM = 0x40, SET_DDRAM = 0x80,
};

/* Their bits, by the datasheet's names. */
enum {
	ENTRY_ID = 0x02, ENTRY_S = 0x01, DISPLAY_D = 0x04, DISPLAY_C = 0x02, DISPLAY_B = 0x01,
	SHIFT_SC = 0x08, SHIFT_RL = 0x04, FUNCTION_IF = 0x10, FUNCTION_N = 0x08,
	FUNCTION_BR = 0x03, BUSY_FLAG = 0x80,
};

/* In 4-bit mode the command holds the first half's byte, and what kind it was. */
enum { AT_VALUE, AT_KIND };
enum { KIND_RS = 1, KIND_READ = 2 };

#define LINE		40	/* DD-RAM bytes in a line */
#define SECOND_LINE	0x40
#define EXEC_NS		(37 * VMOD_US)
#define HOME_NS		(1520 * VMOD_US)

static unsigned int ddram_index(unsigned int address)
{
	return address & SECOND_LINE ? address - SECOND_LINE + LINE : address;
}

static int cursor_cell(const struct vmod *m)
{
	const struct vmod_state *s = &m->state;
	unsigned int column = (ddram_index(s->position) + LINE - s->shift) % LINE;
	bool lower = s->position & SECOND_LINE;

	if (has_flag(m, F_IN_CGRAM) || column >= m->config.columns ||
	    (lower && has_flag(m, F_ONE_LINE)))
		return -1;
	return lower * m->config.columns + column;
}

/* Table 11: bit 4 of the eighth row lights the cursor's dot, so it too must be written. */
static __u64 glyph_cell(const struct vmod *m, __u8 code)
{
	const struct vmod_state *s = &m->state;
	unsigned int first = code % 8 * 8;
	__u64 glyph = vmod_dots_of_rows(s->cgram + first);

	if (s->cgram[first + 7] & 0x10)
		glyph |= CELL_UNDERLINE;
	if ((~s->cgram_written >> first) & 0xff)
		glyph |= CELL_UNWRITTEN;
	return vmod_glyph_cell(glyph, code);
}

static void draw_cell(struct vmod *m, unsigned int cell)
{
	unsigned int columns = m->config.columns, row = cell / columns;
	__u8 code = m->state.ddram[row * LINE + (cell % columns + m->state.shift) % LINE];
	__u64 value = code < 0x10 ? glyph_cell(m, code) : vmod_rom_cell(m, code);

	put_cell(m, cell, row && has_flag(m, F_ONE_LINE) ? value | CELL_HIDDEN : value);
}

static void draw_all(struct vmod *m)
{
	unsigned int i;

	for (i = 0; i < m->cells; i++)
		draw_cell(m, i);
}

static void power_on(struct vmod *m)
{
	struct vmod_state *s = &m->state;
	unsigned int i;

	memset(s->ddram, ' ', sizeof(s->ddram));
	for (i = 0; i < sizeof(s->cgram); i++)
		s->cgram[i] = vmod_ram_noise(m, i) & 0xff;
	put_flag(m, F_DARK | F_FRESH, true);
}

static void move_address(struct vmod *m, bool up)
{
	struct vmod_state *s = &m->state;
	unsigned int index;

	if (has_flag(m, F_IN_CGRAM)) {
		s->position = (s->position + (up ? 1 : 63)) % 64;
		return;
	}
	index = (ddram_index(s->position) + (up ? 1 : 2 * LINE - 1)) % (2 * LINE);
	s->position = index < LINE ? index : index - LINE + SECOND_LINE;
}

static void shift_display(struct vmod *m, bool left)
{
	m->state.shift = (m->state.shift + (left ? 1 : LINE - 1)) % LINE;
	draw_all(m);
}

static void set_address(struct vmod *m, unsigned int address, bool in_cgram)
{
	m->state.position = address;
	put_flag(m, F_IN_CGRAM, in_cgram);
	put_flag(m, F_READABLE, true);
}

static void write_data(struct vmod *m, __u8 byte)
{
	struct vmod_state *s = &m->state;
	bool up = !has_flag(m, F_DECREMENT);
	unsigned int address = s->position;

	if (has_flag(m, F_IN_CGRAM)) {
		__u8 slot = address / 8;

		s->cgram[address] = byte;
		s->cgram_written |= 1ULL << address;
		m->count.glyphs += address % 8 == 0;
		/* Bit 3 of a code has no effect. */
		vmod_redraw_glyph(m, slot, glyph_cell(m, slot) & CELL_GLYPH_BITS);
		vmod_redraw_glyph(m, slot + 8, glyph_cell(m, slot) & CELL_GLYPH_BITS);
	} else {
		unsigned int column = (ddram_index(address) + LINE - s->shift) % LINE;

		s->ddram[ddram_index(address)] = byte;
		if (has_flag(m, F_ENTRY_SHIFT))
			shift_display(m, up);
		else if (column < m->config.columns)
			draw_cell(m, address / SECOND_LINE * m->config.columns + column);
	}
	move_address(m, up);
	put_flag(m, F_READABLE, false);
}

static void function_set(struct vmod *m, __u8 byte)
{
	bool one_line = !(byte & FUNCTION_N);

	put_flag(m, F_FOUR_BIT, !(byte & FUNCTION_IF));
	m->state.level = 100 - 25 * (byte & FUNCTION_BR);
	if (one_line != has_flag(m, F_ONE_LINE)) {
		put_flag(m, F_ONE_LINE, one_line);
		draw_all(m);
	}
}

static void instruction(struct vmod *m, __u8 byte)
{
	struct vmod_state *s = &m->state;

	if (byte & SET_DDRAM) {
		if (byte % SECOND_LINE < LINE)
			set_address(m, byte - SET_DDRAM, false);
		else
			vmod_fault(m, VMOD_FAULT_RANGE, "no such DD-RAM address", byte);
	} else if (byte & SET_CGRAM) {
		set_address(m, byte - SET_CGRAM, true);
	} else if (byte & FUNCTION_SET) {
		function_set(m, byte);
	} else if (byte & SHIFT) {
		if (byte & SHIFT_SC) {
			shift_display(m, !(byte & SHIFT_RL));
		} else {
			move_address(m, byte & SHIFT_RL);
			put_flag(m, F_READABLE, !has_flag(m, F_IN_CGRAM));
		}
	} else if (byte & DISPLAY) {
		put_flag(m, F_DARK, !(byte & DISPLAY_D));
		s->cursor = byte & DISPLAY_B ? VMOD_CURSOR_BLINK :
			    byte & DISPLAY_C ? VMOD_CURSOR_ON : VMOD_CURSOR_OFF;
	} else if (byte & ENTRY_MODE) {
		put_flag(m, F_DECREMENT, !(byte & ENTRY_ID));
		put_flag(m, F_ENTRY_SHIFT, byte & ENTRY_S);
	} else if (byte) {
		if (byte == CLEAR) {
			memset(s->ddram, ' ', sizeof(s->ddram));
			put_flag(m, F_DECREMENT, false);
		}
		s->position = 0;
		s->shift = 0;
		put_flag(m, F_IN_CGRAM | F_READABLE, false);
		draw_all(m);
	} else {
		vmod_fault(m, VMOD_FAULT_CODE, "code 00 is undefined", byte);
	}
}

static void become_busy(struct vmod *m, __u64 ns)
{
	if (reads_as(m, VMOD_BUSY_AS_HD44780)) {
		m->port.busy_ns = m->now_ns + ns;
		m->port.ready_ns = m->port.busy_ns;
	}
}

static void execute(struct vmod *m, bool rs, __u8 byte)
{
	if (has_flag(m, F_FRESH) && (rs || byte / FUNCTION_SET != 1))
		vmod_fault(m, VMOD_FAULT_SEQUENCE, "Function Set must come first", byte);
	put_flag(m, F_FRESH, false);

	m->count.bytes++;
	if (rs)
		write_data(m, byte);
	else
		instruction(m, byte);
	become_busy(m, !rs && byte && byte < ENTRY_MODE ? HOME_NS : EXEC_NS);
}

static void first_half(struct vmod *m, __u8 kind, __u8 value)
{
	m->state.command[AT_VALUE] = value;
	m->state.command[AT_KIND] = kind;
	m->state.received = 1;
}

/* Returns what the first half left. */
static __u8 second_half(struct vmod *m, __u8 kind)
{
	__u8 value = m->state.command[AT_VALUE];

	if (kind != m->state.command[AT_KIND])
		vmod_fault(m, VMOD_FAULT_SEQUENCE, "two nibbles differ in RS or direction", kind);
	end_command(m);
	return value;
}

static void input(struct vmod *m, unsigned int value)
{
	bool rs = value & INPUT_RS;
	__u8 bus = value & 0xff;

	if (m->config.four_lines)
		bus = (bus & 0x0f) << 4 | (m->config.low_lines_high ? 0x0f : 0x00);

	if (!has_flag(m, F_FOUR_BIT))
		execute(m, rs, bus);
	else if (!m->state.received)
		first_half(m, rs, bus & 0xf0);
	else
		execute(m, rs, (second_half(m, rs) & 0xf0) | bus >> 4);
}

static __u8 read_register(struct vmod *m, bool rs, bool busy)
{
	const struct vmod_state *s = &m->state;

	if (!rs)
		return s->position | (busy ? BUSY_FLAG : 0);

	if (busy)
		vmod_fault(m, VMOD_FAULT_BUSY, "a data read while busy", s->position);
	else if (!has_flag(m, F_READABLE))
		vmod_fault(m, VMOD_FAULT_SEQUENCE, "a data read with no address set", s->position);
	else if (has_flag(m, F_IN_CGRAM))
		return s->cgram[s->position];
	else
		return s->ddram[ddram_index(s->position)];
	return vmod_ram_noise(m, s->position) & 0xff;
}

/* One read strobe. Returns the wired lines. */
__u8 vmod_20t202da1j_read(struct vmod *m, bool rs, bool busy)
{
	__u8 bus, kind = KIND_READ | (rs ? KIND_RS : 0);

	if (has_flag(m, F_UNPOWERED) || m->config.model != VMOD_20T202DA1J) {
		bus = m->config.floats_high ? 0xff : 0x00;
		return m->config.four_lines ? bus >> 4 : bus;
	}

	m->count.reads++;
	if (m->state.received) {
		bus = (second_half(m, kind) & 0x0f) << 4;
		put_flag(m, F_LEFTOVER, false);
	} else {
		bus = read_register(m, rs, busy || m->mishaps.hold_busy);
		if (has_flag(m, F_FOUR_BIT)) {
			first_half(m, kind, bus);
			bus &= 0xf0;
		}
	}

	if (rs && !m->state.received) {
		move_address(m, !has_flag(m, F_DECREMENT));
		become_busy(m, EXEC_NS);
		vmod_settle(m);
	}
	return m->config.four_lines ? bus >> 4 : bus;
}

static void meddle(struct vmod *m, __u32 *seed)
{
	unsigned int i;

	execute(m, false, FUNCTION_SET | vmod_random(seed, FUNCTION_SET));
	instruction(m, SET_CGRAM);
	for (i = 0; i < sizeof(m->state.cgram); i++)
		write_data(m, vmod_random(seed, 0x20));
	instruction(m, SET_DDRAM);
	for (i = 0; i < 2 * LINE + vmod_random(seed, LINE); i++)
		write_data(m, vmod_random(seed, 0x80));
	for (i = vmod_random(seed, 2) * 7; i; i--)
		instruction(m, SHIFT | SHIFT_SC);
	instruction(m, ENTRY_MODE | vmod_random(seed, ENTRY_MODE));
	instruction(m, DISPLAY | vmod_random(seed, DISPLAY));
	if (!vmod_random(seed, 4))
		instruction(m, SET_CGRAM | vmod_random(seed, SET_CGRAM));
	if (has_flag(m, F_FOUR_BIT) && vmod_random(seed, 3)) {
		bool rs = vmod_random(seed, 2);

		first_half(m, rs, vmod_random(seed, 16) << 4);
	}
}

const struct vmod_ops vmod_20t202da1j = {
	.name = "20T202DA1J",
	.columns = 20,
	.rows = 2,
	.font_jumpers = 1,
	.wirings = 1 << VMOD_M68 | 1 << VMOD_I80,
	.readings = VMOD_BUSY_AS_HD44780,
	.pins = VMOD_PIN_RST,
	.reset_pulse_ns = 500,
	.start_ns = 100 * VMOD_US,
	.power_on = power_on,
	.input = input,
	.cursor_cell = cursor_cell,
	.meddle = meddle,
};
