// SPDX-License-Identifier: GPL-2.0
/*
 * Editing a screenful of characters.
 */

#include "text.h"

void vfd_text_init(struct vfd_text *text, const struct vfd_model *model, struct vfd_arena *arena)
{
	text->rows = vfd_arena_take(arena, model->rows, sizeof(*text->rows));
	text->fields = vfd_arena_take(arena, VFD_SCROLLING_FIELDS, sizeof(*text->fields));
	text->own_glyphs = vfd_arena_take(arena, VFD_USER_GLYPHS, sizeof(*text->own_glyphs));
	text->nr_rows = model->rows;
	text->columns = model->columns;
}

/* End the scrolling fields that have a cell in these columns, and blank them. */
static void end_fields(struct vfd_text *text, unsigned int row, unsigned int from, unsigned int to)
{
	unsigned int i;

	for (i = 0; text->has_fields && i < VFD_SCROLLING_FIELDS; i++) {
		struct vfd_field *field = &text->fields[i];

		if (vfd_field_covers(field, row, from, to)) {
			field->text.len = 0;
			vfd_row_erase(&text->rows[row], field->column,
				      field->column + field->width);
		}
	}
}

/* Blank the columns from @from up to, but not including, @to. */
void vfd_text_erase(struct vfd_text *text, unsigned int row, unsigned int from, unsigned int to)
{
	end_fields(text, row, from, to);
	vfd_row_erase(&text->rows[row], from, to);
}

/* Move a row one cell to the left. */
void vfd_text_slide(struct vfd_text *text, unsigned int row)
{
	end_fields(text, row, 0, text->columns);
	vfd_row_slide(&text->rows[row], text->columns);
}

/* Blank the characters that have @mark. Returns whether there were any. */
bool vfd_text_erase_marked(struct vfd_text *text, u32 mark)
{
	struct vfd_row *line;
	bool erased = false;
	unsigned int i, at;

	for (i = 0; i < vfd_text_nr_lines(text); i++) {
		line = vfd_text_line(text, i);
		for (at = line->len; at--;) {
			if ((line->chars[at] & VFD_MARK) == mark) {
				line->chars[at] = ' ';
				erased = true;
			}
		}
		line->len = vfd_row_length(line, VFD_MAX_ROW_CHARS);
	}
	return erased;
}

static bool is_same_shape(const struct vfd_glyph *a, const struct vfd_glyph *b)
{
	return !memcmp(a, b, sizeof(*a));
}

/* A bit for each of the text's own glyphs that a character names. */
static unsigned int own_glyphs_in_use(const struct vfd_text *text)
{
	unsigned int i, at, used = 0;
	const struct vfd_row *line;

	for (i = 0; i < vfd_text_nr_lines(text); i++) {
		line = vfd_text_line(text, i);
		for (at = 0; at < line->len; at++) {
			if (line->chars[at] & VFD_OWN_GLYPH)
				used |= BIT(line->chars[at] % VFD_USER_GLYPHS);
		}
	}
	return used;
}

/* The index at which @text keeps the pen's glyph @slot, or %VFD_USER_GLYPHS. */
static unsigned int find_own_glyph(const struct vfd_text *text, const struct vfd_pen *pen,
				   unsigned int slot)
{
	unsigned int i = 0;

	while (i < VFD_USER_GLYPHS &&
	       (text->own_glyphs[i].key != pen->key || text->own_glyphs[i].slot != slot))
		i++;
	return i;
}

/* The character that prints the pen's glyph @slot; a question mark if @text has no room for it. */
u32 vfd_text_keep_glyph(struct vfd_text *text, const struct vfd_pen *pen, unsigned int slot)
{
	unsigned int used, i = find_own_glyph(text, pen, slot);

	if (i < VFD_USER_GLYPHS)
		return VFD_OWN_GLYPH + i;

	used = own_glyphs_in_use(text);
	for (i = 0; i < VFD_USER_GLYPHS; i++) {
		if (!(used & BIT(i))) {
			text->own_glyphs[i] = (struct vfd_own_glyph){ pen->key, slot,
								      pen->glyphs[slot] };
			return VFD_OWN_GLYPH + i;
		}
	}
	return '?';
}

/* Give the pen's glyph @slot its new shape, where @text has it. Returns whether that changed it. */
bool vfd_text_redefine(struct vfd_text *text, const struct vfd_pen *pen, unsigned int slot)
{
	unsigned int i = find_own_glyph(text, pen, slot);

	if (i == VFD_USER_GLYPHS || is_same_shape(&text->own_glyphs[i].shape, &pen->glyphs[slot]))
		return false;

	text->own_glyphs[i].shape = pen->glyphs[slot];
	return true;
}

/* Returns whether a glyph that is in use has another shape in @to than it had. */
static bool copy_own_glyphs(struct vfd_text *to, const struct vfd_text *from)
{
	unsigned int i, differ = 0;

	for (i = 0; i < VFD_USER_GLYPHS; i++) {
		if (!is_same_shape(&to->own_glyphs[i].shape, &from->own_glyphs[i].shape))
			differ |= BIT(i);
		to->own_glyphs[i] = from->own_glyphs[i];
	}
	return differ && differ & own_glyphs_in_use(from);
}

static bool is_same_field(const struct vfd_field *a, const struct vfd_field *b)
{
	return a->row == b->row && a->column == b->column && a->width == b->width &&
	       a->fit == b->fit;
}

