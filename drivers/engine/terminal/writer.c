// SPDX-License-Identifier: GPL-2.0
/*
 * The life of a descriptor, and the decoding of its bytes.
 */

#include "../decode/unicode.h"
#include "../screen/override.h"
#include "../screen/read.h"
#include "sequences.h"
#include "steer.h"
#include "target.h"
#include "terminal.h"
#include "writer.h"

void vfd_writer_open(struct vfd_writer *writer, struct vfd_display *display, bool replace)
{
	memset(writer, 0, sizeof(*writer));
	writer->display = display;
	writer->replace = replace;
	writer->will_blank = replace;
}

static u32 encoding(const struct vfd_writer *writer)
{
	return writer->always_utf8 ? VFD_ENCODING_UTF8 : writer->display->settings.encoding;
}

/* Enter the screen, unless this write has done so already. Returns @writer. */
static struct vfd_writer *entered(struct vfd_writer *writer)
{
	if (!vfd_writer_has_entered(writer))
		vfd_target_enter(writer);
	return writer;
}

static void print_chars(struct vfd_writer *writer, const u32 *chars, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		vfd_terminal_char(entered(writer), chars[i]);
}

static void flush_utf8(struct vfd_writer *writer)
{
	u32 chars[VFD_UTF8_MAX];

	print_chars(writer, chars, vfd_utf8_flush(&writer->utf8, chars));
}

/* Returns whether @byte belongs to an escape. */
static bool take_escape(struct vfd_writer *writer, u8 byte)
{
	enum vfd_escape_result result = vfd_escape_take(&writer->escape, byte);

	if (result != VFD_ESCAPE_COMPLETE || vfd_steer(writer, &writer->escape))
		return result != VFD_ESCAPE_NOT_MINE;

	/* A field has its own place, so it leaves alone one that another descriptor hands over. */
	if (vfd_escape_is_csi(&writer->escape, 'w'))
		writer->progress = VFD_PROGRESS_PRINTED;
	vfd_sequence_run(entered(writer), &writer->escape);
	return true;
}

static void take_utf8(struct vfd_writer *writer, u8 byte)
{
	u32 chars[VFD_UTF8_MAX];

	print_chars(writer, chars, vfd_utf8_decode(&writer->utf8, byte, chars));
}

static void take_byte(struct vfd_writer *writer, u8 byte)
{
	u32 taken_as = encoding(writer);

	if (writer->utf8.len && (taken_as != VFD_ENCODING_UTF8 || byte < 0x80))
		flush_utf8(writer);

	if (vfd_escape_wants(&writer->escape, byte) && take_escape(writer, byte))
		return;

	if (byte < ' ')
		vfd_terminal_control(entered(writer), byte);
	else if (taken_as == VFD_ENCODING_ROM)
		vfd_terminal_code(entered(writer), byte, true);
	else if (taken_as == VFD_ENCODING_HD44780)
		vfd_terminal_print(entered(writer), vfd_char_from_hd44780(byte));
	else if (byte < 0x7f)
		vfd_terminal_print(entered(writer), byte);
	else if (byte > 0x7f)
		take_utf8(writer, byte);
}

static bool opens_as_utf16(const struct vfd_writer *writer, const u8 *bytes, size_t len)
{
	u8 first, second;

	if (encoding(writer) != VFD_ENCODING_UTF8)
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

/* The worker may be busy, so text that has run out is removed before more is added to it. */
static void set_time(struct vfd_writer *writer, u64 now_ms)
{
	writer->now_ms = now_ms;
	vfd_display_expire(writer->display, now_ms);
}

/**
 * vfd_writer_write() - take bytes, which may end in the middle of anything
 * @writer: The descriptor.
 * @bytes: Any bytes at all.
 * @len: How many.
 * @now_ms: The time.
 *
 * Return: 0; or -EILSEQ, with nothing changed, if the descriptor's data opens
 * with a UTF-16 mark.
 */
int vfd_writer_write(struct vfd_writer *writer, const u8 *bytes, size_t len, u64 now_ms)
{
	size_t i;

	if (writer->input == VFD_INPUT_NONE) {
		writer->input = VFD_INPUT_EMPTY;
		writer->will_blank = false;
	}
	if (!len)
		return 0;

	if (writer->input == VFD_INPUT_UTF16 || opens_as_utf16(writer, bytes, len)) {
		writer->input = VFD_INPUT_UTF16;
		writer->utf8.len = 0;
		return -EILSEQ;
	}
	writer->input = writer->input == VFD_INPUT_EMPTY && len == 1 ? VFD_INPUT_ONE_BYTE :
			VFD_INPUT_MORE;

	set_time(writer, now_ms);
	for (i = 0; i < len; i++)
		take_byte(writer, bytes[i]);
	vfd_target_leave(writer);

	return 0;
}

/* As vfd_display_read(), but of the screen that the descriptor has chosen, if any. */
size_t vfd_writer_read(const struct vfd_writer *writer, char *buf)
{
	if (writer->has_chosen)
		return vfd_display_read_screen(writer->display, writer->target.screen, buf);
	return vfd_display_read(writer->display, buf);
}

/* Returns 0 with the value of a fact or a setting in @buf, or -ENOENT. */
int vfd_writer_get(const struct vfd_writer *writer, const char *name, char buf[VFD_ATTR_SIZE],
		   u64 now_ms)
{
	const struct vfd_display *display = writer->display;
	enum vfd_attr attr = vfd_attr_named(display->model, name);

	if (attr == VFD_NR_ATTRS)
		return -ENOENT;

	if (attr == VFD_ATTR_SHOWING && vfd_turns_top(&display->turns) == VFD_POPUP &&
	    vfd_leases_on_popup(&display->leases, writer))
		scnprintf(buf, VFD_ATTR_SIZE, "own popup");
	else
		vfd_attr_show(display, attr, buf, now_ms);
	return 0;
}

/* End the descriptor's text, ties and overrides. Returns whether the display may have changed. */
bool vfd_writer_close(struct vfd_writer *writer, u64 now_ms)
{
	set_time(writer, now_ms);
	flush_utf8(writer);
	vfd_target_end_text(writer);
	vfd_target_untie(writer);
	vfd_overrides_remove(writer->display, &writer->overrides);
	vfd_display_finish(writer->display, writer->touched, now_ms);

	return writer->touched || writer->display->stale;
}
