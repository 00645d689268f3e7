/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One descriptor's stream of text and escapes, on its way into the draft, and
 * the draft on its way back.
 */
#ifndef VFD_ENGINE_WRITER_H
#define VFD_ENGINE_WRITER_H

#include "../decode/escape.h"
#include "../screen/display.h"
#include "../decode/utf8.h"

/* What a descriptor has been given. A UTF-16 mark counts only as its first two bytes. */
enum vfd_input {
	VFD_INPUT_NONE,
	VFD_INPUT_EMPTY,	/* only writes of no bytes */
	VFD_INPUT_ONE_BYTE,
	VFD_INPUT_MORE,
	VFD_INPUT_UTF16,	/* which is refused */
};

/* The most that it has done with that. This only ever rises. */
enum vfd_progress {
	VFD_PROGRESS_NONE,
	VFD_PROGRESS_CR,	/* which places the cursor, unless an LF follows */
	VFD_PROGRESS_PLACED,
	VFD_PROGRESS_PRINTED,	/* a character or an LF */
};

/**
 * struct vfd_writer - an open descriptor
 * @display: What it writes on.
 * @append: It takes the display's cursor at every write. May be changed.
 * @replace: The old text goes when it first prints, unless it places the cursor before.
 * @no_autowrap: After ESC[?7l.
 * @input: See there.
 * @progress: See there.
 * @new_screen: The number of the publishing that shows the screen which it is
 *	putting in the old one's place, or 0. That one waits longer than others.
 * @base: The character before the cursor that an accent would join, or 0.
 * @cursor: Its own.
 * @field: The field that its text goes to, while that has a width; or %NULL.
 * @align: How the text is set in it.
 * @popup_ms: How long its pop-ups stay; 0 while it writes on the screen below.
 * @popup: The number of the last one that it raised.
 * @now_ms: The time of the write that is being taken.
 * @utf8: A character that is not whole yet.
 * @escape: An escape that is not.
 */
struct vfd_writer {
	struct vfd_display *display;
	bool append;
	bool replace;
	bool no_autowrap;
	enum vfd_input input;
	enum vfd_progress progress;
	unsigned int new_screen;
	u32 base;
	struct vfd_cursor cursor;
	struct vfd_field *field;
	enum vfd_align align;
	u32 popup_ms;
	unsigned int popup;
	u64 now_ms;
	struct vfd_utf8 utf8;
	struct vfd_escape escape;
};

/* The draft that it edits. */
static inline struct vfd_text *vfd_writer_text(const struct vfd_writer *writer)
{
	return writer->popup_ms ? &writer->display->popup->draft : &writer->display->draft;
}

static inline bool vfd_writer_in_field(const struct vfd_writer *writer)
{
	return writer->field && writer->field->width;
}

void vfd_writer_open(struct vfd_writer *writer, struct vfd_display *display, bool replace);
int vfd_writer_write(struct vfd_writer *writer, const u8 *bytes, size_t len, u64 now_ms);
bool vfd_writer_close(struct vfd_writer *writer, u64 now_ms);
size_t vfd_display_read(const struct vfd_display *display, char *buf);

#endif
