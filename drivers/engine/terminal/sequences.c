// SPDX-License-Identifier: GPL-2.0
/*
 * What each escape means.
 */

#include "../base/number.h"
#include "field.h"
#include "popup.h"
#include "terminal.h"

enum { ERASE_FORWARD, ERASE_BACKWARD, ERASE_ALL };

/* Where relative moves start from. A waiting LF has reached column 0. */
static int cursor_column(const struct vfd_writer *writer)
{
	const struct vfd_cursor *cursor = &writer->cursor;

	if ((cursor->returned && !vfd_writer_in_field(writer)) || cursor->fed)
		return 0;
	return min(cursor->column + 0U, writer->display->model->columns);
}

static void erase_in_row(struct vfd_writer *writer, u32 part)
{
	unsigned int column;

	/* A field is padded as it is, and its text touches no other cell. */
	if (vfd_writer_in_field(writer))
		return;

	vfd_terminal_return(writer);
	column = writer->cursor.column;

	/* The row that a waiting LF leads to is not there yet. */
	if (writer->cursor.fed || part > ERASE_ALL)
		return;

	vfd_text_erase(vfd_writer_text(writer), writer->cursor.row,
		       part == ERASE_FORWARD ? column : 0,
		       part == ERASE_BACKWARD ? column + 1 : VFD_MAX_ROW_CHARS);
}

static void erase_in_screen(struct vfd_writer *writer, u32 part)
{
	unsigned int row, cursor_row = writer->cursor.row + writer->cursor.fed;

	if (part == ERASE_ALL)
		vfd_terminal_clear(writer);
	if (part >= ERASE_ALL || vfd_writer_in_field(writer))
		return;

	erase_in_row(writer, part);
	for (row = 0; row < writer->display->model->rows; row++) {
		if (part == ERASE_FORWARD ? row > cursor_row : row < cursor_row)
			vfd_text_erase(vfd_writer_text(writer), row, 0, VFD_MAX_ROW_CHARS);
	}
}

/* ESC [ ? mode ; mode ... h or l */
static void run_private_modes(struct vfd_writer *writer, const char *body, char final)
{
	bool set = final == 'h';
	u32 mode;

	if ((!set && final != 'l') || body[strspn(body, "0123456789;")] != final)
		return;

	for (; vfd_take_number(&body, &mode); body++) {
		if (mode == 7)
			writer->no_autowrap = !set;
		else if (mode == 25 && set)
			vfd_display_switch_cursor(writer->display, VFD_CURSOR_ON, true);
		else if (mode == 25)
			writer->display->settings.cursor = VFD_CURSOR_OFF;
	}
}

static void run_csi(struct vfd_writer *writer, const char *body, char final)
{
	int column = min(cursor_column(writer), (int)writer->display->model->columns - 1);
	int row = writer->cursor.row, count;
	u32 numbers[4] = {};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(numbers) && *body; i++, body++)
		vfd_take_number(&body, &numbers[i]);
	count = numbers[0] ?: 1;

	switch (final) {
	case 'A':
		row -= count;
		break;
	case 'B':
		row += count;
		break;
	case 'C':
		column += count;
		break;
	case 'D':
		column -= count;
		break;
	case 'G':
		column = count - 1;
		break;
	case 'd':
		row = count - 1;
		break;
	case 'H':
	case 'f':
		row = count - 1;
		column = (int)numbers[1] - 1;
		break;
	case 'J':
		erase_in_screen(writer, numbers[0]);
		return;
	case 'K':
		erase_in_row(writer, numbers[0]);
		return;
	case 'w':
		vfd_field_open(writer, numbers[0], numbers[1], numbers[2], numbers[3]);
		return;
	default:
		return;
	}

	vfd_terminal_place(writer, column, row);
}

static void run_popup(struct vfd_writer *writer, u32 ms)
{
	if (ms)
		vfd_popup_enter(writer, ms);
	else
		vfd_popup_dismiss(writer);
}

/* x<n> and y<n>, in any order and number, up to the semicolon. */
static void run_goto(struct vfd_writer *writer, const char *body)
{
	u32 column = cursor_column(writer), row = writer->cursor.row;

	while (*body != ';') {
		char axis = *body++;

		if ((axis != 'x' && axis != 'y') ||
		    !vfd_take_number(&body, axis == 'x' ? &column : &row))
			return;
	}
	vfd_terminal_place(writer, column, row);
}

/* A slot digit, then two hex digits for each row. Missing rows are dark. */
static void run_define(struct vfd_text *text, const char *body)
{
	int index = hex_to_bin(*body++);
	struct vfd_glyph glyph = {};
	unsigned int digits = 0;

	if (index < 0)
		return;

	for (; *body && digits < 2 * VFD_GLYPH_ROWS; body++) {
		int digit = hex_to_bin(*body);

		if (digit >= 0) {
			glyph.rows[digits / 2] |= digits & 1 ? digit : digit << 4;
			digits++;
		}
	}
	vfd_text_define(text, index, &glyph);
}

static void run_charlcd(struct vfd_writer *writer, const char *body)
{
	struct vfd_display *display = writer->display;
	char letter = *body;

	switch (letter) {
	case 'D':
	case 'd':
		display->switched_off = letter == 'd';
		break;
	case 'C':
	case 'c':
		vfd_display_switch_cursor(display, VFD_CURSOR_ON, letter == 'C');
		break;
	case 'B':
	case 'b':
		vfd_display_switch_cursor(display, VFD_CURSOR_BLINK, letter == 'B');
		break;
	case 'l':
	case 'r':
		vfd_terminal_place(writer, cursor_column(writer) + (letter == 'r' ? 1 : -1),
				   writer->cursor.row);
		break;
	case 'L':
	case 'R':
		vfd_text_pan(vfd_writer_text(writer), letter == 'L');
		break;
	case 'k':
		erase_in_row(writer, ERASE_FORWARD);
		break;
	case 'I':
		display->draft.resets++;
		vfd_terminal_clear(writer);
		break;
	case 'x':
	case 'y':
		run_goto(writer, body);
		break;
	case 'G':
		run_define(&display->draft, body + 1);
		break;
	}
}

static void run_plain(struct vfd_writer *writer, char letter)
{
	struct vfd_display *display = writer->display;

	switch (letter) {
	case '7':
		display->saved = writer->cursor;
		break;
	case '8':
		vfd_terminal_restore(writer, display->saved);
		break;
	case 'c':
		if (!writer->popup_ms)
			vfd_popup_dismiss(writer);
		vfd_terminal_clear(writer);
		writer->no_autowrap = false;
		display->saved = writer->cursor;
		display->settings.cursor = VFD_CURSOR_OFF;
		display->switched_off = false;
		display->draft.defined = 0;
		break;
	}
}

void vfd_terminal_escape(struct vfd_writer *writer, const struct vfd_escape *escape)
{
	char final = escape->body[escape->len - 1];

	if (escape->kind == VFD_ESCAPE_PLAIN)
		run_plain(writer, final);
	else if (escape->kind == VFD_ESCAPE_CHARLCD)
		run_charlcd(writer, escape->body);
	else if (escape->body[0] == '?')
		run_private_modes(writer, escape->body + 1, final);
	else if (vfd_escape_is_csi(escape, 'p'))
		run_popup(writer, vfd_popup_time(escape->body));
	else if (vfd_escape_is_csi(escape, final))
		run_csi(writer, escape->body, final);
}
