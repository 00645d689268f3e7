/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One descriptor's stream of text and escapes, on its way into the draft.
 */
#ifndef VFD_ENGINE_WRITER_H
#define VFD_ENGINE_WRITER_H

#include "escape.h"
#include "../screen/screen.h"
#include "utf8.h"

/**
 * struct vfd_writer - an open descriptor
 * @screen: What it writes on.
 * @append: It takes the display's cursor at every write. May be changed.
 * @replace: The old text goes when it first prints, unless it is @placed.
 * @called: It has been written to, if only zero bytes.
 * @refused: Its data is UTF-16.
 * @placed: It has moved the cursor, other than by printing.
 * @sent_cr: It has written a CR. One that it only inherits places nothing.
 * @printed: It has printed a character or an LF.
 * @handing: &vfd_screen.handed is its offer.
 * @no_autowrap: After ESC[?7l.
 * @first_frame: The frame that it is replacing the screen with has had no
 *	publishing yet, provided that &vfd_screen.published still is @published.
 * @published: See @first_frame.
 * @seen: Bytes taken, counted up to 2.
 * @base: The character before the cursor that an accent would join, or 0.
 * @cursor: Its own.
 * @utf8: A character that is not whole yet.
 * @escape: An escape that is not.
 */
struct vfd_writer {
	struct vfd_screen *screen;
	bool append;
	bool replace;
	bool called;
	bool refused;
	bool placed;
	bool sent_cr;
	bool printed;
	bool handing;
	bool no_autowrap;
	bool first_frame;
	unsigned int published;
	unsigned int seen;
	u32 base;
	struct vfd_cursor cursor;
	struct vfd_utf8 utf8;
	struct vfd_escape escape;
};

void vfd_writer_open(struct vfd_writer *writer, struct vfd_screen *screen, bool replace);
int vfd_writer_write(struct vfd_writer *writer, const u8 *bytes, size_t len, u64 now_ms);
bool vfd_writer_close(struct vfd_writer *writer, u64 now_ms);

#endif
