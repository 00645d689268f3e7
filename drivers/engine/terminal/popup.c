// SPDX-License-Identifier: GPL-2.0
/*
 * Which descriptor writes on the pop-up, and for how long that shows.
 */

#include "../base/number.h"
#include "field.h"
#include "popup.h"

#define DEFAULT_MS	2000U
#define MOST_MS		3600000U

/* The time that ESC[<number>p asks for. 0 takes the pop-up down. */
u32 vfd_popup_time(const char *number)
{
	u32 ms = DEFAULT_MS;

	vfd_take_number(&number, &ms);
	return min(ms, MOST_MS);
}

/* Start a blank one, in place of any other. Its memory must be reserved. */
static void raise_blank(struct vfd_writer *writer)
{
	struct vfd_display *display = writer->display;

	vfd_text_clear(&display->popup->draft);
	display->changed_ms = writer->now_ms;
	writer->popup = ++display->popups;
	writer->base = 0;
	if (!vfd_writer_in_field(writer))
		writer->cursor = (struct vfd_cursor){};
	display->popup->draft.cursor = writer->cursor;
}

static void go_below(struct vfd_writer *writer)
{
	writer->popup_ms = 0;
	writer->cursor = writer->display->draft.cursor;
	writer->base = 0;
}

/* From here on @writer writes on a pop-up of its own. */
void vfd_popup_enter(struct vfd_writer *writer, u32 ms)
{
	vfd_field_end(writer);
	vfd_writer_text(writer)->cursor = writer->cursor;

	writer->popup_ms = ms;
	writer->progress = VFD_PROGRESS_PRINTED;
	raise_blank(writer);
	writer->display->popup->until_ms = writer->now_ms + writer->popup_ms;

	/* A blank one waits for its text, as a new screen does. */
	writer->new_screen = writer->display->published + 1;
}

/* At the start of each write: a pop-up stays for longer, is raised again, or was dismissed. */
void vfd_popup_resume(struct vfd_writer *writer)
{
	struct vfd_display *display = writer->display;

	if (vfd_popup_is_wanted(writer)) {
		if (writer->popup != display->popups || writer->now_ms >= display->popup->until_ms)
			raise_blank(writer);
		display->popup->until_ms = writer->now_ms + writer->popup_ms;
	} else if (writer->popup_ms) {
		if (writer->field)
			writer->field->width = 0;
		go_below(writer);
	}
}

/* Take the pop-up down, whoever's it is. That descriptor and this one then write below. */
void vfd_popup_dismiss(struct vfd_writer *writer)
{
	struct vfd_display *display = writer->display;

	vfd_field_end(writer);
	if (writer->popup_ms)
		go_below(writer);

	if (display->popup && writer->now_ms < display->popup->until_ms) {
		display->popup->until_ms = 0;
		display->dismissed = display->popups;
	}
}
