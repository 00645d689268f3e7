// SPDX-License-Identifier: GPL-2.0
/* The 20L203DA13: a 20x2 pole display with marks, on RS-232. Section 5.4. */
#include "escpos.h"

enum { MD2 = 0x02, MD3 = 0x03, BS = 0x08, HT = 0x09, CAN = 0x18 };

#define GLYPHS		4
#define SELF_TEST_NS	(20000 * VMOD_MS)

/* Reset everything but the glyphs, which survive the self-test. */
static void power_on(struct vmod *m)
{
	struct vmod_state *s = &m->state;

	vmod_clear_screen(m);
	put_flag(m, F_DARK | F_USER_SET | F_DESELECTED, false);
	s->mode = MODE_OVERWRITE;
	s->table = VMOD_TABLE_CP437 + m->config.font_jumpers;
	s->country = 0;
	s->blink = 0;
	s->level = 100;
	s->marks = 0;
}

static unsigned int row(const struct vmod *m)
{
	return m->state.position / m->config.columns;
}

static bool shifts_at_right_end(const struct vmod *m)
{
	return m->state.mode == MODE_HORIZONTAL &&
	       m->state.position == row_start(m) + m->config.columns - 1;
}

static void print(struct vmod *m, __u8 code)
{
	struct vmod_state *s = &m->state;
	bool shifts = shifts_at_right_end(m);
	unsigned int i;

	for (i = 0; shifts && i < m->config.rows; i++)
		if (i == row(m) || reads_as(m, VMOD_MD3_SHIFTS_BOTH))
			vmod_shift_row(m, i, true);
	put_cell(m, s->position,
		 has_flag(m, F_USER_SET) ? vmod_code_cell(m, code) : vmod_rom_cell(m, code));
	if (!shifts)
		vmod_next_cell(m);
}

static void move_left(struct vmod *m)
{
	struct vmod_state *s = &m->state;

	if (s->mode == MODE_HORIZONTAL && s->position == row_start(m)) {
		vmod_shift_row(m, row(m), false);
	} else if (s->mode == MODE_VERTICAL && !s->position) {
		vmod_scroll(m, false);
		s->position = m->config.columns - 1;
	} else {
		vmod_step(m, -1);
	}
}

/* LF, or US LF. */
static void move_vertically(struct vmod *m, bool down)
{
	bool at_edge = down ? in_last_row(m) : !row(m);

	if (!at_edge || m->state.mode == MODE_OVERWRITE)
		vmod_step(m, down ? m->config.columns : -m->config.columns);
	else if (m->state.mode == MODE_VERTICAL)
		vmod_scroll(m, down);
}

static void single_byte(struct vmod *m, __u8 code)
{
	struct vmod_state *s = &m->state;

	switch (code) {
	case BS:
		move_left(m);
		break;
	case HT:
		if (shifts_at_right_end(m))
			vmod_shift_row(m, row(m), true);
		else
			vmod_next_cell(m);
		break;
	case LF:
		move_vertically(m, true);
		break;
	case HOM:
		s->position = 0;
		break;
	case CLR:
		vmod_clear_screen(m);
		break;
	case CAN:
		vmod_blank(m, row_start(m), m->config.columns);
		s->position = row_start(m);
		break;
	case CR:
		s->position = row_start(m);
		break;
	default:
		if (code >= ' ')
			print(m, code);
		else
			vmod_fault(m, VMOD_FAULT_CODE, "an undefined control code", code);
	}
}

static void annunciator(struct vmod *m, __u8 on, __u8 column)
{
	__u64 marks;

	if (!vmod_in_range(m, on, 0, 1, "US # neither on nor off") ||
	    !vmod_in_range(m, column, 0, m->config.columns, "US # beyond the last column"))
		return;
	marks = column ? 1ULL << (column - 1) : (1ULL << m->config.columns) - 1;
	m->state.marks = on ? m->state.marks | marks : m->state.marks & ~marks;
}

static void us_command(struct vmod *m, __u8 code, __u8 n, __u8 second)
{
	struct vmod_state *s = &m->state;
	unsigned int columns = m->config.columns;

	switch (code) {
	case MD1:
	case MD2:
	case MD3:
		s->mode = MODE_OVERWRITE + code - MD1;
		break;
	case LF:
		move_vertically(m, false);
		break;
	case CR:
		s->position = row_start(m) + columns - 1;
		break;
	case 'B':
		s->position = m->cells - 1;
		break;
	case '$':
		if (vmod_in_range(m, n, 1, columns, "US $ with no such column") &&
		    vmod_in_range(m, second, 1, m->config.rows, "US $ with no such line"))
			s->position = (second - 1) * columns + n - 1;
		break;
	case 'E':
		put_flag(m, F_DARK, n == 0xff);
		s->blink = n == 0xff ? 0 : n;
		break;
	case 'X':
		if (vmod_in_range(m, n, 1, 4, "US X with no such level"))
			s->level = 20 + 20 * n;
		break;
	case '#':
		annunciator(m, n, second);
		break;
	case '@':
		power_on(m);
		put_flag(m, F_SELF_TEST, true);
		m->test_end_ns = m->now_ns + SELF_TEST_NS;
		break;
	default:
		vmod_fault(m, VMOD_FAULT_CODE, "an undefined code after US", code);
	}
}

