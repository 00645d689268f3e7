// SPDX-License-Identifier: GPL-2.0
/*
 * What the modules with an HD44780's instructions have in common, by sections 5 and 6 of
 * the 20T202DA1J's datasheet. Each module implements its own brightness.
 */
#include "hd44780.h"

/* In 4-bit mode the command holds the first half's byte, and what kind it was. */
enum { AT_VALUE, AT_KIND };
enum { KIND_RS = 1, KIND_READ = 2 };

#define LINE		40	/* DD-RAM bytes in a line */
#define SECOND_LINE	0x40
#define HOME_NS		(1520 * VMOD_US)

static unsigned int ddram_index(unsigned int address)
{
	return address & SECOND_LINE ? address - SECOND_LINE + LINE : address;
}

/* Most glass of 16x1 is wired as 8x2, with the second line beside the first. */
static unsigned int run_length(const struct vmod *m)
{
	bool halves = m->config.model == VMOD_HD44780 && m->cells == 16 && m->config.rows == 1 &&
		      !m->config.single_run;

	return halves ? 8 : m->config.columns;
}

/* The cell that shows a DD-RAM address, or -1. Rows 3 and 4 continue rows 1 and 2. */
static int cell_of(const struct vmod *m, unsigned int address)
{
	unsigned int column = (ddram_index(address) + LINE - m->state.shift) % LINE;
	unsigned int run = address / SECOND_LINE + column / run_length(m) * 2;
	unsigned int cell = run * run_length(m) + column % run_length(m);

	return cell < m->cells ? (int)cell : -1;
}

int vmod_hd44780_cursor_cell(const struct vmod *m)
{
	unsigned int address = m->state.position;

	if (has_flag(m, F_IN_CGRAM) || ((address & SECOND_LINE) && has_flag(m, F_ONE_LINE)))
		return -1;
	return cell_of(m, address);
}

/* Table 11: bit 4 of the eighth row lights the cursor's dot, so it too must be written. */
static __u64 glyph_cell(const struct vmod *m, __u8 code)
{
	const struct vmod_state *s = &m->state;
	unsigned int first = code % 8 * 8;
	__u64 glyph = vmod_dots_of_rows(s->cgram + first);

	if (s->cgram[first + 7] & 0x10 && m->config.model != VMOD_HD44780)
		glyph |= CELL_UNDERLINE;
	if ((~s->cgram_written >> first) & 0xff)
		glyph |= CELL_UNWRITTEN;
	return vmod_glyph_cell(glyph, code);
}

static void draw_cell(struct vmod *m, unsigned int cell)
{
	unsigned int columns = run_length(m), row = cell / columns;
	unsigned int column = (row / 2 * columns + cell % columns + m->state.shift) % LINE;
	__u8 code = m->state.ddram[row % 2 * LINE + column];
	__u64 value = code < 0x10 ? glyph_cell(m, code) : vmod_rom_cell(m, code);

	put_cell(m, cell, row % 2 && has_flag(m, F_ONE_LINE) ? value | CELL_HIDDEN : value);
}

void vmod_hd44780_draw(struct vmod *m)
{
	unsigned int i;

	for (i = 0; i < m->cells; i++)
		draw_cell(m, i);
}

void vmod_hd44780_power_on(struct vmod *m)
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
	vmod_hd44780_draw(m);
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
		int cell = cell_of(m, address);

		s->ddram[ddram_index(address)] = byte;
		if (has_flag(m, F_ENTRY_SHIFT))
			shift_display(m, up);
		else if (cell >= 0)
			draw_cell(m, cell);
	}
	move_address(m, up);
	put_flag(m, F_READABLE, false);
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
		put_flag(m, F_FOUR_BIT, !(byte & FUNCTION_IF));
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
		vmod_hd44780_draw(m);
	} else {
		vmod_fault(m, VMOD_FAULT_CODE, "code 00 is undefined", byte);
	}
}

void vmod_hd44780_become_busy(struct vmod *m, __u64 ns)
{
	if (!reads_as(m, VMOD_BUSY_AS_HD44780) && m->config.model != VMOD_HD44780)
		return;
	if (reads_as(m, VMOD_SLOW_OSCILLATOR))
		ns = (__u32)ns / 19 * 27;
	m->port.busy_ns = m->now_ns + ns;
	if (has_registers(&m->config))
		m->port.ready_ns = m->port.busy_ns;
}

void vmod_hd44780_execute(struct vmod *m, unsigned int word)
{
	if (has_flag(m, F_FRESH) && !is_function_set(word))
		vmod_fault(m, VMOD_FAULT_SEQUENCE, "Function Set must come first", word & 0xff);
	put_flag(m, F_FRESH, false);

	if (word & INPUT_RS)
		write_data(m, word);
	else
		instruction(m, word);
	vmod_hd44780_become_busy(m, word && word < ENTRY_MODE ? HOME_NS : EXEC_NS);
}

void vmod_hd44780_set_lines(struct vmod *m, unsigned int function_set)
{
	bool one_line = !(function_set & FUNCTION_N);

	if (one_line != has_flag(m, F_ONE_LINE)) {
		put_flag(m, F_ONE_LINE, one_line);
		vmod_hd44780_draw(m);
	}
}

static void first_half(struct vmod *m, __u8 kind, __u8 value)
{
	m->state.command[AT_VALUE] = value;
	m->state.command[AT_KIND] = kind;
	m->state.received = 1;
}

/* End a byte of two nibbles. Returns the value that first_half() has stored. */
static __u8 second_half(struct vmod *m, __u8 kind)
{
	__u8 value = m->state.command[AT_VALUE];

	if (kind != m->state.command[AT_KIND])
		vmod_fault(m, VMOD_FAULT_SEQUENCE, "two nibbles differ in RS or direction", kind);
	end_command(m);
	return value;
}

int vmod_hd44780_strobe(struct vmod *m, unsigned int value)
{
	bool rs = value & INPUT_RS;
	__u8 bus = value & 0xff;

	if (m->config.four_lines)
		bus = (bus & 0x0f) << 4 | (m->config.low_lines_high ? 0x0f : 0x00);

	if (has_flag(m, F_FOUR_BIT)) {
		if (!m->state.received) {
			first_half(m, rs, bus & 0xf0);
			return -1;
		}
		bus = (second_half(m, rs) & 0xf0) | bus >> 4;
	}
	m->count.bytes++;
	return bus | (value & INPUT_RS);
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

/* Answer one read strobe. Returns the levels of the data lines that are wired. */
__u8 vmod_hd44780_read(struct vmod *m, bool rs, bool busy)
{
	__u8 bus, kind = KIND_READ | (rs ? KIND_RS : 0);

	if (has_flag(m, F_UNPOWERED) || !has_registers(&m->config)) {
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
		vmod_hd44780_become_busy(m, EXEC_NS);
		vmod_settle(m);
	}
	return m->config.four_lines ? bus >> 4 : bus;
}

void vmod_hd44780_meddle(struct vmod *m, __u32 *seed)
{
	unsigned int i;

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
