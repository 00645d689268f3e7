/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Layout, which is the one way from a text to the glass. reader.c decodes a text into
 * lines, rows.c breaks those into rows, and output.c writes the rows as escapes.
 */
#ifndef LIBVFD_LAYOUT_H
#define LIBVFD_LAYOUT_H

#include <iconv.h>
#include <locale.h>

#include "../internal.h"

/* The most rows that a text can have, when it is spread over every page. */
#define VFD_MAX_TEXT_ROWS	(VFD_PAGES * VFD_MAX_ROWS)

/* A line of this many characters fills all those rows, with some to spare. */
#define VFD_LINE_SIZE		2048

#define VFD_NO_BREAK_SPACE	0xa0
#define VFD_SOFT_HYPHEN		0xad
#define VFD_ELLIPSIS		0x2026
#define VFD_FIRST_CODE_CHAR	0xe100	/* this and the next 255 print the ROM's codes */

/*
 * In a line, each byte of an escape is held as a variation selector, counted from this one.
 * Unicode's rules skip over those, and the reader drops any that the text itself has.
 */
#define VFD_FIRST_ESCAPE_CHAR	0xe0100

static inline bool vfd_is_escape_char(u32 ch)
{
	return ch - VFD_FIRST_ESCAPE_CHAR < 0x80;
}

/* Only a line with right-to-left letters in it has a direction. */
enum vfd_direction { VFD_NO_DIRECTION, VFD_LEFT_TO_RIGHT, VFD_RIGHT_TO_LEFT };

/**
 * struct vfd_span - a line of the text, or the part of one that a row shows
 * @chars: One for each cell. Between them stand escapes, and marks of no width that
 *	guide line breaking and reordering.
 * @len: The number of @chars.
 * @cells: The number of those that take a cell.
 * @direction: That of the whole line.
 * @drawn: It is a row of a picture, so the blanks at its ends count.
 * @wrapped: It was broken as the device would break it, so it is not aligned.
 * @cut: The text had more of it than @chars can hold.
 */
struct vfd_span {
	u32 *chars;
	unsigned int len, cells;
	enum vfd_direction direction;
	bool drawn, wrapped, cut;
};

/**
 * struct vfd_layout - the state of one call
 * @vfd: The handle.
 * @place: The caller's place, which has been checked.
 * @width: The number of cells in each row of the place.
 * @rows: The number of rows from the place's first to the screen's last.
 * @err: The first failure. Nothing is sent after it.
 * @encoded: The text's bytes are codes, as the encoding setting says, and not UTF-8.
 * @steers: The text has escapes of its own that may move the cursor or choose a screen.
 * @marquee: A long row is printed whole, since the line_overflow setting makes it scroll.
 * @font: The font setting; empty until it is first needed.
 * @speller: Spells characters out; %NULL until it is first needed.
 * @locale: The locale whose tables @speller uses.
 * @len: The number of @bytes.
 * @bytes: What has not been sent yet. One screen always fits, so it goes in one write.
 */
struct vfd_layout {
	struct vfd *vfd;
	struct vfd_place place;
	unsigned int width, rows;
	int err;
	bool encoded, steers, marquee;
	char font[32];
	iconv_t speller;
	locale_t locale;
	size_t len;
	char bytes[12 * 1024];
};

static inline bool vfd_is_whole(const struct vfd_place *place)
{
	return !place->row && !place->column && !place->width;
}

static inline unsigned int vfd_nr_pages(const struct vfd_place *place)
{
	return place->last_page ? place->last_page - (place->page ?: 1) + 1 : 1;
}

/* call.c */
int vfd_layout_begin(struct vfd_layout *layout, struct vfd *vfd, const struct vfd_place *place);
int vfd_layout_end(struct vfd_layout *layout, int err);
const char *vfd_layout_get(struct vfd_layout *layout, const char *name);
VFD_PRINTF(2, 3) void vfd_layout_warn(struct vfd_layout *layout, const char *format, ...);

/* reader.c */
unsigned int vfd_char_cells(u32 ch);
void vfd_span_add(struct vfd_span *line, u32 ch);
void vfd_span_trim(struct vfd_span *line);
bool vfd_text_steers(const char *text);
bool vfd_read_line(struct vfd_layout *layout, const char **text, struct vfd_span *line);

/* shapes.c */
bool vfd_can_show(struct vfd_layout *layout, u32 ch);
unsigned int vfd_true_shapes(struct vfd_layout *layout, const wchar_t *chars);
const char *vfd_spell(struct vfd_layout *layout, u32 ch, char *ascii, size_t size);

/* unicode.c, or unicode-none.c in a build without its libraries */
void vfd_find_breaks(const struct vfd_span *line, char *breaks);
enum vfd_direction vfd_find_direction(const struct vfd_span *line);
int vfd_reorder(struct vfd_span *row);

/* rows.c */
enum vfd_direction vfd_direction_of(const struct vfd_layout *layout, const struct vfd_span *line);
void vfd_lay_out(struct vfd_layout *layout, struct vfd_span *lines, unsigned int count);
void vfd_lay_out_stream(struct vfd_layout *layout, const char *text);

/* digits.c */
unsigned int vfd_enlarge(struct vfd_layout *layout, struct vfd_span *lines, unsigned int count);

/* output.c */
void vfd_out_begin(struct vfd_layout *layout);
void vfd_out_row(struct vfd_layout *layout, const struct vfd_span *row, bool ends);
void vfd_out_end(struct vfd_layout *layout);
void vfd_out_screens(struct vfd_layout *layout, const struct vfd_span *rows, unsigned int count);
void vfd_out_dismiss(struct vfd_layout *layout);

#endif
