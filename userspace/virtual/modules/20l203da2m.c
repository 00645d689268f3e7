// SPDX-License-Identifier: GPL-2.0
/* The 20L203DA2M: 20x2 with marks, on a serial or parallel port. Section 5.2. */
#include "../internal.h"

enum {
	DIM = 0x04, BS = 0x08, HT = 0x09, CR = 0x0d, ALD = 0x0f, DP = 0x10, DC = 0x17,
	TON = 0x18, TOF = 0x19, TFF = 0x1a, UDF = 0x1b, DUF = 0x1c, FC = 0x1d, FA = 0x1e,
	RST = 0x1f,
};

#define SLOTS	16

static const __u8 dim_data[] = { 0x00, 0x20, 0x40, 0x60, 0x80, 0xff };
static const __u8 cursor_data[] = {
	[VMOD_CURSOR_OFF] = 0x00, [VMOD_CURSOR_ON] = 0xff, [VMOD_CURSOR_BLINK] = 0x88,
};

static void initialise(struct vmod *m)
{
	struct vmod_state *s = &m->state;

	vmod_blank(m, 0, m->cells);
	put_flag(m, F_ALL_ON | F_PENDING, false);
	s->position = reads_as(m, VMOD_RST_HOMES) ? 0 : m->config.columns - 1;
	s->cursor = VMOD_CURSOR_OFF;
	s->level = 100;
	s->marks = 0;
	s->table = m->config.font_jumpers ? VMOD_TABLE_EUROPEAN : VMOD_TABLE_KATAKANA;
}

static void power_on(struct vmod *m)
{
	vmod_forget_glyphs(m);
	initialise(m);
}

/* A character or HT moves right, and either can carry the position past cell 40. */
static void advance(struct vmod *m)
{
	vmod_step(m, 1);
	if (!m->state.position && reads_as(m, VMOD_WRAP_CLEARS))
		put_flag(m, F_PENDING, true);
}

static void print(struct vmod *m, __u64 cell)
{
	struct vmod_state *s = &m->state;
	unsigned int position = s->position;

	if (has_flag(m, F_PENDING))
		vmod_clear_screen(m);
	put_flag(m, F_PENDING, false);
	put_cell(m, position, cell);
	s->position = position;
	advance(m);
}

/* Returns the index of @data in @table, or -1 after recording a fault. */
static int look_up(struct vmod *m, const __u8 *table, int count, __u8 data, const char *text)
{
	while (count--)
		if (table[count] == data)
			return count;
	vmod_fault(m, VMOD_FAULT_RANGE, text, data);
	return -1;
}

/* Marks are numbered like the cells of the lower row. */
static void mark(struct vmod *m, __u8 position, bool on)
{
	unsigned int column = position - m->config.columns;

	if (column >= m->config.columns)
		vmod_fault(m, VMOD_FAULT_RANGE, "TON or TOF outside the lower row", position);
	else if (on)
		m->state.marks |= 1ULL << column;
	else
		m->state.marks &= ~(1ULL << column);
}

static bool is_slot(struct vmod *m, __u8 slot)
{
	if (slot >= SLOTS)
		vmod_fault(m, VMOD_FAULT_RANGE, "UDF or DUF beyond slot 0F", slot);
	return slot < SLOTS;
}

static void define(struct vmod *m, __u8 slot, const __u8 *pattern)
{
	m->state.glyph[slot] = vmod_udf_dots(pattern);
	m->count.glyphs++;
	if (reads_as(m, VMOD_GLYPH_CHANGES_CELLS))
		vmod_redraw_glyph(m, slot, m->state.glyph[slot]);
}

static unsigned int length_of(__u8 code)
{
	switch (code) {
	case UDF:
		return 7;
	case DIM: case DP: case DC: case TON: case TOF: case DUF:
		return 2;
	default:
		return 1;
	}
}

