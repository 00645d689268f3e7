// SPDX-License-Identifier: GPL-2.0
/*
 * Which ROM table serves a frame, and a character's code in it.
 */

#include "font.h"
#include "tables.h"

#define EURO_SIGN	0x20ac
#define LOWEST_BAR	0x2581

static bool names_slot(const struct vfd_model *model, const u8 *slot_bytes, u8 byte)
{
	return model->protocol->first_glyph_byte && memchr(slot_bytes, byte, model->nr_slots);
}

static bool has_raw_byte(const struct vfd_frame *frame, const struct vfd_model *model, u8 byte)
{
	unsigned int cell;

	for (cell = 0; cell < vfd_model_cells(model); cell++) {
		if (frame->chars[cell] & VFD_RAW && (u8)frame->chars[cell] == byte)
			return true;
	}
	return false;
}

static bool hides_raw_bytes(const struct vfd_frame *frame, const struct vfd_model *model,
			    const u8 *slot_bytes)
{
	unsigned int cell;

	for (cell = 0; cell < vfd_model_cells(model); cell++) {
		u32 ch = frame->chars[cell];

		if (ch & VFD_RAW && names_slot(model, slot_bytes, ch))
			return true;
	}
	return false;
}

/*
 * Where glyphs replace ROM bytes, those that the user asks for by number may be
 * among them. Only a whole set of other glyphs frees them, so the slots move to
 * bytes that neither they nor the text have used, and home again later.
 */
static void choose_slot_bytes(struct vfd_frame *frame, const struct vfd_view *view,
			      const struct vfd_shadow *shadow)
{
	const struct vfd_model *model = shadow->model;
	u8 *bytes = frame->regs.slot_bytes;
	unsigned int slot = 0, byte, first = model->protocol->first_glyph_byte;

	vfd_model_slot_bytes(model, bytes);
	if (!first ||
	    (view->settings.encoding != VFD_ENCODING_ROM && !hides_raw_bytes(frame, model, bytes)))
		return;

	memcpy(bytes, shadow->regs.slot_bytes, model->nr_slots);
	if (!hides_raw_bytes(frame, model, bytes))
		return;

	for (byte = U8_MAX; slot < model->nr_slots && byte >= first; byte--) {
		if (!names_slot(model, model->slot_bytes, byte) &&
		    !names_slot(model, shadow->regs.slot_bytes, byte) &&
		    !has_raw_byte(frame, model, byte))
			bytes[slot++] = byte;
	}
}

/* The code for any character in @table, or -1. */
static int code_in(const struct vfd_frame *frame, const struct vfd_model *model,
		   unsigned int table, u32 ch)
{
	int byte;

	if (ch & VFD_RAW && vfd_raw_table(ch) == table &&
	    (vfd_raw_country(ch) == frame->regs.country || !vfd_model_is_national(model, ch)))
		return vfd_code_in_table(table, ch);

	/* An underscore serves as this bar, unless the other bars reach a row further down. */
	ch = vfd_text_unicode(model, ch);
	if (ch == LOWEST_BAR && model->eighth_row)
		return -1;

	byte = vfd_rom_code(model->tables[table], vfd_char_fold(ch));
	if (byte < 0 || names_slot(model, frame->regs.slot_bytes, byte) ||
	    (frame->regs.country && vfd_model_is_national(model, byte)))
		return -1;

	return vfd_code_in_table(table, byte);
}

static bool is_repeat(const u32 *chars, unsigned int cell)
{
	unsigned int i;

	for (i = 0; i < cell; i++) {
		if (chars[i] == chars[cell])
			return true;
	}
	return false;
}

/*
 * How many different characters @table lacks. A raw byte wants its own table, and
 * a price's currency matters more than any letters beside it.
 */
static unsigned int misses(const struct vfd_frame *frame, const struct vfd_model *model,
			   unsigned int table)
{
	unsigned int cell, count = 0;

	for (cell = 0; cell < vfd_model_cells(model); cell++) {
		u32 ch = frame->chars[cell];

		if (ch & VFD_RAW && vfd_raw_table(ch) != table)
			count += VFD_MAX_CELLS;
		else if (code_in(frame, model, table, ch) < 0)
			count += ch == EURO_SIGN && !model->nr_slots ? VFD_MAX_CELLS :
				 !is_repeat(frame->chars, cell);
	}
	return count;
}

