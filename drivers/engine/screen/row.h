/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A line of characters, which scrolls if it is longer than its room: one of the
 * screen's rows, or the text of a field.
 */
#ifndef VFD_ENGINE_ROW_H
#define VFD_ENGINE_ROW_H

#include "../base/limits.h"
#include "../base/types.h"

/* The top bits of a character that is not a space name its text's lease; see lease.h. */
#define VFD_MARK_SHIFT	24
#define VFD_MARK	(~0U << VFD_MARK_SHIFT)

/**
 * struct vfd_scroll - how far a text has scrolled
 * @since_ms: When it took its last step, if it is @moving.
 * @at: How many steps it is from its beginning.
 * @moving: It is scrolling now, and has not been stopped or hidden.
 * @passed: It has gone round once.
 */
struct vfd_scroll {
	u64 since_ms;
	unsigned int at;
	bool moving;
	bool passed;
};

/**
 * struct vfd_row - a line of characters
 * @scroll: How far it has scrolled. Only a published row scrolls.
 * @len: Everything from here on is blank.
 * @chars: The characters, with their marks.
 */
struct vfd_row {
	struct vfd_scroll scroll;
	unsigned int len;
	u32 chars[VFD_MAX_ROW_CHARS];
};

/* A character without its mark. */
static inline u32 vfd_row_get(const struct vfd_row *row, unsigned int column)
{
	return column < row->len ? row->chars[column] & ~VFD_MARK : ' ';
}

static inline void vfd_row_set(struct vfd_row *row, unsigned int column, u32 ch)
{
	while (row->len < column)
		row->chars[row->len++] = ' ';
	row->chars[column] = ch;
	row->len = max(row->len, column + 1);
}

void vfd_row_erase(struct vfd_row *row, unsigned int from, unsigned int to);
void vfd_row_slide(struct vfd_row *row, unsigned int columns);
unsigned int vfd_row_length(const struct vfd_row *row, unsigned int room);
unsigned int vfd_row_copy(struct vfd_row *to, const struct vfd_row *from, unsigned int room);

#endif
