// SPDX-License-Identifier: GPL-2.0
/*
 * Characters and control bytes: rows, wrapping and scrolling.
 */

#include "../decode/cluster.h"
#include "../decode/unicode.h"
#include "field.h"
#include "terminal.h"

/* These 256 private characters are the codes of the ROM. */
#define FIRST_ROM_CHAR	0xe100

/* Put the cursor where it once was. As any placing does, this keeps the old text. */
void vfd_terminal_restore(struct vfd_writer *writer, struct vfd_cursor cursor)
{
	vfd_field_end(writer);
	writer->cursor = cursor;
	writer->moved = true;
	writer->base = 0;
	if (writer->progress < VFD_PROGRESS_PLACED) {
		writer->progress = VFD_PROGRESS_PLACED;
		writer->replacing_until = 0;
	}
}

/* Put the cursor somewhere, or as near as the screen allows. */
void vfd_terminal_place(struct vfd_writer *writer, int column, int row)
{
	const struct vfd_model *model = writer->display->model;

	vfd_terminal_restore(writer, (struct vfd_cursor){
		.column = clamp(column, 0, (int)model->columns - 1),
		.row = clamp(row, 0, (int)model->rows - 1),
	});
}

static void clear(struct vfd_writer *writer)
{
	vfd_field_end(writer);
	vfd_text_clear(vfd_writer_edit(writer));
	vfd_terminal_place(writer, 0, 0);
}

/* The screen is about to be cleared. Have the glass keep the old text until the new has come. */
void vfd_terminal_hold(struct vfd_writer *writer)
{
	unsigned int index = writer->target.screen;
	bool starts;

	/* What this write has put in the draft so far is no frame, and must not be published. */
	if (writer->visit == VFD_VISIT_EDITED)
		starts = vfd_screen_hold(vfd_writer_screen(writer), writer->now_ms);
	else
		starts = vfd_display_begin_clear(writer->display, index, writer->now_ms);
	if (starts)
		writer->holding |= BIT(index);
}

void vfd_terminal_clear(struct vfd_writer *writer)
{
	vfd_terminal_hold(writer);
	clear(writer);
}

/* Carry out a CR that waited to see whether an LF came next. */
void vfd_terminal_return(struct vfd_writer *writer)
{
	if (!writer->cursor.returned)
		return;

	writer->cursor.returned = false;
	if (!writer->cursor.fed)
		writer->cursor.column = 0;

	/* Only the descriptor's own CR counts as placing, not one that an earlier one left. */
	if (writer->progress == VFD_PROGRESS_CR)
		vfd_terminal_restore(writer, writer->cursor);
}

static void next_row(struct vfd_writer *writer)
{
	struct vfd_display *display = writer->display;
	struct vfd_cursor *cursor = &writer->cursor;

	if (cursor->row + 1U < display->model->rows)
		cursor->row++;
	else if (display->settings.screen_overflow == VFD_SCREEN_SCROLL)
		vfd_text_scroll(vfd_writer_edit(writer));
	else
		cursor->row = 0;

	cursor->column = 0;
	cursor->fed = false;
}

static void replace_old_text(struct vfd_writer *writer)
{
	clear(writer);
	writer->replacing_until = vfd_writer_screen(writer)->published + 1;
}

/* Replace the old text, or take a waiting LF, now that output follows. This is a hot path. */
static inline void begin_output(struct vfd_writer *writer)
{
	if (writer->progress < VFD_PROGRESS_PLACED && writer->replace)
		replace_old_text(writer);

	/* An alert or a pop-up is too urgent to wait long for the rest of its text. */
	if (writer->target.screen >= VFD_FIRST_ALERT)
		writer->replacing_until = 0;
	writer->moved = true;
	writer->progress = VFD_PROGRESS_PRINTED;
	writer->base = 0;

	if (writer->cursor.fed)
		next_row(writer);
}

/* The cursor is past the last column. Returns whether there is room after all. */
static noinline bool overflow(struct vfd_writer *writer)
{
	unsigned int columns = writer->display->model->columns;

	if (!writer->no_autowrap) {
		switch (writer->display->settings.line_overflow) {
		case VFD_LINE_WRAP:
			next_row(writer);
			return true;
		case VFD_LINE_CLIP:
			return false;
		case VFD_LINE_MARQUEE:
			return writer->cursor.column < VFD_MAX_ROW_CHARS;
		case VFD_LINE_SHIFT:
			vfd_text_slide(vfd_writer_edit(writer), writer->cursor.row);
			break;
		}
	}

	writer->cursor.column = columns - 1;
	return true;
}