/* Whether no row changes, or one that does not would have to be sent again in another table. */
static bool is_pinned(const struct vfd_frame *frame, const struct vfd_shadow *shadow)
{
	unsigned int cell;

	for (cell = 0; cell < vfd_model_cells(shadow->model); cell++) {
		if (shadow->cells[cell] & VFD_CODE_TABLE &&
		    !(frame->changed_rows & BIT(cell / shadow->model->columns)))
			return true;
	}
	return !frame->changed_rows;
}

static unsigned int best_table(const struct vfd_frame *frame, const struct vfd_shadow *shadow)
{
	const struct vfd_model *model = shadow->model;
	unsigned int best = shadow->regs.table == VFD_UNKNOWN ? 0 : shadow->regs.table;
	unsigned int table, count, least;

	if (model->nr_tables == 1)
		return 0;
	if (!vfd_model_is_sure_of(model, best))
		best = 0;

	least = misses(frame, model, best);
	if (best == shadow->regs.table && least <= model->nr_slots && is_pinned(frame, shadow))
		return best;

	for (table = 0; least && table < model->nr_tables; table++) {
		if (!vfd_model_is_sure_of(model, table))
			continue;

		count = misses(frame, model, table);
		if (count < least) {
			least = count;
			best = table;
		}
	}
	return best;
}

/* Set the frame's table, national set and slot bytes, from its characters. */
void vfd_tables_choose(struct vfd_frame *frame, const struct vfd_view *view,
		       const struct vfd_shadow *shadow)
{
	const struct vfd_settings *settings = &view->settings;

	frame->regs.country = settings->encoding == VFD_ENCODING_ROM ? settings->country : 0;
	choose_slot_bytes(frame, view, shadow);

	if (settings->font != VFD_FONT_AUTO)
		frame->regs.table = settings->font - 1;
	else if (shadow->model->protocol->set_page)
		frame->regs.table = VFD_UNKNOWN;
	else
		frame->regs.table = best_table(frame, shadow);
}

/* Of the tables that have @ch, the one that serves the most cells after @cell. */
static unsigned int furthest_table(const struct vfd_frame *frame, const struct vfd_model *model,
				   unsigned int cell, u32 ch)
{
	unsigned int table, having, serving = 0;

	for (table = 0; table < model->nr_tables; table++)
		serving |= (code_in(frame, model, table, ch) >= 0) << table;
	if (!serving)
		return VFD_UNKNOWN;

	while (++cell < vfd_model_cells(model) && serving & (serving - 1)) {
		for (having = 0, table = 0; table < model->nr_tables; table++) {
			if (serving & BIT(table) &&
			    code_in(frame, model, table, frame->chars[cell]) >= 0)
				having |= BIT(table);
		}
		serving = having ?: serving;
	}
	return ffs(serving) - 1;
}

/**
 * vfd_tables_code() - find a character in the ROM
 * @frame: After vfd_tables_choose().
 * @shadow: The module.
 * @cell: Where the character goes.
 * @ch: The character.
 * @running: Where a screen can mix tables: the one that the cells before need.
 *
 * Return: its code, or -1.
 */
int vfd_tables_code(const struct vfd_frame *frame, const struct vfd_shadow *shadow,
		    unsigned int cell, u32 ch, u8 *running)
{
	const struct vfd_model *model = shadow->model;
	u16 old = vfd_shadow_code(shadow, cell);
	unsigned int table;
	int code;

	if (ch & VFD_RAW && model->protocol->set_page) {
		code = code_in(frame, model, vfd_raw_table(ch), ch);
		if (code >= 0)
			return code;
	}
	if (frame->regs.table != VFD_UNKNOWN)
		return code_in(frame, model, frame->regs.table, ch);

	if (old & VFD_CODE_TABLE && code_in(frame, model, vfd_code_table(old), ch) == old)
		return old;

	code = code_in(frame, model, *running, ch);
	if (code >= 0)
		return code;

	table = furthest_table(frame, model, cell, ch);
	if (table == VFD_UNKNOWN)
		return -1;

	*running = table;
	return code_in(frame, model, table, ch);
}