static void execute(struct vmod *m, const __u8 *command)
{
	struct vmod_state *s = &m->state;
	__u8 code = command[0], data = command[1];
	int index;

	switch (code) {
	case DIM:
		index = look_up(m, dim_data, sizeof(dim_data), data, "DIM with no such level");
		if (index >= 0)
			s->level = 20 * index;
		break;
	case BS:
		vmod_rub_out(m);
		break;
	case HT:
		advance(m);
		break;
	case CR:
		vmod_clear_screen(m);
		put_flag(m, F_PENDING, false);
		break;
	case ALD:
		put_flag(m, F_ALL_ON, true);
		s->level = 100;
		break;
	case DP:
		vmod_display_position(m, data);
		break;
	case DC:
		index = look_up(m, cursor_data, sizeof(cursor_data), data, "DC with no such mode");
		if (index >= 0)
			s->cursor = index;
		break;
	case TON:
	case TOF:
		mark(m, data, code == TON);
		break;
	case TFF:
		s->marks = 0;
		break;
	case UDF:
		if (is_slot(m, data))
			define(m, data, command + 2);
		break;
	case DUF:
		if (is_slot(m, data))
			print(m, vmod_glyph_cell(s->glyph[data], data));
		break;
	case FC:
	case FA:
		vmod_select_font(m, code == FA ? VMOD_TABLE_EUROPEAN : VMOD_TABLE_KATAKANA);
		break;
	case RST:
		if (reads_as(m, VMOD_RST_FORGETS_GLYPHS))
			vmod_forget_glyphs(m);
		initialise(m);
		m->count.resets++;
		break;
	default:
		if (code >= ' ')
			print(m, vmod_rom_cell(m, code));
		else
			vmod_fault(m, VMOD_FAULT_CODE, "an undefined control code", code);
	}
}

static void input(struct vmod *m, unsigned int byte)
{
	struct vmod_state *s = &m->state;

	s->command[s->received++] = byte;
	if (s->received < length_of(s->command[0]))
		return;
	execute(m, s->command);
	end_command(m);

	/* 5.2.7 (1): the steady cursor eliminates the character that it lands on. */
	if (s->cursor == VMOD_CURSOR_ON)
		vmod_blank(m, s->position, 1);
}

static void meddle(struct vmod *m, __u32 *seed)
{
	static const __u8 unfinished[] = { DIM, DP, DC, TON, TOF, DUF, UDF, UDF, UDF };
	unsigned int columns = m->config.columns, i;

	for (i = 0; i < SLOTS; i++) {
		VMOD_FEED(m, UDF, i);
		vmod_feed_random(m, seed, 5, 0x00, 0xff);
	}
	VMOD_FEED(m, DP, 0, vmod_random(seed, 2) ? FA : FC, DUF, 1);
	vmod_feed_random(m, seed, m->cells - 1, '!', 0xff);
	if (vmod_random(seed, 4))
		VMOD_FEED(m, DP, vmod_random(seed, m->cells));
	for (i = 0; i < 4; i++)
		VMOD_FEED(m, TON, columns + vmod_random(seed, columns));
	VMOD_FEED(m, DC, cursor_data[vmod_random(seed, sizeof(cursor_data))]);
	VMOD_FEED(m, DIM, dim_data[vmod_random(seed, sizeof(dim_data))]);
	if (!vmod_random(seed, 3))
		VMOD_FEED(m, ALD);
	if (vmod_random(seed, 3)) {
		__u8 code = unfinished[vmod_random(seed, sizeof(unfinished))];

		VMOD_FEED(m, code);
		vmod_feed_random(m, seed, vmod_random(seed, length_of(code) - 1), 0, SLOTS - 1);
	}
}

const struct vmod_ops vmod_20l203da2m = {
	.name = "20L203DA2M",
	.columns = 20,
	.rows = 2,
	.any_size = true,
	.font_jumpers = 2,
	.wirings = 1 << VMOD_UART | 1 << VMOD_PARALLEL,
	.readings = VMOD_RST_HOMES | VMOD_WRAP_CLEARS | VMOD_RST_FORGETS_GLYPHS |
		    VMOD_FONT_CHANGES_CELLS | VMOD_GLYPH_CHANGES_CELLS | VMOD_CLEAR_CLEARS_MARKS,
	.pins = VMOD_PIN_RST | VMOD_PIN_TEST,
	.bauds = { 9600, 4800, 2400, 1200 },
	.exec_ns = 350 * VMOD_US,
	.wait_ns = 20,
	.reset_pulse_ns = 2 * VMOD_US,
	.power_on = power_on,
	.input = input,
	.meddle = meddle,
};
