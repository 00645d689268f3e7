// SPDX-License-Identifier: GPL-2.0
/*
 * Rows, as the bytes that put them in their place.
 */

#include "engine/decode/utf8.h"
#include "layout.h"

/* The fit of a field that starts at its text's right end. */
#define SCROLL_RIGHT	3

/*
 * Whether the text goes to the handle's own stream. One whose escapes move the cursor or choose
 * a screen goes through vfd_write() instead, so that it acts as under the shell's >. That is
 * not possible for a tied text or a log, which need the stream that stays open.
 */
static bool is_own_text(const struct vfd_layout *layout)
{
	const struct vfd_place *place = &layout->place;

	return !layout->steers || place->tied || place->flags & VFD_LOG;
}

static void flush(struct vfd_layout *layout, unsigned int flags)
{
	if (!layout->err && is_own_text(layout))
		layout->err = vfd_send(layout->vfd, layout->bytes, layout->len);
	else if (!layout->err && vfd_write(layout->vfd, layout->bytes, layout->len, flags))
		layout->err = -errno;
	layout->len = 0;
}

/* Returns room for an escape or a character. The caller adds what it has used to the length. */
static char *reserve(struct vfd_layout *layout)
{
	if (layout->len + VFD_ESCAPE_SIZE > sizeof(layout->bytes))
		flush(layout, VFD_MORE);
	return layout->bytes + layout->len;
}

static void add(struct vfd_layout *layout, const char *string)
{
	char *end = stpcpy(reserve(layout), string);

	layout->len = end - layout->bytes;
}

static void add_char(struct vfd_layout *layout, u32 ch)
{
	char *at = reserve(layout);

	/* The descriptor follows the encoding setting for this one byte. */
	if (layout->encoded && ch != ' ' && (ch < 0x80 || ch - VFD_FIRST_CODE_CHAR <= U8_MAX))
		layout->len += sprintf(at, "\033%%@%c\033%%G", (u8)ch);
	else if (ch < 0x80 || vfd_is_escape_char(ch))
		layout->bytes[layout->len++] = ch & 0x7f;
	else if (vfd_char_cells(ch))
		layout->len += vfd_utf8_encode(ch, at);
}

void vfd_out_row(struct vfd_layout *layout, const struct vfd_span *row, bool ends)
{
	unsigned int i, spare = layout->width - min(row->cells, layout->width);

	for (i = row->wrapped || !row->cells ? 0 : spare * layout->place.align / VFD_RIGHT; i; i--)
		add_char(layout, ' ');
	for (i = 0; i < row->len; i++)
		add_char(layout, row->chars[i]);
	if (ends)
		add(layout, "\n");
}

/* The next escape ends the field. An LF would too, but would then move the screen's cursor. */
static void add_field(struct vfd_layout *layout, unsigned int number, const struct vfd_span *row)
{
	unsigned int fit = row->direction == VFD_RIGHT_TO_LEFT ? SCROLL_RIGHT : VFD_SCROLL;
	unsigned int width = layout->place.width ? layout->width : 0;
	char *at = reserve(layout);

	layout->len += vfd_csi(at, VFD_NUMBERS(number, layout->place.column, width, 0, fit), 'w');
	vfd_out_row(layout, row, false);
}

static unsigned int screen_bit(const struct vfd_place *place)
{
	if (place->popup_ms)
		return BIT(VFD_PAGES + VFD_ALERTS);
	return BIT(place->alert ? VFD_PAGES + place->alert - 1 : (place->page ?: 1) - 1);
}

/* Choose the screen, and clear it if the text replaces it. */
void vfd_out_begin(struct vfd_layout *layout)
{
	struct vfd_place place = layout->place;
	unsigned int *tied = &layout->vfd->tied_screens, bit = screen_bit(&place);
	bool replaces = vfd_is_whole(&place) && !(place.flags & VFD_LOG);
	char *at = reserve(layout);

	/* What a handle writes in a part of a screen that it has tied must go with the rest. */
	if (replaces)
		*tied = place.tied ? *tied | bit : *tied & ~bit;
	else if (*tied & bit)
		place.tied = true;

	/* Choosing page 1 would blank it, though the text's own escapes may choose another. */
	if (is_own_text(layout) || place.page || place.alert || place.popup_ms || place.for_ms ||
	    place.flags & VFD_QUIET)
		layout->len += vfd_place_escape(at, &place);
	else
		add(layout, "\033%G");
	if (replaces && is_own_text(layout))
		add(layout, "\f");
}

void vfd_out_end(struct vfd_layout *layout)
{
	if (is_own_text(layout))
		add(layout, layout->place.flags & VFD_GATHER ? "\033[1z" : "\033[z");
	flush(layout, 0);
}

static bool needs_field(const struct vfd_layout *layout, const struct vfd_span *row)
{
	return row->cells > layout->width &&
	       (!layout->marquee || row->direction == VFD_RIGHT_TO_LEFT);
}

/*
 * A whole screen is printed as lines, which leaves its cursor where >> can go on. Only
 * the rows that scroll are fields there. A part of a screen is all fields.
 */
static void add_screen(struct vfd_layout *layout, const struct vfd_span *rows, unsigned int count)
{
	bool whole = vfd_is_whole(&layout->place);
	unsigned int i;

	vfd_out_begin(layout);
	for (i = 0; whole && i < count; i++)
		vfd_out_row(layout, needs_field(layout, &rows[i]) ? &(struct vfd_span){} : &rows[i],
			    true);
	for (i = 0; i < count; i++) {
		if (!whole || needs_field(layout, &rows[i]))
			add_field(layout, (layout->place.row ?: 1) + i, &rows[i]);
	}
}

/* Show @rows, which fit their place. Pages of a range that they do not reach are blanked. */
void vfd_out_screens(struct vfd_layout *layout, const struct vfd_span *rows, unsigned int count)
{
	unsigned int page, pages = vfd_nr_pages(&layout->place), first = layout->place.page ?: 1;
	bool whole = vfd_is_whole(&layout->place);

	for (page = 0; page < pages; page++) {
		struct vfd_span screen[VFD_MAX_ROWS] = {};
		unsigned int i, used = 0;

		for (i = page * layout->rows; i < count && used < layout->rows; i++)
			screen[used++] = rows[i];

		if (pages > 1)
			layout->place.page = first + page;
		add_screen(layout, screen, whole ? used : pages > 1 ? layout->rows : used ?: 1);
	}
	vfd_out_end(layout);
}

/* Take the pop-up down, whoever raised it. */
void vfd_out_dismiss(struct vfd_layout *layout)
{
	const struct vfd_place popup = { .popup_ms = 1, .flags = VFD_DISMISS };
	char *at = reserve(layout);

	layout->vfd->tied_screens &= ~screen_bit(&popup);
	layout->len += vfd_place_escape(at, &popup);
	vfd_out_end(layout);
}