static void select_country(struct vmod *m, __u8 country)
{
	unsigned int i;

	m->state.country = country;
	if (!reads_as(m, VMOD_COUNTRY_CHANGES_CELLS))
		return;
	for (i = 0; i < m->cells; i++) {
		__u64 cell = m->state.cell[i];

		if (!cell_is_glyph(cell) && cell_code(cell) < 0x7f)
			put_cell(m, i, vmod_rom_cell(m, cell_code(cell)));
	}
}

static void esc_command(struct vmod *m, __u8 code, __u8 n)
{
	switch (code) {
	case '?':
		if (vmod_in_range(m, n, 0x20, 0x7e, "ESC ? outside 20-7E") &&
		    vmod_find_glyph(m, n) >= 0)
			vmod_drop_glyph(m, vmod_find_glyph(m, n));
		break;
	case 'R':
		if (vmod_in_range(m, n, 0, 10, "ESC R with no such country"))
			select_country(m, n);
		break;
	case 't':
		if (vmod_in_range(m, n, 0, 7, "ESC t with no such table"))
			m->state.table = VMOD_TABLE_CP437 + n;
		break;
	default:
		vmod_escpos_esc(m, code, n);
	}
}

static void define(struct vmod *m, __u8 code, __u64 dots)
{
	bool live = reads_as(m, VMOD_GLYPH_CHANGES_CELLS);

	if (vmod_find_glyph(m, code) < 0 && m->state.glyphs == GLYPHS) {
		if (!reads_as(m, VMOD_FIFTH_GLYPH_EVICTS))
			return;
		if (live)
			vmod_redraw_glyph(m, m->state.glyph_code[0], dots);
		vmod_drop_glyph(m, 0);
	}
	vmod_store_glyph(m, code, dots);
	if (live)
		vmod_redraw_glyph(m, code, dots);
}

static unsigned int length_of(__u8 prefix, __u8 code)
{
	if (prefix == US)
		return code == '$' || code == '#' ? 4 : code == 'E' || code == 'X' ? 3 : 2;
	if (prefix == ESC)
		return code == '%' || code == '?' || code == 'R' || code == '=' ||
		       code == 't' ? 3 : 2;
	return 1;
}

static void input(struct vmod *m, unsigned int byte)
{
	struct vmod_state *s = &m->state;
	const __u8 *command = s->command;

	if (vmod_escpos_is_for_printer(m, byte))
		return;

	s->command[s->received++] = byte;
	if (command[0] == ESC && command[1] == '&') {
		if (!vmod_escpos_definition(m, 0, define))
			return;
	} else if (s->received < length_of(command[0], command[1])) {
		return;
	} else if (command[0] == ESC) {
		esc_command(m, command[1], command[2]);
	} else if (command[0] == US) {
		us_command(m, command[1], command[2], command[3]);
	} else {
		single_byte(m, byte);
	}
	end_command(m);
}

static void meddle(struct vmod *m, __u32 *seed)
{
	static const struct {
		__u8 length, bytes[10];
	} unfinished[] = {
		{ 3, { US, '$', 1 } }, { 3, { US, '#', 1 } }, { 2, { US, 'E' } },
		{ 2, { US, 'X' } }, { 2, { ESC, '=' } }, { 2, { ESC, 't' } },
		{ 10, { ESC, '&', 1, 'e', 'e', 5, 0x55, 0x2a, 0x55, 0x2a } },
	};
	static const __u8 blinks[] = { 0, 0, 40, 0xff };
	unsigned int i;

	for (i = 0; i < GLYPHS; i++) {
		__u8 code = 'a' + vmod_random(seed, 26);

		VMOD_FEED(m, ESC, '&', 1, code, code, 5);
		vmod_feed_random(m, seed, 5, 0x01, 0x7f);
		VMOD_FEED(m, US, '#', 1, 1 + vmod_random(seed, m->config.columns));
	}
	VMOD_FEED(m, ESC, '%', !!vmod_random(seed, 4));
	VMOD_FEED(m, ESC, 'R', vmod_random(seed, 11));
	VMOD_FEED(m, ESC, 't', vmod_random(seed, 8));
	vmod_feed_random(m, seed, m->cells + vmod_random(seed, m->cells), '!', 0xfe);
	VMOD_FEED(m, US, MD1 + vmod_random(seed, 3));
	VMOD_FEED(m, US, 'X', 1 + vmod_random(seed, 4));
	VMOD_FEED(m, US, 'E', blinks[vmod_random(seed, sizeof(blinks))]);
	if (!vmod_random(seed, 4))
		VMOD_FEED(m, ESC, '=', 1);
	if (vmod_random(seed, 3)) {
		i = vmod_random(seed, VMOD_COUNT(unfinished));
		vmod_feed(m, unfinished[i].bytes, 1 + vmod_random(seed, unfinished[i].length));
	}
}

const struct vmod_ops vmod_20l203da13 = {
	.name = "20L203DA13",
	.columns = 20,
	.rows = 2,
	.any_size = true,
	.font_jumpers = 8,
	.has_parity = true,
	.wirings = 1 << VMOD_UART,
	.readings = VMOD_GLYPH_CHANGES_CELLS | VMOD_COUNTRY_CHANGES_CELLS | VMOD_MD3_SHIFTS_BOTH |
		    VMOD_FIFTH_GLYPH_EVICTS | VMOD_CLEAR_CLEARS_MARKS,
	.bauds = { 9600, 4800, 2400, 19200 },
	.power_on = power_on,
	.input = input,
	.meddle = meddle,
};
