// SPDX-License-Identifier: GPL-2.0
/*
 * The 20S401DA1: 20x4, on a serial or parallel port. Section 5.2 describes its
 * moves as if it had one line, so a "line" here is each row, or the whole screen.
 */
#include "../internal.h"

enum {
	BS = 0x08, HT = 0x09, LF = 0x0a, CH = 0x0c, CR = 0x0d, CLR = 0x0e, DC1 = 0x11, DC2 = 0x12,
	DC3 = 0x13, DC4 = 0x14, DC5 = 0x15, DC6 = 0x16, DC7 = 0x17, CT0 = 0x18, CT1 = 0x19,
	ESC = 0x1b,
};

/* After ESC */
enum { UDF = 'C', DP = 'H', RST = 'I', DIM = 'L', BSC = 'T' };

/* The values of vmod_state.mode after DC1, DC2 and DC3. */
enum { WRAPS, STAYS, SCROLLS };

static bool is_control(__u8 code)
{
	return (code >= BS && code <= LF) || (code >= CH && code <= CLR) ||
	       (code >= DC1 && code <= CT1) || code == ESC;
}

/* RST does this too. The datasheet does not say that it clears the glyphs. */
static void power_on(struct vmod *m)
{
	struct vmod_state *s = &m->state;

	vmod_clear_screen(m);
	s->mode = WRAPS;
	s->cursor = VMOD_CURSOR_OFF;
	s->level = 100;
	s->table = m->config.font_jumpers ? VMOD_TABLE_KATAKANA : VMOD_TABLE_EUROPEAN;
}

static unsigned int line_start(const struct vmod *m)
{
	return reads_as(m, VMOD_ROWS_WRAP_ALONE) ? row_start(m) : 0;
}

static unsigned int line_length(const struct vmod *m)
{
	return reads_as(m, VMOD_ROWS_WRAP_ALONE) ? m->config.columns : m->cells;
}

static bool is_at_line_end(const struct vmod *m)
{
	return m->state.position == line_start(m) + line_length(m) - 1;
}

/* HT, and the move after a character. */
static void move_right(struct vmod *m)
{
	if (!is_at_line_end(m))
		m->state.position++;
	else if (m->state.mode == WRAPS)
		m->state.position = line_start(m);
}

static void scroll_at_line_end(struct vmod *m)
{
	if (m->state.mode == SCROLLS && is_at_line_end(m))
		vmod_shift(m, line_start(m), line_length(m), true);
}

static void print(struct vmod *m, __u8 code)
{
	scroll_at_line_end(m);
	put_cell(m, m->state.position, vmod_code_cell(m, code));
	move_right(m);
}

static void single_byte(struct vmod *m, __u8 code)
{
	struct vmod_state *s = &m->state;

	switch (code) {
	case BS:
		s->position -= s->position != line_start(m);
		break;
	case HT:
		scroll_at_line_end(m);
		move_right(m);
		break;
	case LF:
		if (reads_as(m, VMOD_LF_CLEARS))
			vmod_blank(m, 0, m->cells);
		else
			vmod_step(m, m->config.columns);
		break;
	case CH:
		s->position = 0;
		break;
	case CR:
		s->position = reads_as(m, VMOD_LF_CLEARS) ? 0 : row_start(m);
		break;
	case CLR:
		vmod_blank(m, 0, m->cells);
		break;
	case DC1 ... DC3:
		if (s->mode == SCROLLS && code != DC3 && is_at_line_end(m))
			s->position = line_start(m);
		s->mode = WRAPS + code - DC1;
		break;
	case DC4 ... DC7:
		s->cursor = code == DC5 ? VMOD_CURSOR_BLINK : VMOD_CURSOR_OFF;
		break;
	case CT0:
	case CT1:
		vmod_select_font(m, code == CT0 ? VMOD_TABLE_EUROPEAN : VMOD_TABLE_KATAKANA);
		break;
	default:
		vmod_fault(m, VMOD_FAULT_CODE, "an undefined control code", code);
	}
}

/* Table 12.1: the dots row by row, from bit 0 of the first byte. */
static __u64 udf_dots(const __u8 *pattern)
{
	__u64 dots = 0;
	unsigned int i;

	for (i = 0; i < 35; i++)
		dots = dots << 1 | ((pattern[i / 8] >> i % 8) & 1);
	return dots;
}

