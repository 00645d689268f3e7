/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The characters that users have written, before any thought of ROMs or slots.
 */
#ifndef VFD_ENGINE_TEXT_H
#define VFD_ENGINE_TEXT_H

#include "../base/arena.h"
#include "../base/model.h"
#include "row.h"

#define VFD_USER_GLYPH_BASE	0xe000
#define VFD_REPLACEMENT_CHAR	0xfffd

/* charlcd's display shift turns a row round as an HD44780 does its 40 cells. */
#define VFD_PAN_COLUMNS		40

/*
 * A character is a Unicode code point, or a ROM byte together with the table
 * and national set that were chosen when it was written. Or it is a glyph that
 * one program has defined for itself, by its index in &vfd_text.own_glyphs.
 */
#define VFD_RAW			0x800000U
#define VFD_OWN_GLYPH		0x400000U

static inline u32 vfd_raw(unsigned int table, unsigned int country, u8 byte)
{
	return VFD_RAW | country << 16 | table << 8 | byte;
}

static inline u8 vfd_raw_table(u32 raw)
{
	return raw >> 8;
}

static inline u8 vfd_raw_country(u32 raw)
{
	return (raw & ~VFD_RAW) >> 16;
}

/**
 * struct vfd_cursor - where the next character goes
 * @column: May be past the last one, while a wrap waits or in a marquee.
 * @row: On the screen, unless it is an @address.
 * @returned: A CR has not been carried out yet. It is dropped if an LF comes next.
 * @fed: An LF on the last row has been put off, so that it scrolls nothing away.
 * @address: This is the address counter of /dev/lcd, which may be out of view.
 */
struct vfd_cursor {
	u16 column;
	u8 row;
	bool returned;
	bool fed;
	bool address;
};

enum vfd_field_align { VFD_FIELD_LEFT, VFD_FIELD_CENTRE, VFD_FIELD_RIGHT };

/* What becomes of a field's text if it is too long. */
enum vfd_field_fit {
	VFD_FIELD_SCROLL,
	VFD_FIELD_CUT,
	VFD_FIELD_MASK,
	VFD_FIELD_SCROLL_RIGHT,		/* from its right end on */
};

/**
 * struct vfd_field - some cells of a row, and a text of their own
 * @row: Which row.
 * @column: The first cell.
 * @width: How many.
 * @align: An &enum vfd_field_align.
 * @fit: An &enum vfd_field_fit.
 * @text: Its characters.
 */
struct vfd_field {
	u8 row;
	u8 column;
	u8 width;
	u8 align;
	u8 fit;
	struct vfd_row text;
};

/**
 * struct vfd_own_glyph - a shape that a screen keeps for one program's cells
 * @key: The number by which that program names itself; 0 if this was never used.
 * @slot: Which of that program's glyphs it is.
 * @shape: Its dots.
 */
struct vfd_own_glyph {
	u32 key;
	u8 slot;
	struct vfd_glyph shape;
};

/**
 * struct vfd_pen - what a descriptor adds to the characters that it prints
 * @mark: The mark of its text's lease, or 0.
 * @key: As &vfd_own_glyph.key.
 * @defined: A bit for each of @glyphs that it has defined.
 * @glyphs: Its own glyphs, which it prints in place of the shared ones.
 */
struct vfd_pen {
	u32 mark;
	u32 key;
	u16 defined;
	struct vfd_glyph glyphs[VFD_USER_GLYPHS];
};

/**
 * struct vfd_text - a screenful
 * @rows: The characters.
 * @nr_rows: How many rows.
 * @columns: The cells in each.
 * @fields: Room for %VFD_SCROLLING_FIELDS. One with no text is free. @rows has
 *	the characters that they start with, and is all that is kept of other fields.
 * @own_glyphs: Room for %VFD_USER_GLYPHS. One that no character names is free.
 * @has_fields: One of @fields may be in use. If not, an edit need not look at them.
 * @shared_rows: A bit for each row that has had a field narrower than itself.
 * @pan: How far the display is shifted left.
 * @cursor: Where an appending descriptor goes on, and where the cursor shows.
 */
struct vfd_text {
	struct vfd_row *rows;
	unsigned int nr_rows;
	unsigned int columns;
	struct vfd_field *fields;
	struct vfd_own_glyph *own_glyphs;
	bool has_fields;
	unsigned int shared_rows;
	u8 pan;
	struct vfd_cursor cursor;
};

static inline bool vfd_field_covers(const struct vfd_field *field, unsigned int row,
				    unsigned int from, unsigned int to)
{
	return field->text.len && field->row == row && field->column < to &&
	       from < field->column + field->width + 0U;
}

/* The lines that can scroll, for @index below vfd_text_nr_lines(): the rows, then the fields. */
static inline struct vfd_row *vfd_text_line(const struct vfd_text *text, unsigned int index)
{
	if (index < text->nr_rows)
		return &text->rows[index];
	return &text->fields[index - text->nr_rows].text;
}

static inline unsigned int vfd_text_nr_lines(const struct vfd_text *text)
{
	return text->nr_rows + VFD_SCROLLING_FIELDS;
}

void vfd_text_init(struct vfd_text *text, const struct vfd_model *model, struct vfd_arena *arena);
void vfd_text_erase(struct vfd_text *text, unsigned int row, unsigned int from, unsigned int to);
void vfd_text_slide(struct vfd_text *text, unsigned int row);
bool vfd_text_erase_marked(struct vfd_text *text, u32 mark);
u32 vfd_text_keep_glyph(struct vfd_text *text, const struct vfd_pen *pen, unsigned int slot);
bool vfd_text_redefine(struct vfd_text *text, const struct vfd_pen *pen, unsigned int slot);
void vfd_text_put_field(struct vfd_text *text, const struct vfd_field *field,
			const struct vfd_pen *pen);
void vfd_text_clear(struct vfd_text *text);
void vfd_text_scroll(struct vfd_text *text);
unsigned int vfd_text_copy(struct vfd_text *to, const struct vfd_text *from);
void vfd_text_pan(struct vfd_text *text, bool left);
bool vfd_text_is_blank(const struct vfd_text *text);
struct vfd_cursor vfd_text_cursor(const struct vfd_text *text);
u32 vfd_text_unicode(const struct vfd_model *model, u32 ch);

/* What a cell of @text holds once @pen has printed @ch there. */
static inline u32 vfd_text_ink(struct vfd_text *text, const struct vfd_pen *pen, u32 ch)
{
	u32 slot = ch - VFD_USER_GLYPH_BASE;

	if (slot < VFD_USER_GLYPHS && pen->defined & BIT(slot))
		ch = vfd_text_keep_glyph(text, pen, slot);
	return ch == ' ' ? ch : ch | pen->mark;
}

static inline void vfd_text_put(struct vfd_text *text, unsigned int row, unsigned int column,
				u32 ch)
{
	if (text->has_fields)
		vfd_text_erase(text, row, column, column + 1);
	vfd_row_set(&text->rows[row], column, ch);
}

#endif
