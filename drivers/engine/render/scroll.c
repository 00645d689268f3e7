// SPDX-License-Identifier: GPL-2.0
/*
 * Text that scrolls: marquee rows, fields, and rows that the idle guard moves.
 */

#include "scroll.h"

/* Blanks between a text's end and its beginning. */
#define GAP	3

/**
 * struct pace - how fast a text scrolls
 * @step_ms: From one place to the next; 0 holds it.
 * @pause_ms: More, while its beginning is at the left edge.
 */
struct pace {
	unsigned int step_ms;
	unsigned int pause_ms;
};

/* Whether the idle guard moves the rows. */
static bool roams(const struct vfd_display *display, u64 now_ms)
{
	return display->settings.idle_action == VFD_IDLE_SCROLL &&
	       now_ms >= vfd_display_idle_ms(display);
}

/* How many characters of a row take turns on the glass; 0 if it stands still. */
static unsigned int moving_length(const struct vfd_display *display, const struct vfd_row *row,
				  u64 now_ms)
{
	unsigned int columns = display->model->columns;

	if (display->settings.line_overflow == VFD_LINE_MARQUEE && row->len > columns)
		return row->len;
	return row->len && roams(display, now_ms) ? columns : 0;
}

static u64 due_ms(const struct vfd_scroll *scroll, struct pace pace)
{
	return scroll->since_ms + pace.step_ms + (scroll->at ? 0 : pace.pause_ms);
}

/*
 * Step a text of @len characters if that is due, and return when it next is. It
 * never takes two steps at once: a bus too slow for it slows it down, where
 * skipping could make it seem to stand still.
 */
static u64 step(struct vfd_scroll *scroll, unsigned int len, struct pace pace, u64 now_ms)
{
	u64 due;

	if (!scroll->moving)
		scroll->since_ms = now_ms;
	scroll->at = len ? scroll->at % (len + GAP) : 0;
	scroll->moving = len && pace.step_ms;
	if (!scroll->moving)
		return VFD_NEVER;

	due = due_ms(scroll, pace);
	if (now_ms >= due) {
		scroll->at = (scroll->at + 1) % (len + GAP);
		scroll->since_ms = now_ms < due + pace.step_ms ? due : now_ms;
		scroll->passed |= scroll->at + 1 == len + GAP;
	}
	return due_ms(scroll, pace);
}

/**
 * vfd_scroll_step() - let time pass for a screenful of text
 * @display: For its settings.
 * @text: One of its published texts.
 * @seen: The text is on lit glass. If not, it stays where it is.
 * @now_ms: The time.
 * @next_ms: Is brought forward to the next step.
 *
 * Return: whether any of it is the kind that scrolls.
 */
bool vfd_scroll_step(const struct vfd_display *display, struct vfd_text *text, bool seen,
		     u64 now_ms, u64 *next_ms)
{
	struct pace pace = { display->settings.scroll_step_ms, display->settings.scroll_pause_ms };
	unsigned int i, len, lengths = 0;
	struct vfd_row *row;

	/* A guard against burn-in has to keep moving, even where marquees do not. */
	if (roams(display, now_ms))
		pace = (struct pace){ .step_ms = pace.step_ms ?: VFD_SCROLL_STEP_MS };
	if (!seen)
		pace.step_ms = 0;

	for (i = 0; i < vfd_text_nr_lines(text); i++) {
		row = vfd_text_line(text, i);
		len = i < text->nr_rows ? moving_length(display, row, now_ms) : row->len;
		*next_ms = min(*next_ms, step(&row->scroll, len, pace, now_ms));
		lengths += len;
	}
	return lengths;
}

/* Which of its @len characters, or of the gap after them, a text shows in its @cell-th cell. */
static unsigned int scrolled(const struct vfd_row *row, unsigned int len, unsigned int cell)
{
	return (row->scroll.at + cell) % (len + GAP);
}

static u32 field_char(const struct vfd_field *field, unsigned int cell)
{
	const struct vfd_row *text = &field->text;
	unsigned int at;

	if (field->fit != VFD_FIELD_SCROLL_RIGHT)
		return vfd_row_get(text, scrolled(text, text->len, cell));

	/* The mirror image: cells and characters are both counted from the right. */
	at = scrolled(text, text->len, field->width - 1 - cell);
	return at < text->len ? vfd_row_get(text, text->len - 1 - at) : ' ';
}

static u32 char_at(const struct vfd_text *text, unsigned int row, unsigned int column)
{
	const struct vfd_field *field;

	for (field = text->fields; field < text->fields + VFD_SCROLLING_FIELDS; field++) {
		if (vfd_field_covers(field, row, column, column + 1))
			return field_char(field, column - field->column);
	}
	return vfd_row_get(&text->rows[row], column);
}

/* Put what each cell of @screen shows in @chars. Returns the cell of @cursor, or -1 out of view. */
int vfd_scroll_fill(const struct vfd_display *display, const struct vfd_screen *screen,
		    const struct vfd_cursor *cursor, u32 *chars, u64 now_ms)
{
	const struct vfd_text *text = &screen->shown;
	unsigned int row, column, len, at, cursor_at;
	int cursor_cell = -1;

	for (row = 0; row < text->nr_rows; row++) {
		len = screen->in_use ? moving_length(display, &text->rows[row], now_ms) : 0;
		cursor_at = cursor->returned && !cursor->fed ? 0 : cursor->column;
		if (len <= text->columns && !cursor->address)
			cursor_at = min(cursor_at, text->columns - 1);

		for (column = 0; column < text->columns; column++) {
			at = len ? scrolled(&text->rows[row], len, column) :
				   (text->pan + column) % VFD_PAN_COLUMNS;
			*chars++ = !screen->in_use || (len && at >= len) ?
				   ' ' : char_at(text, row, at);
			if (row == cursor->row && at == cursor_at)
				cursor_cell = row * text->columns + column;
		}
	}
	return cursor_cell;
}
