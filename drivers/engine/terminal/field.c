// SPDX-License-Identifier: GPL-2.0
/*
 * A descriptor's open field. Its text is gathered apart from the draft, since
 * where it stands depends on its length, and is put there after each write.
 * Meanwhile the cursor already rests after the field.
 */

#include "field.h"

/* The numbers of ESC[w are row, column, width, align and fit. Each clamps. */
void vfd_field_open(struct vfd_writer *writer, const u32 numbers[VFD_FIELD_NUMBERS])
{
	const struct vfd_model *model = writer->display->model;
	struct vfd_field *field = &writer->field;

	vfd_field_end(writer);
	field->row = clamp(numbers[0], 1U, model->rows) - 1;
	field->column = clamp(numbers[1], 1U, model->columns) - 1;
	field->width = min(numbers[2] ?: model->columns, model->columns - field->column);
	field->align = min_t(u32, numbers[3], VFD_FIELD_RIGHT);
	field->fit = min_t(u32, numbers[4], VFD_FIELD_SCROLL_RIGHT);
	field->text.len = 0;

	/* Store the cursor from before the field, so that the next >> goes on from there. */
	vfd_writer_store_cursor(writer);
	writer->cursor = (struct vfd_cursor){
		.column = field->column + field->width,
		.row = field->row,
	};
	writer->progress = VFD_PROGRESS_PRINTED;
	writer->replacing_until = 0;
	writer->base = 0;
}

void vfd_field_print(struct vfd_writer *writer, u32 ch)
{
	struct vfd_row *text = &writer->field.text;

	/* Text after a CR starts again, as a progress meter's does. */
	if (writer->cursor.returned)
		text->len = 0;
	writer->cursor.returned = false;

	/* Right-to-left text begins at its right end, so drop its surplus from the left. */
	if (text->len == VFD_MAX_ROW_CHARS && writer->field.fit == VFD_FIELD_SCROLL_RIGHT)
		vfd_row_slide(text, VFD_MAX_ROW_CHARS);

	writer->base = text->len < VFD_MAX_ROW_CHARS ? ch : 0;
	if (writer->base)
		vfd_row_set(text, text->len, ch);
}

/* Returns whether @byte has a meaning of its own in a field. */
bool vfd_field_control(struct vfd_writer *writer, u8 byte)
{
	struct vfd_row *text = &writer->field.text;

	if (byte == '\n')
		vfd_field_end(writer);
	else if (byte == '\b')
		text->len -= !!text->len;
	else
		return false;

	writer->base = 0;
	return true;
}

/* Put the text so far in the draft, if a field is open. */
void vfd_field_show(struct vfd_writer *writer)
{
	if (vfd_writer_in_field(writer))
		vfd_text_put_field(vfd_writer_edit(writer), &writer->field, &writer->pen);
}

void vfd_field_end(struct vfd_writer *writer)
{
	if (!vfd_writer_in_field(writer))
		return;

	vfd_field_show(writer);
	writer->field.width = 0;
	writer->cursor.returned = false;
	writer->base = 0;
}
