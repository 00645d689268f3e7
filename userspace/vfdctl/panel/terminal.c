// SPDX-License-Identifier: GPL-2.0
/*
 * The terminal's arrow keys, Enter and Esc.
 */

#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

#include "../vfdctl.h"
#include "input.h"

#define ESC		0x1b
#define DEL		0x7f
#define END_OF_FILE	0x04

/* An ESC is the Esc key if nothing follows within this time. Else it begins a sequence. */
#define ESCAPE_MS	100

static enum { GROUND, AFTER_ESC, IN_SEQUENCE } state;
static uint64_t escape_deadline;
static struct termios saved;
static int tty;

static void restore_modes(void)
{
	tcsetattr(tty, TCSANOW, &saved);
}

/* Ctrl-C still works. Ctrl-Z does not, as a stopped menu would go on covering the display. */
static void set_modes(void)
{
	struct termios modes = saved;

	modes.c_lflag &= ~(ICANON | ECHO);
	modes.c_cc[VMIN] = 1;
	modes.c_cc[VTIME] = 0;
	modes.c_cc[VSUSP] = _POSIX_VDISABLE;
	tcsetattr(tty, TCSANOW, &modes);
}

static struct press decode_plain(char byte)
{
	switch (byte) {
	case ESC:
		state = AFTER_ESC;
		escape_deadline = now_ms() + ESCAPE_MS;
		break;
	case '\r':
	case '\n':
		return (struct press){ PRESS_CHOOSE };
	case '\b':
	case DEL:
		return (struct press){ PRESS_BACK };
	case END_OF_FILE:
		return (struct press){ PRESS_STOP };
	}
	return (struct press){ PRESS_NONE };
}

/* An arrow is ESC [ or ESC O, then perhaps numbers for Shift and the like, then A to D. */
static struct press decode(char byte)
{
	if (state == GROUND)
		return decode_plain(byte);

	if (state == AFTER_ESC) {
		state = byte == '[' || byte == 'O' ? IN_SEQUENCE : GROUND;
		if (byte == ESC) {
			decode_plain(byte);
			return (struct press){ PRESS_BACK };
		}
	} else if (byte < ' ' || byte >= '@') {
		state = GROUND;
		if (byte >= 'A' && byte <= 'D')
			return (struct press){ PRESS_MOVE, byte == 'A' || byte == 'D' ? -1 : 1 };
	}
	return (struct press){ PRESS_NONE };
}

static uint64_t terminal_deadline(void)
{
	return state == AFTER_ESC ? escape_deadline : NO_DEADLINE;
}

/* It reads one byte at a time, so that what is typed after Enter is left for the next menu. */
static struct press terminal_next(void)
{
	struct press press;
	char byte;

	while (poll(&(struct pollfd){ tty, POLLIN }, 1, 0) > 0) {
		if (read(tty, &byte, 1) != 1)
			return (struct press){ PRESS_STOP };
		press = decode(byte);
		if (press.kind)
			return press;
	}

	if (now_ms() < terminal_deadline())
		return (struct press){ PRESS_NONE };
	state = GROUND;
	return (struct press){ PRESS_BACK };
}

static void terminal_lend(void)
{
	unsetenv("VFD_KEYS");
	restore_modes();
}

static void terminal_take_back(void)
{
	tcflush(tty, TCIFLUSH);
	set_modes();
}

const struct source *terminal_source(void)
{
	static const struct source source = {
		terminal_next, terminal_deadline, terminal_lend, terminal_take_back,
	};

	/* Standard input may be the pipe that brought a menu's items. */
	tty = isatty(STDIN_FILENO) ? STDIN_FILENO : open("/dev/tty", O_RDONLY | O_CLOEXEC);
	if (tty < 0 || tcgetattr(tty, &saved))
		fail(STATUS_USAGE, "there is no terminal to read keys from, so name an input %s",
		     "device; 'ls /dev/input/by-path' lists them");

	atexit(restore_modes);
	set_modes();
	watch_add(tty);
	return &source;
}