static void escape(struct vmod *m, __u8 code, const __u8 *data)
{
	struct vmod_state *s = &m->state;

	switch (code) {
	case UDF:
		if (is_control(*data))
			vmod_fault(m, VMOD_FAULT_GLYPH_ON_CONTROL, "a glyph on a control code",
				   *data);
		vmod_replace_code(m, *data, udf_dots(data + 1));
		break;
	case DP:
		/* The datasheet says that other positions are ignored, so they are no fault. */
		if (*data < m->cells)
			s->position = *data;
		break;
	case DIM:
		s->level = 25 + 25 * (*data >> 6);
		break;
	case BSC:
		/* The cursor's rate is not simulated. */
		break;
	case RST:
		while (reads_as(m, VMOD_RST_FORGETS_GLYPHS) && s->glyphs)
			vmod_drop_glyph(m, 0);
		power_on(m);
		m->count.resets++;
		break;
	default:
		vmod_fault(m, VMOD_FAULT_CODE, "an undefined code after ESC", code);
	}
}

/* The length of an escape sequence, including its ESC. */
static unsigned int length_of(__u8 code)
{
	return code == UDF ? 8 : code == DP || code == DIM || code == BSC ? 3 : 2;
}

static void input(struct vmod *m, unsigned int byte)
{
	struct vmod_state *s = &m->state;

	/* 5.2.16: a control code that has a glyph loses its function. */
	if (!s->received && (byte >= ' ' || vmod_find_glyph(m, byte) >= 0)) {
		print(m, byte);
	} else if (!s->received && byte != ESC) {
		single_byte(m, byte);
	} else {
		s->command[s->received++] = byte;
		if (s->received < length_of(s->command[1]))
			return;
		escape(m, s->command[1], s->command + 2);
		end_command(m);
	}
	vmod_redraw_blanks(m);
}

static void meddle(struct vmod *m, __u32 *seed)
{
	static const __u8 unfinished[] = { DIM, DP, BSC, UDF, UDF };
	unsigned int strays = vmod_random(seed, 2 * VMOD_COUNT(m->state.glyph)), cell;

	while (strays--) {
		VMOD_FEED(m, ESC, UDF, (vmod_random(seed, 2) ? 'A' : 'a') + strays % 26);
		vmod_feed_random(m, seed, 5, 0x01, 0xff);
	}
	vmod_feed_random(m, seed, 1, CT0, CT1);
	for (cell = 0; cell < m->cells; cell++)
		VMOD_FEED(m, ESC, DP, cell, '!' + vmod_random(seed, 0xdf));
	VMOD_FEED(m, ESC, DP, vmod_random(seed, m->cells));
	VMOD_FEED(m, ESC, DIM, vmod_random(seed, 0x100));
	vmod_feed_random(m, seed, 1, DC1, DC3);
	vmod_feed_random(m, seed, 1, DC4, DC5);
	if (vmod_random(seed, 3))
		VMOD_FEED(m, ESC);
	if (m->state.received && vmod_random(seed, 4)) {
		__u8 code = unfinished[vmod_random(seed, sizeof(unfinished))];

		VMOD_FEED(m, code);
		vmod_feed_random(m, seed, vmod_random(seed, length_of(code) - 2), 'a', 'z');
	}
}

const struct vmod_ops vmod_20s401da1 = {
	.name = "20S401DA1",
	.columns = 20,
	.rows = 4,
	.font_jumpers = 2,
	.has_parity = true,
	.wirings = 1 << VMOD_UART | 1 << VMOD_PARALLEL,
	.readings = VMOD_RST_FORGETS_GLYPHS | VMOD_REDEFINE_RENEWS | VMOD_FONT_CHANGES_CELLS |
		    VMOD_GLYPH_CHANGES_CELLS | VMOD_ROWS_WRAP_ALONE | VMOD_LF_CLEARS |
		    VMOD_SLOW_SERIAL | VMOD_TWO_STOP_BITS,
	.bauds = { 19200, 9600, 4800, 2400, 1200, 600, 300 },
	.exec_ns = 750 * VMOD_US,
	.wait_ns = 50,
	.power_on = power_on,
	.input = input,
	.meddle = meddle,
};