/* Returns how many characters changed. Scrolling starts anew unless it is the same field. */
static unsigned int copy_field(struct vfd_field *to, const struct vfd_field *from)
{
	if (!is_same_field(to, from))
		to->text.len = 0;

	to->row = from->row;
	to->column = from->column;
	to->width = from->width;
	to->fit = from->fit;
	return vfd_row_copy(&to->text, &from->text, from->width);
}

/* A free place for the scrolling @field, if possible the one that it had before; or %NULL. */
static struct vfd_field *find_room(struct vfd_text *text, const struct vfd_field *field)
{
	struct vfd_field *room = NULL;
	unsigned int i;

	for (i = 0; i < VFD_SCROLLING_FIELDS; i++) {
		if (!text->fields[i].text.len && (!room || is_same_field(&text->fields[i], field)))
			room = &text->fields[i];
	}
	return room;
}

/* Fill a field's cells. A text that should scroll is cut if too many others do. */
void vfd_text_put_field(struct vfd_text *text, const struct vfd_field *field,
			const struct vfd_pen *pen)
{
	unsigned int i, len = min(field->text.len, field->width + 0U);
	unsigned int first = field->column + (field->width - len) * field->align / VFD_FIELD_RIGHT;
	unsigned int excess = max(vfd_row_length(&field->text, field->width), len) - len;
	unsigned int skip = field->fit == VFD_FIELD_SCROLL_RIGHT ? excess : 0;
	bool masked = excess && field->fit == VFD_FIELD_MASK;
	struct vfd_row *row = &text->rows[field->row];
	struct vfd_field *room;

	/* A marquee row would carry the field away, so cut that row to the glass first. */
	vfd_row_erase(row, text->columns, VFD_MAX_ROW_CHARS);
	vfd_text_erase(text, field->row, field->column, field->column + field->width);
	for (i = 0; i < len; i++)
		vfd_row_set(row, first + i,
			    vfd_text_ink(text, pen, masked ? '#' : field->text.chars[skip + i]));

	if (field->width < text->columns)
		text->shared_rows |= BIT(field->row);

	room = find_room(text, field);
	if (room && excess && !masked && field->fit != VFD_FIELD_CUT) {
		copy_field(room, field);
		for (i = 0; i < room->text.len; i++)
			room->text.chars[i] = vfd_text_ink(text, pen, room->text.chars[i]);
		text->has_fields = true;
	}
}

void vfd_text_clear(struct vfd_text *text)
{
	unsigned int row;

	for (row = 0; row < text->nr_rows; row++)
		vfd_text_erase(text, row, 0, VFD_MAX_ROW_CHARS);
	text->has_fields = false;
	text->shared_rows = 0;
	text->pan = 0;
}

/* Move every row up by one, and the fields with their rows. */
void vfd_text_scroll(struct vfd_text *text)
{
	struct vfd_row *row;
	unsigned int i;

	end_fields(text, 0, 0, text->columns);
	for (i = 0; text->has_fields && i < VFD_SCROLLING_FIELDS; i++) {
		if (text->fields[i].text.len)
			text->fields[i].row--;
	}

	for (row = text->rows; row + 1 < text->rows + text->nr_rows; row++) {
		row->len = row[1].len;
		memcpy(row->chars, row[1].chars, row->len * sizeof(*row->chars));
	}
	row->len = 0;
	text->shared_rows >>= 1;
}

/* Returns how many characters changed. A change of the shift or of a glyph counts as all. */
unsigned int vfd_text_copy(struct vfd_text *to, const struct vfd_text *from)
{
	unsigned int i, in_rows = 0, in_fields = 0;

	for (i = 0; i < to->nr_rows; i++)
		in_rows += vfd_row_copy(&to->rows[i], &from->rows[i], to->columns);
	for (i = 0; i < VFD_SCROLLING_FIELDS; i++)
		in_fields += copy_field(&to->fields[i], &from->fields[i]);
	if (copy_own_glyphs(to, from) || to->pan != from->pan)
		in_rows = U16_MAX;

	to->has_fields = from->has_fields;
	to->shared_rows = from->shared_rows;
	to->pan = from->pan;
	to->cursor = from->cursor;

	/* The rows repeat some of the fields' characters, which must not count twice. */
	return max(in_rows, in_fields);
}

void vfd_text_pan(struct vfd_text *text, bool left)
{
	text->pan = (text->pan + (left ? 1 : VFD_PAN_COLUMNS - 1)) % VFD_PAN_COLUMNS;
}

bool vfd_text_is_blank(const struct vfd_text *text)
{
	unsigned int i;

	for (i = 0; i < vfd_text_nr_lines(text); i++) {
		if (vfd_row_length(vfd_text_line(text, i), VFD_MAX_ROW_CHARS))
			return false;
	}
	return true;
}

/* The cursor, for a descriptor to go on from. /dev/lcd may have left it below the last row. */
struct vfd_cursor vfd_text_cursor(const struct vfd_text *text)
{
	struct vfd_cursor cursor = text->cursor;

	cursor.row = min(cursor.row + 0U, text->nr_rows - 1);
	cursor.address = false;
	return cursor;
}

/* The code point of a Unicode or ROM character; U+FFFD for a ROM byte of unknown shape. */
u32 vfd_text_unicode(const struct vfd_model *model, u32 ch)
{
	if (!(ch & VFD_RAW))
		return ch;

	return vfd_model_char(model, vfd_raw_table(ch), vfd_raw_country(ch), (u8)ch) ?:
	       VFD_REPLACEMENT_CHAR;
}
