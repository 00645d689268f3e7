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
	if (!popup->filled || !(writer->target.flags & VFD_TARGET_JOIN)) {
		vfd_display_drop_popup(writer->display, VFD_NEVER);
		popup->filled = true;
		writer->replacing_until = popup->published + 1;
	}
	if (!(writer->target.flags & VFD_TARGET_QUIET))
		writer->display->changed_ms = writer->now_ms;
}

/* When every lease is in use, the text that would expire first expires now. */
static struct vfd_lease *take_lease(struct vfd_writer *writer)
{
	struct vfd_display *display = writer->display;
	struct vfd_lease *lease;

	while (!(lease = vfd_lease_take(&display->leases, writer, writer->target.screen)))
		vfd_display_end_text(display, vfd_leases_first(&display->leases), writer->now_ms);
	return lease;
}

/* Start or prolong the time of the descriptor's text. Returns whether the text is a new one. */
static bool renew_lease(struct vfd_writer *writer, struct vfd_screen *screen)
{
	struct vfd_leases *leases = &writer->display->leases;
	const struct vfd_target *target = &writer->target;
	struct vfd_lease *lease = vfd_lease_find(leases, writer, target->screen);
	bool is_new = !lease;

	writer->pen.mark = 0;
	if (is_new && !target->ms && !target->tied)
		return false;

	if (is_new && target->screen == VFD_POPUP)
		raise_popup(writer, screen);
	lease = lease ?: take_lease(writer);
	lease->until_ms = target->ms ? writer->now_ms + target->ms : VFD_NEVER;
	lease->tied = target->tied;
	writer->pen.mark = vfd_lease_mark(leases, lease);

	/* Making room for the lease may have ended the pop-up's only other text. */
	screen->filled |= target->screen == VFD_POPUP;
	return is_new;
}

void vfd_target_enter(struct vfd_writer *writer)
{
	struct vfd_screen *screen = vfd_writer_screen(writer);
	bool is_new = renew_lease(writer, screen);

	if (writer->visit == VFD_VISIT_NONE) {
		take_first_cursor(writer, screen);
	} else {
		/* After its text has expired, the descriptor starts where a new one would. */
		if (is_new)
			writer->base = 0;
		if ((writer->append || is_new) && !vfd_writer_in_field(writer))
			writer->cursor = vfd_text_cursor(&screen->draft);
	}

	/*
	 * A descriptor that only moved the cursor leaves that position for the next one.
	 * Forget it once it has been used, or if the same descriptor writes more.
	 */
	if (hands_over(writer))
		screen->handed_until_ms = 0;

	writer->visit = VFD_VISIT_ENTERED;
	writer->will_blank &= writer->target.screen == VFD_POPUP;
}

/* The descriptor has edited the screen @index, which is to show that within @wait_ms. */
void vfd_target_touch(struct vfd_writer *writer, unsigned int index, unsigned int wait_ms)
{
	writer->touched |= BIT(index);
	writer->display->screens[index].wakes |= !(writer->target.flags & VFD_TARGET_QUIET);
	vfd_display_touch(writer->display, index, writer->now_ms, wait_ms);
}

void vfd_target_leave(struct vfd_writer *writer)
{
	struct vfd_screen *screen = vfd_writer_screen(writer);
	bool replacing = writer->replacing_until == screen->published + 1;

	if (!vfd_writer_has_entered(writer))
		return;

	vfd_field_show(writer);
	vfd_writer_store_cursor(writer);
	writer->visit = VFD_VISIT_LEFT;
	vfd_target_touch(writer, writer->target.screen,
			 replacing ? VFD_GATHER_REPLACE_MS : VFD_GATHER_MS);

	/* A mere clear leaves no position, so the next > replaces what others add meanwhile. */
	if (hands_over(writer) && (screen->filled || writer->cursor.column || writer->cursor.row)) {
		screen->handed = writer->cursor;
		screen->handed_until_ms = writer->now_ms + HANDOVER_MS;
	}
}

