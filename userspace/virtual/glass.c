// SPDX-License-Identifier: GPL-2.0
/* What a viewer sees, and how often it has changed. */
#include "internal.h"

#define LIT_BITS	(VMOD_ALL_DOTS | CELL_UNDERLINE)

unsigned int vmod_brightness(const struct vmod *m)
{
	if (has_flag(m, F_UNPOWERED | F_DARK | F_STAND_BY) || !(m->port.levels & VMOD_PIN_EN))
		return 0;
	return m->state.level;
}

/* The lit dots, with CELL_UNDERLINE and CELL_UNWRITTEN. */
static __u64 lit(const struct vmod *m, unsigned int cell)
{
	__u64 held = m->state.cell[cell];

	if (!vmod_brightness(m) || (held & CELL_HIDDEN))
		return 0;
	if (has_flag(m, F_ALL_ON))
		return VMOD_ALL_DOTS;
	/* The real tests go on through the whole ROM; this is their first screen. */
	if (has_flag(m, F_SELF_TEST))
		held = vmod_rom_cell(m, '!' + cell);
	return held & (LIT_BITS | CELL_UNWRITTEN);
}

__u64 vmod_lit_dots(const struct vmod *m, unsigned int cell)
{
	return lit(m, cell) & VMOD_ALL_DOTS;
}

bool vmod_shows(const struct vmod *m, unsigned int cell, __u32 ch)
{
	return vmod_dots_show(vmod_lit_dots(m, cell), ch);
}

struct vmod_cell vmod_cell(const struct vmod *m, unsigned int cell)
{
	__u64 held = m->state.cell[cell];
	struct vmod_cell out = {
		.dots = vmod_lit_dots(m, cell),
		.kind = cell_kind(held),
		.table = m->state.table,
		.code = cell_code(held),
		.underline = lit(m, cell) & CELL_UNDERLINE,
	};

	if (m->config.model == VMOD_HD44780 && out.kind == VMOD_CELL_GLYPH && vmod_brightness(m) &&
	    !(held & CELL_HIDDEN))
		out.eighth_row = m->state.cgram[out.code % 8 * 8 + 7] & 0x1f;

	/* Table 4 of the datasheet: A02 leaves the top row free, and A00's block has all eight. */
	if (m->config.model == VMOD_HD44780 && out.kind <= VMOD_CELL_UNKNOWN) {
		out.lowered = m->state.table == VMOD_TABLE_A02;
		if (!out.lowered && out.code == 0xff && out.dots)
			out.eighth_row = 0x1f;
	}

	if (held & CELL_PLAIN) {
		out.ch = out.code;
	} else if (out.kind <= VMOD_CELL_UNKNOWN) {
		out.table = (held >> CELL_TABLE_SHIFT) & 0xf;
		out.ch = vmod_rom_char(m->config.model, out.table,
				       (held >> CELL_COUNTRY_SHIFT) & 0xf, out.code);
	}
	return out;
}

static int cursor_cell(const struct vmod *m)
{
	const struct vmod_ops *ops = ops_of(m);

	if (ops->cursor_cell)
		return ops->cursor_cell(m);
	return m->state.position < m->cells ? (int)cell_at(m, m->state.position) : -1;
}

static enum vmod_cursor lit_cursor(const struct vmod *m)
{
	if (!m->state.cursor || !vmod_brightness(m) || has_flag(m, F_SELF_TEST | F_ALL_ON) ||
	    cursor_cell(m) < 0)
		return VMOD_CURSOR_OFF;
	return m->state.cursor;
}

static __u64 lit_marks(const struct vmod *m)
{
	return vmod_brightness(m) ? m->state.marks : 0;
}

void vmod_glass(const struct vmod *m, struct vmod_glass *glass)
{
	const struct vmod_state *s = &m->state;
	unsigned int i;

	memset(glass, 0, sizeof(*glass));
	for (i = 0; i < m->cells; i++)
		glass->cell[i] = vmod_cell(m, i);
	glass->model = m->config.model;
	glass->columns = m->config.columns;
	glass->rows = m->config.rows;
	glass->brightness = vmod_brightness(m);
	glass->cursor = lit_cursor(m);
	glass->cursor_cell = cursor_cell(m);
	glass->marks = lit_marks(m);
	glass->table = s->table;
	glass->country = s->country;
	glass->blink_ms = s->blink * 13;
	glass->shift = s->shift;
	glass->digits = s->digits;
	glass->one_line = has_flag(m, F_ONE_LINE);
	glass->unlit = m->config.model == VMOD_HD44780 && !(m->port.levels & VMOD_PIN_LIGHT);
	glass->powered = !has_flag(m, F_UNPOWERED);
	glass->all_on = has_flag(m, F_ALL_ON);
	glass->self_test = has_flag(m, F_SELF_TEST);
}

static void count_change(struct vmod *m, __u32 *counter)
{
	++*counter;
	m->count.last_change_ns = m->now_ns;
}

static void settle_cell(struct vmod *m, unsigned int cell)
{
	__u64 now = lit(m, cell), changed = now ^ m->seen.dots[cell];

	m->seen.dots[cell] = now;
	if (changed & LIT_BITS)
		count_change(m, &m->count.cell_changes[cell]);
	if (changed & now & CELL_UNWRITTEN)
		vmod_fault(m, VMOD_FAULT_UNDEFINED_GLYPH,
			   "a lit cell shows undefined glyph RAM", cell);
}

static void touch_all(struct vmod *m)
{
	unsigned int i;

	for (i = 0; i < m->cells / 32U; i++)
		m->seen.dirty[i] = ~0U;
	m->seen.dirty[i] = (1U << m->cells % 32) - 1;
}

/*
 * Count what a viewer has seen change. This runs after every change of the state, and
 * examines only the cells that were touched.
 */
void vmod_settle(struct vmod *m)
{
	struct vmod_seen *seen = &m->seen;
	unsigned int brightness = vmod_brightness(m), cursor = lit_cursor(m), i;
	__u32 look = (m->state.flags & (F_ALL_ON | F_SELF_TEST)) | (brightness ? 0 : F_DARK);

	if (look != seen->look)
		touch_all(m);
	seen->look = look;
	for (i = 0; i < VMOD_COUNT(seen->dirty); i++)
		for (; seen->dirty[i]; seen->dirty[i] &= seen->dirty[i] - 1)
			settle_cell(m, 32 * i + __builtin_ctz(seen->dirty[i]));

	if (cursor)
		cursor |= cursor_cell(m) << 8;
	if (cursor != seen->cursor)
		count_change(m, &m->count.cursor_changes);
	if (brightness != seen->brightness)
		count_change(m, &m->count.brightness_changes);
	if (lit_marks(m) != seen->marks)
		count_change(m, &m->count.mark_changes);
	if (m->state.blink != seen->blink)
		m->count.last_change_ns = m->now_ns;
	seen->cursor = cursor;
	seen->brightness = brightness;
	seen->marks = lit_marks(m);
	seen->blink = m->state.blink;
}
