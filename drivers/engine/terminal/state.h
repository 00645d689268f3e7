/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the terminal remembers of each open descriptor.
 */
#ifndef VFD_ENGINE_STATE_H
#define VFD_ENGINE_STATE_H

#include "../decode/escape.h"
#include "../decode/utf8.h"
#include "../screen/display.h"

/* How much a descriptor has been given. Only its first two bytes can be a UTF-16 mark. */
enum vfd_input {
	VFD_INPUT_NONE,
	VFD_INPUT_EMPTY,	/* only writes of no bytes */
	VFD_INPUT_ONE_BYTE,
	VFD_INPUT_MORE,
	VFD_INPUT_UTF16,	/* that mark, so all its writes are refused */
};

/* Where a descriptor stands towards the screen that it has chosen. */
enum vfd_visit {
	VFD_VISIT_NONE,		/* it has not written there, and has no cursor yet */
	VFD_VISIT_LEFT,		/* it has written there, but not yet in this write */
	VFD_VISIT_ENTERED,	/* this write is at work there */
	VFD_VISIT_EDITED,	/* and has changed characters */
};

/*
 * The furthest step that a descriptor has taken on that screen. It decides whether
 * the old text is replaced, and whether the next descriptor gets the cursor.
 */
enum vfd_progress {
	VFD_PROGRESS_NONE,
	VFD_PROGRESS_CR,	/* a CR, which places the cursor unless an LF follows */
	VFD_PROGRESS_PLACED,	/* it has placed the cursor */
	VFD_PROGRESS_PRINTED,	/* it has printed a character or an LF, or opened a field */
};

/* The flags of the escapes that choose a screen */
#define VFD_TARGET_QUIET	BIT(0)	/* the text does not end the idle guard */
#define VFD_TARGET_JOIN		BIT(1)	/* it keeps the rest of a pop-up that is up */
#define VFD_TARGET_LATER	BIT(2)	/* the pop-up is raised only by the first text */

/**
 * struct vfd_target - a screen to write on, and how long the text is to stay
 * @screen: Its number in &vfd_display.screens.
 * @ms: The text expires this long after the last write; 0 is never.
 * @tied: The text is blanked when the descriptor closes.
 * @flags: %VFD_TARGET_QUIET and the others.
 */
struct vfd_target {
	unsigned int screen;
	u32 ms;
	bool tied;
	unsigned int flags;
};

/**
 * struct vfd_writer - an open descriptor
 * @display: What it writes on.
 * @append: It takes the screen's cursor at every write. The caller may change this.
 * @replace: The old text goes when it first prints, unless it places the cursor before.
 * @no_autowrap: It has been sent ESC[?7l.
 * @always_utf8: It has been sent ESC % G, which overrides the encoding setting.
 * @input: How much it has been given.
 * @utf8: A character that is not complete yet.
 * @escape: An escape that is not complete yet.
 * @now_ms: The time of the write that is being taken.
 * @below: The page or alert that it writes on while it has no pop-up.
 * @target: Where it writes now: @below, or the pop-up.
 * @has_chosen: An escape named @below, so read() gives that screen.
 * @will_blank: It replaces @below, and has written nothing there yet.
 * @visit: Where it stands towards @target.
 * @progress: How far it has come there.
 * @replacing_until: While &vfd_screen.published is below this, the descriptor's
 *	replacement of the old text has yet to show, and waits longer for its rest.
 * @touched: A bit for each screen that is to be published when its text ends.
 * @holding: A bit for each of those that waits because this text cleared it.
 * @cursor: Its own cursor.
 * @moved: It has moved @cursor, other than by a field, since the screen last got it.
 * @base: The character before the cursor that an accent would join, or 0.
 * @field: The field that its text goes to, while that has a width.
 * @pen: The mark and the glyphs that it prints with.
 * @overrides: The settings and the cursor that hold until it closes.
 */
struct vfd_writer {
	struct vfd_display *display;
	bool append;
	bool replace;
	bool no_autowrap;
	bool always_utf8;
	enum vfd_input input;
	struct vfd_utf8 utf8;
	struct vfd_escape escape;
	u64 now_ms;

	struct vfd_target below;
	struct vfd_target target;
	bool has_chosen;
	bool will_blank;
	enum vfd_visit visit;
	enum vfd_progress progress;
	unsigned int replacing_until;
	unsigned int touched;
	unsigned int holding;

	struct vfd_cursor cursor;
	bool moved;
	u32 base;
	struct vfd_field field;
	struct vfd_pen pen;
	struct vfd_overrides overrides;
};

static inline bool vfd_writer_has_entered(const struct vfd_writer *writer)
{
	return writer->visit >= VFD_VISIT_ENTERED;
}

static inline struct vfd_screen *vfd_writer_screen(const struct vfd_writer *writer)
{
	return &writer->display->screens[writer->target.screen];
}

/* The draft, for a caller that is about to change its characters. */
static inline struct vfd_text *vfd_writer_edit(struct vfd_writer *writer)
{
	writer->visit = VFD_VISIT_EDITED;
	return &vfd_writer_screen(writer)->draft;
}

static inline bool vfd_writer_in_field(const struct vfd_writer *writer)
{
	return writer->field.width;
}

/* Leave the cursor with the screen, where the next appending descriptor goes on. */
static inline void vfd_writer_store_cursor(struct vfd_writer *writer)
{
	if (writer->moved)
		vfd_writer_screen(writer)->draft.cursor = writer->cursor;
	writer->moved = false;
}

#endif
