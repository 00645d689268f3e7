// SPDX-License-Identifier: GPL-2.0
/*
 * The escapes that act on a screen, or on the whole display.
 */

#include "../base/number.h"
#include "field.h"
#include "sequences.h"
#include "target.h"
#include "terminal.h"

enum { ERASE_FORWARD, ERASE_BACKWARD, ERASE_ALL };

/* The column that relative moves start from. After a CR or an LF that still waits, it is 0. */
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

	/* Erasing does nothing in a field, which is padded anyway and must touch no other cell. */
	if (vfd_writer_in_field(writer))
		return;

	vfd_terminal_return(writer);
	column = writer->cursor.column;

	/* The row that a waiting LF leads to is not there yet. */
	if (writer->cursor.fed || part > ERASE_ALL)
		return;

	vfd_text_erase(vfd_writer_edit(writer), writer->cursor.row,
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

	/* Most terminals are cleared by going home, and erasing from there. */
	if (part == ERASE_FORWARD && !cursor_row && !cursor_column(writer))
		vfd_terminal_hold(writer);

	erase_in_row(writer, part);
	for (row = 0; row < writer->display->model->rows; row++) {
		if (part == ERASE_FORWARD ? row > cursor_row : row < cursor_row)
			vfd_text_erase(vfd_writer_edit(writer), row, 0, VFD_MAX_ROW_CHARS);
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
			vfd_settings_switch_cursor(&writer->display->settings, VFD_CURSOR_ON, true);
		else if (mode == 25)
			writer->display->settings.cursor = VFD_CURSOR_OFF;
	}
}

static void run_csi(struct vfd_writer *writer, const char *body, char final)
{
	int column = min(cursor_column(writer), (int)writer->display->model->columns - 1);
	int row = writer->cursor.row, count;
	u32 numbers[VFD_FIELD_NUMBERS] = {};

	vfd_escape_numbers(body, numbers, ARRAY_SIZE(numbers));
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
		vfd_field_open(writer, numbers);
		return;
	default:
		return;
	}

	vfd_terminal_place(writer, column, row);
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

static void run_define(struct vfd_display *display, const char *body)
{
	struct vfd_glyph glyph;
	int slot = vfd_escape_glyph(body, &glyph);

	if (slot >= 0)
		vfd_display_define(display, slot, &glyph);
}

static void run_charlcd(struct vfd_writer *writer, const char *body)
{
	struct vfd_display *display = writer->display;
	char letter = *body;

	switch (letter) {
	case 'D':
	case 'd':
		vfd_settings_switch(&display->settings, VFD_PART_GLASS, letter == 'D');
		break;
	case '+':
	case '-':
		vfd_settings_switch(&display->settings, VFD_PART_BACKLIGHT, letter == '+');
		break;
	case 'C':
	case 'c':
		vfd_settings_switch_cursor(&display->settings, VFD_CURSOR_ON, letter == 'C');
		break;
	case 'B':
	case 'b':
		vfd_settings_switch_cursor(&display->settings, VFD_CURSOR_BLINK, letter == 'B');
		break;
	case 'l':
	case 'r':
		vfd_terminal_place(writer, cursor_column(writer) + (letter == 'r' ? 1 : -1),
				   writer->cursor.row);
		break;
	case 'L':
	case 'R':
		vfd_text_pan(vfd_writer_edit(writer), letter == 'L');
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
		run_define(display, body + 1);
		break;
	}
}

/* ESC c clears its screen. Only on page 1 does it also reset what all screens share. */
static void run_reset(struct vfd_writer *writer)
{
	struct vfd_display *display = writer->display;

	vfd_terminal_clear(writer);
	vfd_writer_screen(writer)->saved = writer->cursor;
	writer->no_autowrap = false;
	if (writer->target.screen)
		return;

	display->settings.cursor = VFD_CURSOR_OFF;
	display->settings.switched_off = 0;
	display->draft.defined = 0;
	vfd_target_dismiss_popup(writer);
}

static void run_plain(struct vfd_writer *writer, char letter)
{
	struct vfd_screen *screen = vfd_writer_screen(writer);

	if (letter == '7')
		screen->saved = writer->cursor;
	else if (letter == '8')
		vfd_terminal_restore(writer, screen->saved);
	else if (letter == 'c')
		run_reset(writer);
}

/* An escape that acts on the screen which @writer has entered, or on the whole display. */
void vfd_sequence_run(struct vfd_writer *writer, const struct vfd_escape *escape)
{
	char final = escape->body[escape->len - 1];

	if (escape->kind == VFD_ESCAPE_PLAIN)
		run_plain(writer, escape->body[0]);
	else if (escape->kind == VFD_ESCAPE_CHARLCD)
		run_charlcd(writer, escape->body);
	else if (escape->body[0] == '?')
		run_private_modes(writer, escape->body + 1, final);
	else if (vfd_escape_is_csi(escape, final))
		run_csi(writer, escape->body, final);
}
