// SPDX-License-Identifier: GPL-2.0
/*
 * What read() gives. It is the draft, so that a program reads what it has just written.
 */

#include "../decode/utf8.h"
#include "read.h"

/* A line of UTF-8 for each row. Returns the length; no NUL is added. */
size_t vfd_display_read_screen(const struct vfd_display *display, unsigned int index, char *buf)
{
	bool marquee = display->settings.line_overflow == VFD_LINE_MARQUEE;
	const struct vfd_text *text = &display->screens[index].draft;
	const struct vfd_model *model = display->model;
	const struct vfd_row *row;
	unsigned int i, len;
	size_t size = 0;
	u32 ch;

	for (row = text->rows; row < text->rows + model->rows; row++) {
		len = max(marquee ? vfd_row_length(row, model->columns) : 0, model->columns);

		for (i = 0; i < len; i++) {
			ch = vfd_row_get(row, len > model->columns ? i :
					 (i + text->pan) % VFD_PAN_COLUMNS);
			if (ch & VFD_OWN_GLYPH)
				ch = VFD_USER_GLYPH_BASE +
				     text->own_glyphs[ch - VFD_OWN_GLYPH].slot;
			size += vfd_utf8_encode(vfd_text_unicode(model, ch), buf + size);
		}
		buf[size++] = '\n';
	}
	return size;
}

/* The same, of the screen that shows. */
size_t vfd_display_read(const struct vfd_display *display, char *buf)
{
	return vfd_display_read_screen(display, vfd_turns_top_draft(&display->turns), buf);
}
