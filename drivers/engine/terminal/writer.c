// SPDX-License-Identifier: GPL-2.0
/*
 * The life of a descriptor: whose cursor it uses, how its bytes are decoded,
 * and when they are due on the glass.
 */

#include "field.h"
#include "popup.h"
#include "terminal.h"
#include "../decode/unicode.h"

#define HANDOVER_MS	1000

void vfd_writer_open(struct vfd_writer *writer, struct vfd_display *display, bool replace)
{
	*writer = (struct vfd_writer){ .display = display, .replace = replace };
}

static void print_chars(struct vfd_writer *writer, const u32 *chars, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		vfd_terminal_char(writer, chars[i]);
}

static void flush_utf8(struct vfd_writer *writer)
{
	u32 chars[VFD_UTF8_MAX];

	if (writer->utf8.len)
		print_chars(writer, chars, vfd_utf8_flush(&writer->utf8, chars));
}

static void take_byte(struct vfd_writer *writer, u8 byte)
{
	const struct vfd_settings *settings = &writer->display->settings;
	u32 chars[VFD_UTF8_MAX];

	if (settings->encoding != VFD_ENCODING_UTF8 || byte < 0x80)
		flush_utf8(writer);

	switch (vfd_escape_take(&writer->escape, byte)) {
	case VFD_ESCAPE_TAKEN:
		return;
	case VFD_ESCAPE_COMPLETE:
		vfd_terminal_escape(writer, &writer->escape);
		return;
	case VFD_ESCAPE_NOT_MINE:
		break;
	}

	if (byte < ' ')
		vfd_terminal_control(writer, byte);
	else if (settings->encoding == VFD_ENCODING_ROM)
		vfd_terminal_code(writer, byte, settings->country);
	else if (settings->encoding == VFD_ENCODING_HD44780)
		vfd_terminal_print(writer, vfd_char_from_hd44780(byte));
	else if (byte < 0x7f)
		vfd_terminal_print(writer, byte);
	else if (byte > 0x7f)
		print_chars(writer, chars, vfd_utf8_decode(&writer->utf8, byte, chars));
}

static bool opens_as_utf16(const struct vfd_writer *writer, const u8 *bytes, size_t len)
{
	u8 first, second;

	if (writer->display->settings.encoding != VFD_ENCODING_UTF8)
		return false;

	if (writer->input < VFD_INPUT_ONE_BYTE && len > 1) {
		first = bytes[0];
		second = bytes[1];
	} else if (writer->input == VFD_INPUT_ONE_BYTE && writer->utf8.len) {
		first = writer->utf8.bytes[0];
		second = bytes[0];
	} else {
		return false;
	}

	return (first == 0xff && second == 0xfe) || (first == 0xfe && second == 0xff);
}

/* Programs for /dev/lcd send a position in one open, and the text in the next. */
static bool hands_over(const struct vfd_writer *writer)
{
	return writer->progress == VFD_PROGRESS_CR || writer->progress == VFD_PROGRESS_PLACED;
}

static void take_cursor(struct vfd_writer *writer, u64 now_ms)
{
	bool first = writer->input < VFD_INPUT_ONE_BYTE;
	struct vfd_display *display = writer->display;

	writer->now_ms = now_ms;
	vfd_popup_resume(writer);
	if (first || (writer->append && !vfd_writer_in_field(writer)))
		writer->cursor = vfd_writer_text(writer)->cursor;
	if (writer->cursor.address) {
		writer->cursor.row = min(writer->cursor.row + 0U, display->model->rows - 1);
		writer->cursor.address = false;
	}

	if (first && writer->replace)
		writer->new_screen = display->published + 1;
	if (first && now_ms < display->handed_until_ms)
		vfd_terminal_restore(writer, display->handed);

	/* What it took, or offered after its last write, is not for others now. */
	if (hands_over(writer))
		display->handed_until_ms = 0;
}

static void store_cursor(struct vfd_writer *writer, u64 now_ms)
{
	struct vfd_display *display = writer->display;
	bool replacing = writer->new_screen == display->published + 1;

	vfd_field_show(writer);
	vfd_writer_text(writer)->cursor = writer->cursor;
	if (hands_over(writer)) {
		display->handed = writer->cursor;
		display->handed_until_ms = now_ms + HANDOVER_MS;
	}
	vfd_display_touch(display, now_ms + (replacing ? VFD_GATHER_REPLACE_MS : VFD_GATHER_MS));
}

