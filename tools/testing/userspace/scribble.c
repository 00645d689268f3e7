// SPDX-License-Identifier: GPL-2.0
/*
 * scribble DEVICE SEED: a curses program that draws at random on its standard
 * output. After each refresh, DEVICE must read as curses believes it does.
 */
#define NCURSES_WIDECHAR 1

#include <curses.h>
#include <err.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>

#define REFRESHES	600

static void draw(void)
{
	static const char * const words[] = {
		"a", "b", "Radio", "21°C", "    ", " ", "Żółć", "##",
	};

	move(rand() % LINES, rand() % 3 ? rand() % COLS : COLS - 1 - rand() % 2);
	switch (rand() % 12) {
	case 0:
		clrtoeol();
		break;
	case 1:
		clrtobot();
		break;
	case 2:
		insch('i');
		break;
	case 3:
		delch();
		break;
	case 4:
		insdelln(rand() % 2 ? 1 : -1);
		break;
	case 5:
		hline('=', rand() % COLS);
		break;
	default:
		addstr(words[rand() % 8]);
	}
}

static void compare(const char *device, int step)
{
	char wanted[512], got[512] = "", *end = wanted;
	FILE *file = fopen(device, "r");
	wchar_t row[64];
	int y, x;

	getyx(stdscr, y, x);
	for (int i = 0; i < LINES; i++) {
		mvinnwstr(i, 0, row, COLS);
		end += sprintf(end, "%ls\n", row);
	}
	move(y, x);

	if (!file || !fread(got, 1, sizeof(got) - 1, file))
		err(1, "%s", device);
	fclose(file);
	if (strcmp(wanted, got))
		errx(1, "at step %d, curses has\n%sbut the display has\n%s", step, wanted, got);
}

int main(int argc, char **argv)
{
	if (argc != 3 || !setlocale(LC_ALL, "C.UTF-8"))
		errx(2, "usage: scribble DEVICE SEED; it needs the locale C.UTF-8");

	srand(atoi(argv[2]));
	initscr();
	leaveok(stdscr, rand() % 2);
	for (int step = 0; step < REFRESHES; step++) {
		for (int count = rand() % 3; count >= 0; count--)
			draw();
		refresh();
		compare(argv[1], step);
	}

	erase();
	mvaddstr(LINES - 1, COLS - 7, "the end");
	refresh();
	return 0;
}
