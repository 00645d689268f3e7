// SPDX-License-Identifier: GPL-2.0
/* User-defined glyphs: the formats and kinds of storage that modules have in common. */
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

/* Decode five columns, from the left. The top dot is bit 0 or bit 6. */
__u64 vmod_column_dots(const __u8 *columns, bool bit_0_at_top)
{
	__u64 dots = 0;
	unsigned int i;

	for (i = 0; i < 35; i++)
		dots = dots << 1 | ((columns[i % 5] >> (bit_0_at_top ? i / 5 : 6 - i / 5)) & 1);
	return dots;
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

/* Fill every glyph with noise, on a module that keeps its glyphs in numbered slots. */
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

/* If @code has no glyph yet, the caller must have made room for one. */
void vmod_store_glyph(struct vmod *m, __u8 code, __u64 glyph)
{
	int index = vmod_find_glyph(m, code);

	if (index < 0)
		index = m->state.glyphs++;
	m->state.glyph[index] = glyph;
	m->state.glyph_code[index] = code;
	m->count.glyphs++;
}

/* The glyph that has replaced @code, or else the ROM's character. */
__u64 vmod_code_cell(const struct vmod *m, __u8 code)
{
	int index = vmod_find_glyph(m, code);

	return index < 0 ? vmod_rom_cell(m, code) : vmod_glyph_cell(m->state.glyph[index], code);
}

/* Redraw the cells that hold @code, if this module shows a new shape in existing cells. */
static void redraw_code(struct vmod *m, __u8 code)
{
	unsigned int i;

	if (!reads_as(m, VMOD_GLYPH_CHANGES_CELLS))
		return;
	for (i = 0; i < m->cells; i++)
		if (cell_code(m->state.cell[i]) == code)
			put_cell(m, i, vmod_code_cell(m, code));
}

/* UDF on the 20S207DA4 and 20S401DA1: a 17th glyph evicts the oldest. */
void vmod_replace_code(struct vmod *m, __u8 code, __u64 glyph)
{
	int index = vmod_find_glyph(m, code);

	if (index >= 0 && reads_as(m, VMOD_REDEFINE_RENEWS)) {
		vmod_drop_glyph(m, index);
	} else if (index < 0 && m->state.glyphs == VMOD_COUNT(m->state.glyph)) {
		__u8 oldest = m->state.glyph_code[0];

		vmod_drop_glyph(m, 0);
		redraw_code(m, oldest);
	}
	vmod_store_glyph(m, code, glyph);
	redraw_code(m, code);
}

/* Erased cells hold spaces, so a glyph on 20 shows in them too. */
void vmod_redraw_blanks(struct vmod *m)
{
	if (vmod_find_glyph(m, ' ') >= 0)
		redraw_code(m, ' ');
}
