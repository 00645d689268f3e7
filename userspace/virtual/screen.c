// SPDX-License-Identifier: GPL-2.0
/* Operations on cells and glyphs that several modules have in common. */
#include "internal.h"

__u64 vmod_glyph_cell(__u64 glyph, __u8 code)
{
	__u64 kind = glyph & CELL_UNWRITTEN ? VMOD_CELL_UNDEFINED : VMOD_CELL_GLYPH;

	return glyph | (__u64)code << CELL_CODE_SHIFT | kind << CELL_KIND_SHIFT;
}

/* PT1 to PT5 of UDF: the dots row by row from the top bit, then five spare bits. */
__u64 vmod_udf_dots(const __u8 *pattern)
{
	__u64 bits = 0;
	unsigned int i;

	for (i = 0; i < 5; i++)
		bits = bits << 8 | pattern[i];
	return bits >> 5;
}

void vmod_blank(struct vmod *m, unsigned int first, unsigned int count)
{
	while (count--)
		put_cell(m, first++, CELL_BLANK);
}

void vmod_clear_screen(struct vmod *m)
{
	vmod_blank(m, 0, m->cells);
	m->state.position = 0;
	if (reads_as(m, VMOD_CLEAR_CLEARS_MARKS))
		m->state.marks = 0;
}

/* Move the other row to @to_row, leaving it blank. */
void vmod_scroll(struct vmod *m, unsigned int to_row)
{
	unsigned int columns = m->config.columns, from = to_row ? 0 : columns, i;

	for (i = 0; i < columns; i++)
		put_cell(m, to_row * columns + i, m->state.cell[from + i]);
	vmod_blank(m, from, columns);
}

void vmod_shift_row(struct vmod *m, unsigned int row, bool left)
{
	unsigned int columns = m->config.columns, i;
	unsigned int cell = row * columns + (left ? 0 : columns - 1);
	int step = left ? 1 : -1;

	for (i = 1; i < columns; i++, cell += step)
		put_cell(m, cell, m->state.cell[cell + step]);
	put_cell(m, cell, CELL_BLANK);
}

/* Move the position round the screen, by less than its size. */
void vmod_step(struct vmod *m, int cells)
{
	m->state.position = (m->state.position + m->cells + cells) % m->cells;
}

/* Move right. Past the last cell, a vertical scroll mode scrolls and others wrap. */
void vmod_next_cell(struct vmod *m)
{
	vmod_step(m, 1);
	if (!m->state.position && m->state.mode == MODE_VERTICAL) {
		vmod_scroll(m, 0);
		m->state.position = m->config.columns;
	}
}

/* BS on the 20L203DA2M and 20S207DA4. */
void vmod_rub_out(struct vmod *m)
{
	vmod_step(m, -1);
	vmod_blank(m, m->state.position, 1);
}

/* DP on those two. */
void vmod_display_position(struct vmod *m, __u8 position)
{
	if (position >= m->cells) {
		vmod_fault(m, VMOD_FAULT_RANGE, "DP beyond the last cell", position);
		return;
	}
	m->state.position = position;
	put_flag(m, F_PENDING, false);
}

/* FA, FB and FC on those two. */
void vmod_select_font(struct vmod *m, enum vmod_table table)
{
	unsigned int i;

	m->state.table = table;
	if (!reads_as(m, VMOD_FONT_CHANGES_CELLS))
		return;
	for (i = 0; i < m->cells; i++)
		if (!cell_is_glyph(m->state.cell[i]))
			put_cell(m, i, vmod_rom_cell(m, cell_code(m->state.cell[i])));
}

/* Give the cells that show glyph @code a new shape. */
void vmod_redraw_glyph(struct vmod *m, __u8 code, __u64 glyph)
{
	unsigned int i;

	for (i = 0; i < m->cells; i++) {
		__u64 cell = m->state.cell[i];

		if (cell_is_glyph(cell) && cell_code(cell) == code)
			put_cell(m, i, vmod_glyph_cell(glyph, code) | (cell & CELL_HIDDEN));
	}
}

/* For modules whose glyphs sit in numbered slots. */
void vmod_forget_glyphs(struct vmod *m)
{
	unsigned int i;

	for (i = 0; i < VMOD_COUNT(m->state.glyph); i++)
		m->state.glyph[i] = vmod_ram_noise(m, i) | CELL_UNWRITTEN;
}

/* The rest is for modules whose glyphs replace character codes. */
int vmod_find_glyph(const struct vmod *m, __u8 code)
{
	int i;

	for (i = 0; i < m->state.glyphs; i++)
		if (m->state.glyph_code[i] == code)
			return i;
	return -1;
}

void vmod_drop_glyph(struct vmod *m, unsigned int index)
{
	struct vmod_state *s = &m->state;

	for (s->glyphs--; index < s->glyphs; index++) {
		s->glyph[index] = s->glyph[index + 1];
		s->glyph_code[index] = s->glyph_code[index + 1];
	}
	s->glyph[index] = 0;
	s->glyph_code[index] = 0;
}

/* The caller makes room for a new code. */
void vmod_store_glyph(struct vmod *m, __u8 code, __u64 glyph)
{
	int index = vmod_find_glyph(m, code);

	if (index < 0)
		index = m->state.glyphs++;
	m->state.glyph[index] = glyph;
	m->state.glyph_code[index] = code;
	m->count.glyphs++;
}
