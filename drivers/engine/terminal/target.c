// SPDX-License-Identifier: GPL-2.0
/*
 * Which screen a descriptor writes on, and what it takes from and leaves with it.
 *
 * A write enters the screen only when it has something for it, and leaves at its
 * end. So a text that begins by choosing page 2 has no effect at all on page 1.
 */

#include "field.h"
#include "target.h"
#include "terminal.h"

#define HANDOVER_MS	1000

/* Programs for /dev/lcd send a position in one open, and the text in the next. */
static bool hands_over(const struct vfd_writer *writer)
{
	return writer->progress == VFD_PROGRESS_CR || writer->progress == VFD_PROGRESS_PLACED;
}

/* The descriptor's first text on this screen starts where the last one's ended. */
static void take_first_cursor(struct vfd_writer *writer, struct vfd_screen *screen)
{
	writer->cursor = vfd_text_cursor(&screen->draft);
	if (writer->progress != VFD_PROGRESS_NONE)
		return;

	if (writer->replace)
		writer->replacing_until = screen->published + 1;
	if (writer->now_ms < screen->handed_until_ms)
		vfd_terminal_restore(writer, screen->handed);
}

/* Put a blank pop-up in the place of any other. It waits for its text before it shows. */
static void raise_popup(struct vfd_writer *writer, struct vfd_screen *popup)
{
	vfd_screen_blank(popup, VFD_NEVER);
	popup->filled = true;
	writer->replacing_until = popup->published + 1;
	writer->display->changed_ms = writer->now_ms;
}

void vfd_target_enter(struct vfd_writer *writer)
{
	struct vfd_screen *screen = vfd_writer_screen(writer);
	bool is_popup = writer->target.screen == VFD_POPUP;

	if (is_popup && screen->author != writer)
		raise_popup(writer, screen);

	if (!writer->has_cursor) {
		take_first_cursor(writer, screen);
	} else {
		/* After its text has run out, the descriptor starts again at the top. */
		bool ran_out = writer->target.ms && writer->blankings != screen->blankings;

		if (ran_out)
			writer->base = 0;
		if ((writer->append || ran_out) && !vfd_writer_in_field(writer))
			writer->cursor = vfd_text_cursor(&screen->draft);
	}

	/* The offer of a position ends once it is taken, or once its maker writes on. */
	if (hands_over(writer))
		screen->handed_until_ms = 0;

	writer->has_cursor = true;
	writer->entered = true;
	writer->edited = is_popup || screen->author == writer;
	writer->will_blank &= is_popup;
}

void vfd_target_leave(struct vfd_writer *writer)
{
	struct vfd_screen *screen = vfd_writer_screen(writer);
	const struct vfd_target *target = &writer->target;
	bool replacing = writer->replacing_until == screen->published + 1;

	if (!writer->entered)
		return;

	vfd_field_show(writer);
	vfd_writer_store_cursor(writer);
	if (hands_over(writer)) {
		screen->handed = writer->cursor;
		screen->handed_until_ms = writer->now_ms + HANDOVER_MS;
	}

	/* Defining a glyph or moving the cursor does not take another's text over. */
	if (writer->edited) {
		screen->author = writer;
		screen->tied = target->tied;
		screen->until_ms = target->ms ? writer->now_ms + target->ms : VFD_NEVER;
	}

	writer->entered = false;
	writer->blankings = screen->blankings;
	writer->touched |= BIT(target->screen);
	vfd_display_touch(writer->display, target->screen,
			  writer->now_ms + (replacing ? VFD_GATHER_REPLACE_MS : VFD_GATHER_MS));
}

static void blank(struct vfd_writer *writer, unsigned int index)
{
	vfd_screen_blank(&writer->display->screens[index], writer->now_ms + VFD_GATHER_MS);
	writer->touched |= BIT(index);
}

static void retarget(struct vfd_writer *writer, struct vfd_target target)
{
	writer->target = target;
	writer->has_cursor = false;
	writer->replacing_until = 0;
	writer->base = 0;
	writer->field.width = 0;
}

/* Choosing a page or an alert is like opening it anew. The pop-up is raised at once. */
void vfd_target_choose(struct vfd_writer *writer, struct vfd_target target)
{
	vfd_target_leave(writer);
	retarget(writer, target);

	if (target.screen == VFD_POPUP) {
		writer->progress = VFD_PROGRESS_PRINTED;
		vfd_screen_disown(vfd_writer_screen(writer));
		vfd_target_enter(writer);
		return;
	}

	if (writer->will_blank)
		blank(writer, writer->below.screen);
	writer->below = target;
	writer->has_chosen = true;
	writer->will_blank = writer->replace;
	writer->progress = VFD_PROGRESS_NONE;
}

static void go_below(struct vfd_writer *writer)
{
	if (writer && writer->target.screen == VFD_POPUP)
		retarget(writer, writer->below);
}

/* Take the pop-up down, whoever's it is. Its descriptor and @writer then write below. */
void vfd_target_dismiss_popup(struct vfd_writer *writer)
{
	struct vfd_screen *popup = &writer->display->screens[VFD_POPUP];

	vfd_target_leave(writer);
	writer->field.width = 0;
	go_below(writer);
	go_below(popup->author);
	if (popup->filled)
		blank(writer, VFD_POPUP);
}

void vfd_target_close(struct vfd_writer *writer)
{
	struct vfd_screen *screens = writer->display->screens;
	unsigned int i;

	vfd_target_leave(writer);
	if (writer->will_blank)
		blank(writer, writer->below.screen);

	for (i = 0; i < VFD_NR_SCREENS; i++) {
		if (screens[i].author != writer)
			continue;
		screens[i].author = NULL;
		if (screens[i].tied)
			blank(writer, i);
	}
}
