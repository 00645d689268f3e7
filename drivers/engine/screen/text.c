// SPDX-License-Identifier: GPL-2.0
/*
 * Editing and reading rows of characters.
 */

#include "text.h"

void vfd_row_set(struct vfd_row *row, unsigned int column, u32 ch)
{
	while (row->len <= column)
		row->chars[row->len++] = ' ';
	row->chars[column] = ch;
}

/* Blank the columns from @from up to, but not including, @to. */
void vfd_row_erase(struct vfd_row *row, unsigned int from, unsigned int to)
{
	if (to >= row->len) {
		row->len = min(row->len, from);
		return;
	}

	while (from < to)
		row->chars[from++] = ' ';
}

/* Drop the first of @columns characters, which leaves the last one blank. */
void vfd_row_slide(struct vfd_row *row, unsigned int columns)
{
	if (!row->len)
		return;

	row->len = min(row->len, columns) - 1;
	memmove(row->chars, row->chars + 1, row->len * sizeof(*row->chars));
}

/*
 * Without the spaces at its end, so that padding starts no marquee. Beyond
 * @columns, whatever looks blank is padding too.
 */
unsigned int vfd_row_length(const struct vfd_row *row, unsigned int columns)
{
	unsigned int len = row->len;

	while (len > columns && vfd_char_is_blank(row->chars[len - 1]))
		len--;
	while (len && row->chars[len - 1] == ' ')
		len--;
	return len;
}

/* Returns whether that changed what @to says on a glass of @columns. */
bool vfd_row_copy(struct vfd_row *to, const struct vfd_row *from, unsigned int columns)
{
	unsigned int len = vfd_row_length(from, columns);
	size_t size = len * sizeof(*from->chars);

	if (to->len == len && !memcmp(to->chars, from->chars, size))
		return false;

	to->len = len;
	memcpy(to->chars, from->chars, size);
	return true;
}

void vfd_text_init(struct vfd_text *text, unsigned int rows, struct vfd_arena *arena)
{
	text->rows = vfd_arena_take(arena, rows, sizeof(*text->rows));
	text->nr_rows = rows;
}

void vfd_text_clear(struct vfd_text *text)
{
	unsigned int row;

	for (row = 0; row < text->nr_rows; row++)
		text->rows[row].len = 0;
	text->pan = 0;
}

void vfd_text_scroll(struct vfd_text *text)
{
	unsigned int row;

	for (row = 1; row < text->nr_rows; row++)
		vfd_row_copy(&text->rows[row - 1], &text->rows[row], VFD_MAX_ROW_CHARS);
	text->rows[row - 1].len = 0;
}

void vfd_text_pan(struct vfd_text *text, bool left)
{
	text->pan = (text->pan + (left ? 1 : VFD_PAN_COLUMNS - 1)) % VFD_PAN_COLUMNS;
}

void vfd_text_define(struct vfd_text *text, unsigned int index, const struct vfd_glyph *glyph)
{
	unsigned int row;

	for (row = 0; row < VFD_GLYPH_ROWS; row++)
		text->glyphs[index].rows[row] = glyph->rows[row] & VFD_GLYPH_ROW_MASK;
	text->defined |= BIT(index);
}

/* The code point of any character; U+FFFD for a ROM byte of unknown shape. */
u32 vfd_text_unicode(const struct vfd_model *model, u32 ch)
{
	if (!(ch & VFD_RAW))
		return ch;

	return vfd_model_char(model, vfd_raw_table(ch), vfd_raw_country(ch), (u8)ch) ?:
	       VFD_REPLACEMENT_CHAR;
}
