// SPDX-License-Identifier: GPL-2.0
/* Operations on cells that several modules have in common. */
#include "internal.h"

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

/* Move every row by one, leaving a blank one behind. */
void vmod_scroll(struct vmod *m, bool up)
{
	unsigned int columns = m->config.columns, kept = m->cells - columns, i;

	for (i = 0; i < kept; i++) {
		unsigned int cell = up ? i : m->cells - 1 - i;

		put_cell(m, cell, m->state.cell[up ? cell + columns : cell - columns]);
	}
	vmod_blank(m, up ? kept : 0, columns);
}

/* Shift a run of cells by one, leaving a blank behind. */
void vmod_shift(struct vmod *m, unsigned int first, unsigned int count, bool left)
{
	unsigned int cell = left ? first : first + count - 1;
	int step = left ? 1 : -1;

	for (; count > 1; count--, cell += step)
		put_cell(m, cell, m->state.cell[cell + step]);
	put_cell(m, cell, CELL_BLANK);
}

void vmod_shift_row(struct vmod *m, unsigned int row, bool left)
{
	vmod_shift(m, row * m->config.columns, m->config.columns, left);
}

/* Move the position round the screen, by no more than its size. */
void vmod_step(struct vmod *m, int cells)
{
	m->state.position = (m->state.position + m->cells + cells) % m->cells;
}

/* Move right. Past the last cell, a vertical scroll mode scrolls and others wrap. */
void vmod_next_cell(struct vmod *m)
{
	vmod_step(m, 1);
	if (!m->state.position && m->state.mode == MODE_VERTICAL) {
		vmod_scroll(m, true);
		m->state.position = m->cells - m->config.columns;
	}
}

/* BS on the 20L203DA2M and 20S207DA4. */
void vmod_rub_out(struct vmod *m)
{
	vmod_step(m, -1);
	vmod_blank(m, m->state.position, 1);
}

/* DP on the 20L203DA2M and 20S207DA4. */
void vmod_display_position(struct vmod *m, __u8 position)
{
	if (position >= m->cells) {
		vmod_fault(m, VMOD_FAULT_RANGE, "DP beyond the last cell", position);
		return;
	}
	m->state.position = position;
	put_flag(m, F_PENDING, false);
}

/*
 * Select a table: FA, FB and FC on the 20L203DA2M and 20S207DA4, CT0 and CT1 on the
 * 20S401DA1, and ESC t on ESC/POS.
 */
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
