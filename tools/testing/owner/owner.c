// SPDX-License-Identifier: GPL-2.0
/* An owner, who reads what vfdctl check prints, and answers by the lit dots. */
#include <err.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

#include "owner.h"

#define CURSOR_CELL	6	/* after "Cursor" */
#define PATIENCE_MS	20000

static FILE *screen, *keyboard;
static struct vmod_glass glass;

/* The last picture in a frame. */
static wchar_t picture[VMOD_MAX_CELLS];
static unsigned int pictured;

static void read_picture(const char *line)
{
	wchar_t chars[256];
	size_t len = mbstowcs(chars, line, 256);

	if (chars[0] == L'┌')
		pictured = 0;
	for (size_t i = 1; chars[0] == L'│' && i < len - 2 && pictured < VMOD_MAX_CELLS; i++)
		picture[pictured++] = chars[i];
}

static bool is_as_pictured(bool backwards)
{
	for (unsigned int i = 0; i < pictured; i++)
		if (!vmod_dots_show(glass.cell[backwards ? pictured - 1 - i : i].dots, picture[i]))
			return false;
	return pictured == glass.columns * glass.rows;
}

static unsigned int cells_with(__u64 dots)
{
	unsigned int count = 0;

	for (unsigned int i = 0; i < glass.columns * glass.rows; i++)
		count += glass.cell[i].dots == dots;
	return count;
}

static bool has_each_letter(void)
{
	for (unsigned int i = 0; i < pictured; i++) {
		__u64 dots;

		vmod_char_dots(picture[i], &dots);
		if (!cells_with(dots))
			return false;
	}
	return true;
}

/* The module's own, or one that the driver draws and erases. */
static bool cursor_blinks(void)
{
	__u64 dots = glass.cell[CURSOR_CELL].dots;

	for (int ms = 0; ms < PATIENCE_MS && !module_is("no-cursor"); ms += 10) {
		if (glass.cursor == VMOD_CURSOR_BLINK || glass.cell[CURSOR_CELL].dots != dots)
			return true;
		usleep(10000);
		look(&glass);
	}
	return false;
}

static bool says_yes(const char *question, unsigned int last_brightness)
{
	unsigned int cells = glass.columns * glass.rows;

	if (strstr(question, "show this"))
		return is_as_pictured(false);
	if (strstr(question, "every dot"))
		return cells_with(VMOD_ALL_DOTS) == cells;
	if (strstr(question, "bright"))
		return glass.brightness > 90 && !cells_with(0);
	if (strstr(question, "backlight off"))
		return glass.unlit && !cells_with(0);
	if (strstr(question, "backlight"))
		return !glass.unlit;
	if (strstr(question, "dimmer"))
		return glass.brightness < last_brightness && !cells_with(0);
	if (strstr(question, "dark"))
		return cells_with(0) == cells && (glass.model != VMOD_HD44780 || glass.unlit);
	if (strstr(question, "steady cursor"))
		return glass.cursor ? glass.cursor == VMOD_CURSOR_ON &&
				      glass.cursor_cell == CURSOR_CELL :
				      glass.cell[CURSOR_CELL].dots;
	if (strstr(question, "cursor blink"))
		return cursor_blinks();
	if (strstr(question, "columns 1, 3 and 4"))
		return glass.marks == 0xd;
	if (strstr(question, "triangle of column 1"))
		return glass.marks & 1;
	errx(2, "the owner cannot answer \"%s\"", question);
}

static char answer(const char *question)
{
	unsigned int last_brightness = glass.brightness;

	look(&glass);
	if (!strstr(question, "nearest"))
		return says_yes(question, last_brightness) ? 'y' : 'n';
	if (cells_with(0) == glass.columns * glass.rows)
		return '1';
	if (pictured != glass.columns * glass.rows)
		return '3';
	if (glass.model == VMOD_HD44780 && glass.rows == 1 && cells_with(0) == pictured / 2)
		return '5';
	return is_as_pictured(true) ? '2' : has_each_letter() ? '3' : '4';
}

/* A question ends with "]", and then waits. exit() would wait for a locked stream. */
static void *own(void *unused)
{
	char line[1024];
	size_t len = 0;
	int byte;

	while ((byte = getc_unlocked(screen)) != EOF && len < sizeof(line) - 1) {
		line[len++] = byte;
		line[len] = '\0';
		if (byte == '\n') {
			read_picture(line);
			len = 0;
		} else if (byte == ']' && strstr(line, "? [")) {
			fprintf(keyboard, "%c\n", answer(line));
			fflush(keyboard);
			len = 0;
			getc_unlocked(screen);
		}
	}
	return NULL;
}

void start_owner(void)
{
	int output[2], input[2];
	pthread_t owner;

	if (pipe(output) || pipe(input) || dup2(output[1], STDOUT_FILENO) < 0 ||
	    dup2(input[0], STDIN_FILENO) < 0)
		err(2, "cannot make pipes");
	screen = fdopen(output[0], "r");
	keyboard = fdopen(input[1], "w");
	if (!screen || !keyboard || pthread_create(&owner, NULL, own, NULL))
		err(2, "cannot start the owner");
}