/*
 * Print a character that takes a cell. A large write spends most of its time here, and
 * the two noinline attributes keep this one short function with few registers to save.
 */
noinline void vfd_terminal_print(struct vfd_writer *writer, u32 ch)
{
	struct vfd_text *text;

	if (vfd_writer_in_field(writer)) {
		vfd_field_print(writer, ch);
		return;
	}

	vfd_terminal_return(writer);
	begin_output(writer);

	if (writer->cursor.column >= writer->display->model->columns && !overflow(writer))
		return;

	text = vfd_writer_edit(writer);
	vfd_text_put(text, writer->cursor.row, writer->cursor.column++,
		     vfd_text_ink(text, &writer->pen, ch));
	writer->base = ch;
}

/*
 * Print a code of the chosen ROM table, unless the module would take it for something
 * else. With @national, the country setting applies to it.
 */
void vfd_terminal_code(struct vfd_writer *writer, u8 code, bool national)
{
	struct vfd_settings settings = writer->display->settings;
	unsigned int table;

	if (writer->overrides.owner)
		vfd_overrides_apply(&writer->overrides, writer->target.screen, &settings);
	table = settings.font ? settings.font - 1 : 0;

	if (code < ' ' - writer->display->model->protocol->low_codes)
		vfd_terminal_print(writer, '?');
	else if (code == ' ')
		vfd_terminal_print(writer, ' ');
	else
		vfd_terminal_print(writer, vfd_raw(table, national ? settings.country : 0, code));
}

/* An accent that makes no known letter with its base is dropped. */
static void join(struct vfd_writer *writer, u32 mark)
{
	struct vfd_row *row = &vfd_writer_screen(writer)->draft.rows[writer->cursor.row];
	unsigned int column = writer->cursor.column;
	u32 ch = vfd_char_compose(writer->base, mark);

	if (vfd_writer_in_field(writer)) {
		row = &writer->field.text;
		column = row->len;
	}

	/* Another descriptor may have moved or overwritten the base. */
	if (ch && column && vfd_row_get(row, column - 1) == writer->base) {
		vfd_row_set(row, column - 1, ch | (row->chars[column - 1] & VFD_MARK));
		writer->base = ch;
	}
}

/* Print any character above ASCII. */
void vfd_terminal_char(struct vfd_writer *writer, u32 ch)
{
	u32 cells[VFD_CLUSTER_CELLS];
	unsigned int i, count;

	if (ch - FIRST_ROM_CHAR <= U8_MAX) {
		vfd_terminal_code(writer, ch - FIRST_ROM_CHAR, false);
		return;
	}

	count = vfd_cluster_cells(&writer->base, ch, cells);
	for (i = 0; i < count; i++)
		vfd_terminal_print(writer, cells[i]);
	if (!count)
		join(writer, ch);
}

static void line_feed(struct vfd_writer *writer)
{
	struct vfd_cursor *cursor = &writer->cursor;

	cursor->returned = false;
	begin_output(writer);
	vfd_text_erase(vfd_writer_edit(writer), cursor->row, cursor->column, VFD_MAX_ROW_CHARS);

	if (cursor->row + 1U < writer->display->model->rows)
		next_row(writer);
	else
		cursor->fed = true;
}

static void backspace(struct vfd_writer *writer)
{
	struct vfd_cursor *cursor = &writer->cursor;

	vfd_terminal_return(writer);
	vfd_terminal_restore(writer, *cursor);

	if (cursor->column && !cursor->fed) {
		cursor->column--;
		vfd_text_erase(vfd_writer_edit(writer), cursor->row, cursor->column,
			       cursor->column + 1);
	}
}

/* Act on a byte below the space that is not part of an escape. */
void vfd_terminal_control(struct vfd_writer *writer, u8 byte)
{
	if (vfd_writer_in_field(writer) && vfd_field_control(writer, byte))
		return;

	switch (byte) {
	case 0 ... 7:
		if ((writer->display->draft.defined | writer->pen.defined) & BIT(byte))
			vfd_terminal_print(writer, VFD_USER_GLYPH_BASE + byte);
		break;
	case '\b':
		backspace(writer);
		break;
	case '\t':
		vfd_terminal_print(writer, ' ');
		break;
	case '\n':
		line_feed(writer);
		break;
	case '\f':
		vfd_terminal_clear(writer);
		break;
	case '\r':
		writer->cursor.returned = true;
		writer->moved |= !vfd_writer_in_field(writer);
		if (writer->progress == VFD_PROGRESS_NONE)
			writer->progress = VFD_PROGRESS_CR;
		writer->base = 0;
		break;
	}
}
