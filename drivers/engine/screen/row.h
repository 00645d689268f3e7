/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A line of characters, which scrolls if it is longer than its room: one of the
 * screen's rows, or the text of a field.
 */
#ifndef VFD_ENGINE_ROW_H
#define VFD_ENGINE_ROW_H

#include "../base/types.h"

#define VFD_MAX_ROW_CHARS	256

/* The character @at is at the left edge. While it is @moving, it came there at @since_ms. */
struct vfd_scroll {
	u64 since_ms;
	unsigned int at;
	bool moving;
};

/* Rows are most of a display's memory, so a character takes no more bytes than it needs. */
struct vfd_char {
	u32 ch:24;
} __packed;

/**
 * struct vfd_row - a line of characters
 * @place: How far it has scrolled. Only a published row does.
 * @len: Everything from here on is blank.
 * @chars: The characters.
 */
struct vfd_row {
	struct vfd_scroll place;
	unsigned int len;
	struct vfd_char chars[VFD_MAX_ROW_CHARS];
};

static inline u32 vfd_row_get(const struct vfd_row *row, unsigned int column)
{
	return column < row->len ? row->chars[column].ch : ' ';
}

void vfd_row_set(struct vfd_row *row, unsigned int column, u32 ch);
void vfd_row_erase(struct vfd_row *row, unsigned int from, unsigned int to);
void vfd_row_slide(struct vfd_row *row, unsigned int columns);
unsigned int vfd_row_length(const struct vfd_row *row, unsigned int room);
unsigned int vfd_row_copy(struct vfd_row *to, const struct vfd_row *from, unsigned int room);

#endif
