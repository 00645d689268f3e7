/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the terminal remembers of each open descriptor.
 */
#ifndef VFD_ENGINE_STATE_H
#define VFD_ENGINE_STATE_H

#include "../decode/escape.h"
#include "../decode/utf8.h"
#include "../screen/display.h"

/* What a descriptor has been given. A UTF-16 mark counts only as its first two bytes. */
enum vfd_input {
	VFD_INPUT_NONE,
	VFD_INPUT_EMPTY,	/* only writes of no bytes */
	VFD_INPUT_ONE_BYTE,
	VFD_INPUT_MORE,
	VFD_INPUT_UTF16,	/* which is refused */
};

/* The most that it has done on its screen. This rises until it chooses a screen. */
enum vfd_progress {
	VFD_PROGRESS_NONE,
	VFD_PROGRESS_CR,	/* which places the cursor, unless an LF follows */
	VFD_PROGRESS_PLACED,
	VFD_PROGRESS_PRINTED,	/* a character or an LF */
};

/**
 * struct vfd_target - a screen to write on, and how long the text is to stay
 * @screen: Its number in &vfd_display.screens.
 * @ms: It is blanked this long after the last write; 0 is never.
 * @tied: It is blanked when the descriptor closes.
 */
struct vfd_target {
	unsigned int screen;
	u32 ms;
	bool tied;
};

/**
 * struct vfd_writer - an open descriptor
 * @display: What it writes on.
 * @append: It takes the screen's cursor at every write. May be changed.
 * @replace: The old text goes when it first prints, unless it places the cursor before.
 * @no_autowrap: After ESC[?7l.
 * @always_utf8: After ESC % G, which overrides the encoding setting.
 * @input: See there.
 * @utf8: A character that is not whole yet.
 * @escape: An escape that is not.
 * @now_ms: The time of the write that is being taken.
 * @below: The page or alert that it writes on while it has no pop-up.
 * @target: Where it writes now: @below, or the pop-up.
 * @has_chosen: An escape named @below, so read() gives that screen.
 * @will_blank: It replaces @below, and has written nothing there yet.
 * @touched: A bit for each screen that it is to publish when it closes.
 * @entered: It is between vfd_target_enter() and vfd_target_leave().
 * @edited: It has changed characters since it entered.
 * @blankings: &vfd_screen.blankings, as of its last write.
 * @replacing_until: While &vfd_screen.published is below this, the descriptor's
 *	replacement of the old text has yet to show, and waits longer for its rest.
 * @progress: See there.
 * @has_cursor: It has taken @cursor from the screen.
 * @moved: It has moved @cursor, other than by a field, since the screen last got it.
 * @cursor: Its own.
 * @base: The character before the cursor that an accent would join, or 0.
 * @field: The field that its text goes to, while that has a width.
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
	unsigned int touched;
	bool entered;
	bool edited;
	unsigned int blankings;
	unsigned int replacing_until;

	enum vfd_progress progress;
	bool has_cursor;
	bool moved;
	struct vfd_cursor cursor;
	u32 base;
	struct vfd_field field;
};

static inline struct vfd_screen *vfd_writer_screen(const struct vfd_writer *writer)
{
	return &writer->display->screens[writer->target.screen];
}

/* The draft, for a caller that is about to change its characters. */
static inline struct vfd_text *vfd_writer_edit(struct vfd_writer *writer)
{
	writer->edited = true;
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