/* Take the memory that @bytes could need, so that a write fails whole or not at all. */
static int reserve(struct vfd_writer *writer, const u8 *bytes, size_t len)
{
	bool field = vfd_writer_in_field(writer), popup = vfd_popup_is_wanted(writer);
	struct vfd_display *display = writer->display;
	struct vfd_escape escape = writer->escape;

	while (len--) {
		if (vfd_escape_take(&escape, *bytes++) != VFD_ESCAPE_COMPLETE)
			continue;

		/* Taking a pop-up down must work without memory. */
		field |= vfd_escape_is_csi(&escape, 'w');
		popup |= vfd_escape_is_csi(&escape, 'p') && vfd_popup_time(escape.body);
	}

	if (field && !writer->field)
		writer->field = display->heap->take(sizeof(*writer->field));
	if (field && (!writer->field || vfd_display_reserve_fields(display)))
		return -ENOMEM;
	return popup ? vfd_display_reserve_popup(display) : 0;
}

static void trim(struct vfd_writer *writer, u64 now_ms)
{
	if (writer->field && !writer->field->width) {
		writer->display->heap->give(writer->field);
		writer->field = NULL;
	}
	vfd_display_trim(writer->display, now_ms);
}

/**
 * vfd_writer_write() - take bytes, which may end in the middle of anything
 * @writer: The descriptor.
 * @bytes: Any bytes at all.
 * @len: How many.
 * @now_ms: The time.
 *
 * Return: 0; or, with nothing changed, -EILSEQ if the descriptor's data opens
 * with a UTF-16 mark, or -ENOMEM if a field or a pop-up needs memory.
 */
int vfd_writer_write(struct vfd_writer *writer, const u8 *bytes, size_t len, u64 now_ms)
{
	size_t i;

	if (writer->input == VFD_INPUT_NONE)
		writer->input = VFD_INPUT_EMPTY;
	if (!len)
		return 0;

	if (writer->input == VFD_INPUT_UTF16 || opens_as_utf16(writer, bytes, len)) {
		writer->input = VFD_INPUT_UTF16;
		return -EILSEQ;
	}

	if (reserve(writer, bytes, len)) {
		trim(writer, now_ms);
		return -ENOMEM;
	}

	take_cursor(writer, now_ms);
	writer->input = writer->input == VFD_INPUT_EMPTY && len == 1 ? VFD_INPUT_ONE_BYTE :
			VFD_INPUT_MORE;
	for (i = 0; i < len; i++)
		take_byte(writer, bytes[i]);
	store_cursor(writer, now_ms);
	trim(writer, now_ms);

	return 0;
}

/* This frees its memory. Returns whether the screen may have changed, and so was published. */
bool vfd_writer_close(struct vfd_writer *writer, u64 now_ms)
{
	struct vfd_display *display = writer->display;

	if (writer->replace && writer->input == VFD_INPUT_NONE) {
		vfd_text_clear(&display->draft);
		display->draft.cursor = (struct vfd_cursor){};
		display->handed_until_ms = 0;
		vfd_display_touch(display, now_ms);
	} else if (writer->input != VFD_INPUT_ONE_BYTE && writer->input != VFD_INPUT_MORE) {
		return false;
	} else if (writer->utf8.len && !reserve(writer, NULL, 0)) {
		take_cursor(writer, now_ms);
		flush_utf8(writer);
		store_cursor(writer, now_ms);
	}

	if (writer->field)
		writer->field->width = 0;
	trim(writer, now_ms);
	vfd_display_publish(display, now_ms);
	return true;
}

/* What read() gives: a line of UTF-8 for each row. Returns the length; no NUL is added. */
size_t vfd_display_read(const struct vfd_display *display, char *buf)
{
	bool marquee = display->settings.line_overflow == VFD_LINE_MARQUEE;
	const struct vfd_model *model = display->model;
	const struct vfd_text *text = display->popup ? &display->popup->draft : &display->draft;
	const struct vfd_row *row;
	unsigned int i, len;
	size_t size = 0;
	u32 ch;

	for (row = text->rows; row < text->rows + model->rows; row++) {
		len = max(marquee ? vfd_row_length(row, model->columns) : 0, model->columns);

		for (i = 0; i < len; i++) {
			ch = vfd_row_get(row, len > model->columns ? i :
					 (i + text->pan) % VFD_PAN_COLUMNS);
			size += vfd_utf8_encode(vfd_text_unicode(model, ch), buf + size);
		}
		buf[size++] = '\n';
	}
	return size;
}
