// SPDX-License-Identifier: GPL-2.0
/* The 20S207DA4: 20x2 with a cursor, on a serial or parallel port. Section 5.2. */
#include "../internal.h"

enum {
	DIM = 0x04, BS = 0x08, HT = 0x09, LF = 0x0a, CR = 0x0d, DP = 0x10, DC1 = 0x11,
	DC2 = 0x12, DC3 = 0x13, DC4 = 0x14, DC5 = 0x15, DC6 = 0x16, FA = 0x18, FB = 0x19,
	UDF = 0x1b, RST = 0x1f,
};

#define GLYPHS		16
/* The datasheet gives no time for RST. A driver for the 20S204DA2 waits this long. */
#define RST_NS		(10 * VMOD_MS)

static bool is_control(__u8 code)
{
	return code == DIM || (code >= BS && code <= LF) || code == CR ||
	       (code >= DP && code <= DC6) || code == FA || code == FB || code == UDF ||
	       code == RST;
}

/* RST does this too, and keeps the glyphs. */
static void power_on(struct vmod *m)
{
	struct vmod_state *s = &m->state;

	vmod_clear_screen(m);
	put_flag(m, F_PENDING, false);
	s->cursor = VMOD_CURSOR_ON;
	s->mode = MODE_VERTICAL;
	s->level = 100;
	s->table = m->config.font_jumpers ? VMOD_TABLE_KATAKANA : VMOD_TABLE_EUROPEAN;
}

static void print(struct vmod *m, __u8 code)
{
	struct vmod_state *s = &m->state;
	unsigned int columns = m->config.columns, row = s->position / columns;

	if (has_flag(m, F_PENDING))
		vmod_shift_row(m, row, true);
	put_cell(m, s->position, vmod_code_cell(m, code));

	if (s->mode != MODE_HORIZONTAL || s->position % columns != columns - 1)
		vmod_next_cell(m);
	else if (reads_as(m, VMOD_DC6_SHIFTS_LATE))
		put_flag(m, F_PENDING, true);
	else
		vmod_shift_row(m, row, true);
}

static void execute(struct vmod *m, const __u8 *command)
{
	struct vmod_state *s = &m->state;
	unsigned int columns = m->config.columns, position = s->position, mode = s->mode;
	__u8 code = command[0], data = command[1];

	switch (code) {
	case DIM:
		s->level = data >= 0x80 ? 100 : data >= 0x60 ? 60 : data >= 0x40 ? 40 : 20;
		break;
	case BS:
		vmod_rub_out(m);
		break;
	case HT:
		vmod_next_cell(m);
		break;
	case LF:
		if (mode == MODE_VERTICAL && in_last_row(m))
			vmod_scroll(m, true);
		else
			vmod_step(m, columns);
		break;
	case CR:
		s->position = row_start(m);
		break;
	case DP:
		vmod_display_position(m, data);
		break;
	case DC1:
	case DC2:
	case DC6:
		s->mode = code == DC1 ? MODE_OVERWRITE :
			  code == DC2 ? MODE_VERTICAL : MODE_HORIZONTAL;
		break;
	case DC3:
	case DC4:
	case DC5:
		s->cursor = code == DC3 ? VMOD_CURSOR_ON :
			    code == DC4 ? VMOD_CURSOR_OFF : VMOD_CURSOR_BLINK;
		break;
	case FA:
	case FB:
		vmod_select_font(m, code == FA ? VMOD_TABLE_EUROPEAN : VMOD_TABLE_KATAKANA);
		break;
	case UDF:
		if (is_control(data))
			vmod_fault(m, VMOD_FAULT_GLYPH_ON_CONTROL, "a glyph on a control code",
				   data);
		vmod_replace_code(m, data, vmod_udf_dots(command + 2));
		break;
	case RST:
		power_on(m);
		m->port.ready_ns = m->now_ns + RST_NS;
		m->count.resets++;
		break;
	default:
		vmod_fault(m, VMOD_FAULT_CODE, "an undefined control code", code);
	}

	if (s->position != position || s->mode != mode)
		put_flag(m, F_PENDING, false);
}

static unsigned int length_of(__u8 code)
{
	return code == UDF ? 7 : code == DIM || code == DP ? 2 : 1;
}

static void input(struct vmod *m, unsigned int byte)
{
	struct vmod_state *s = &m->state;

	/* 5.2.15: a control code that has a glyph loses its function. */
	if (!s->received && (byte >= ' ' || vmod_find_glyph(m, byte) >= 0)) {
		print(m, byte);
	} else {
		s->command[s->received++] = byte;
		if (s->received < length_of(s->command[0]))
			return;
		execute(m, s->command);
		end_command(m);
	}
	vmod_redraw_blanks(m);
}

static void meddle(struct vmod *m, __u32 *seed)
{
	static const __u8 modes[] = { DC1, DC2, DC6 }, unfinished[] = { DIM, DP, UDF, UDF };
	unsigned int strays = vmod_random(seed, 2 * GLYPHS);

	while (strays--) {
		VMOD_FEED(m, UDF, vmod_random(seed, 2) ? 'A' + strays % 26 : 'a' + strays % 26);
		vmod_feed_random(m, seed, 5, 0x01, 0xff);
	}
	VMOD_FEED(m, DC1, vmod_random(seed, 2) ? FA : FB);
	vmod_feed_random(m, seed, m->cells, '!', 0xff);
	VMOD_FEED(m, DP, vmod_random(seed, m->cells));
	VMOD_FEED(m, modes[vmod_random(seed, sizeof(modes))]);
	vmod_feed_random(m, seed, 1, DC3, DC5);
	VMOD_FEED(m, DIM, vmod_random(seed, 0xa0));
	if (vmod_random(seed, 3)) {
		__u8 code = unfinished[vmod_random(seed, sizeof(unfinished))];

		VMOD_FEED(m, code);
		vmod_feed_random(m, seed, vmod_random(seed, length_of(code) - 1), 'a', 'z');
	}
}

const struct vmod_ops vmod_20s207da4 = {
	.name = "20S207DA4",
	.columns = 20,
	.rows = 2,
	.any_size = true,
	.font_jumpers = 2,
	.wirings = 1 << VMOD_UART | 1 << VMOD_PARALLEL,
	.readings = VMOD_DC6_SHIFTS_LATE | VMOD_REDEFINE_RENEWS | VMOD_FONT_CHANGES_CELLS |
		    VMOD_GLYPH_CHANGES_CELLS,
	.pins = VMOD_PIN_TEST,
	.bauds = { 1200, 2400, 4800, 9600 },
	.exec_ns = 500 * VMOD_US,
	.wait_ns = 50,
	.power_on = power_on,
	.input = input,
	.meddle = meddle,
};