/* A descriptor that was to replace its page or alert, and wrote nothing there, clears it. */
static void blank_if_unwritten(struct vfd_writer *writer)
{
	unsigned int index = writer->below.screen;

	if (!writer->will_blank)
		return;

	writer->will_blank = false;
	vfd_display_begin_clear(writer->display, index, writer->now_ms);
	vfd_screen_clear(&writer->display->screens[index]);
	vfd_target_touch(writer, index, VFD_GATHER_MS);
}

static void retarget(struct vfd_writer *writer, struct vfd_target target)
{
	writer->target = target;
	writer->visit = VFD_VISIT_NONE;
	writer->replacing_until = 0;
	writer->base = 0;
	writer->field.width = 0;
}

/* Choosing a page or an alert is like opening it anew. The pop-up is raised at once. */
void vfd_target_choose(struct vfd_writer *writer, struct vfd_target target)
{
	struct vfd_lease *lease;

	vfd_target_leave(writer);
	retarget(writer, target);

	if (target.screen != VFD_POPUP) {
		blank_if_unwritten(writer);
		writer->below = target;
		writer->has_chosen = true;
		writer->will_blank = writer->replace;
		writer->progress = VFD_PROGRESS_NONE;
		return;
	}

	writer->progress = VFD_PROGRESS_PRINTED;
	lease = vfd_lease_find(&writer->display->leases, writer, VFD_POPUP);
	if (lease)
		lease->state = VFD_LEASE_FINISHED;
	if (!(target.flags & VFD_TARGET_LATER))
		vfd_target_enter(writer);
}

static void go_below(struct vfd_writer *writer)
{
	if (writer->target.screen == VFD_POPUP)
		retarget(writer, writer->below);
}

/* Take the pop-up down, whoever's it is. Its descriptors and @writer then write below. */
void vfd_target_dismiss_popup(struct vfd_writer *writer)
{
	struct vfd_display *display = writer->display;
	struct vfd_lease *lease;

	vfd_target_leave(writer);
	writer->field.width = 0;
	go_below(writer);
	for (lease = display->leases.list; lease < vfd_leases_end(&display->leases); lease++) {
		if (lease->state == VFD_LEASE_OPEN && lease->screen == VFD_POPUP)
			go_below(lease->owner);
	}

	if (display->screens[VFD_POPUP].filled) {
		vfd_display_drop_popup(display, writer->now_ms + VFD_GATHER_MS);
		writer->touched |= BIT(VFD_POPUP);
	}
}

/* What the descriptor writes from now on is another text, and goes to page 1. */
void vfd_target_end_text(struct vfd_writer *writer)
{
	struct vfd_leases *leases = &writer->display->leases;
	struct vfd_lease *lease;

	vfd_target_leave(writer);
	blank_if_unwritten(writer);
	for (lease = leases->list; lease < vfd_leases_end(leases); lease++) {
		if (lease->owner == writer)
			lease->state = VFD_LEASE_FINISHED;
	}

	writer->below = (struct vfd_target){};
	writer->has_chosen = false;
	writer->progress = VFD_PROGRESS_NONE;
	retarget(writer, writer->below);
}

/* Blank the descriptor's tied texts. Its timed ones go on without an owner. */
void vfd_target_untie(struct vfd_writer *writer)
{
	struct vfd_leases *leases = &writer->display->leases;
	struct vfd_lease *lease;

	for (lease = leases->list; lease < vfd_leases_end(leases); lease++) {
		if (lease->owner != writer)
			continue;

		lease->owner = NULL;
		if (lease->tied) {
			writer->touched |= BIT(lease->screen);
			vfd_display_end_text(writer->display, lease, writer->now_ms);
		}
	}
}

/* The descriptor says that its text is complete. So a clear of its own need not be waited out. */
void vfd_target_send(struct vfd_writer *writer)
{
	struct vfd_screen *screens = writer->display->screens;
	unsigned int i;

	for (i = 0; i < VFD_NR_SCREENS; i++) {
		if (writer->holding & BIT(i) && screens[i].filled)
			screens[i].held_until_ms = 0;
	}
	vfd_display_finish(writer->display, writer->touched, writer->now_ms);
	writer->holding = 0;
	writer->touched = 0;
}
