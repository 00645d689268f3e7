// SPDX-License-Identifier: GPL-2.0
/*
 * The simulator's output. On its own terminal the names and the picture stay at
 * the top, and faults and typed lines scroll below them. Into a file or a pipe,
 * or from the background, each new picture follows the last.
 */

#include <err.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "simulator.h"
#include "virtual/host/draw.h"

/* The names take up to four lines. A hint and what is typed need two more. */
#define PICTURE_LINE	5
#define LINES_BELOW	2

static atomic_bool resized = true;

static void note_resize(int number)
{
	resized = true;
}

static bool is_ours(int fd)
{
	return tcgetpgrp(fd) == getpgrp();
}

static void print_names(const struct simulator *sim)
{
	int width = strlen(sim->server.folder) + sizeof(VFD_REMOTE_SOCKET);
	char path[PATH_MAX];

	printf("display  %-*s  for --display and $VFD_DISPLAY\n", width,
	       in_folder(&sim->server, VFD_REMOTE_SOCKET, path));
	printf("fifo     %-*s  in place of > /dev/vfd0\n", width,
	       in_folder(&sim->server, VFD_REMOTE_FIFO, path));
	printf("append   %-*s  in place of >> /dev/vfd0\n", width,
	       in_folder(&sim->server, APPEND_NAME, path));
	if (sim->serial.pty.fd >= 0)
		printf("pty      %-*s  for the module's own commands\n", width,
		       sim->serial.pty.path);
}

/* Give the scrolling back to the whole terminal, and leave the cursor where it is. */
static void restore_scrolling(void)
{
	fputs("\0337\033[r\0338\n", stdout);
}

void terminal_open(struct simulator *sim, bool blocks)
{
	sim->terminal.blocks = blocks;
	sim->terminal.live = is_ours(STDOUT_FILENO) && strcmp(getenv("TERM") ?: "", "dumb");
	sim->terminal.typed = sim->terminal.live && is_ours(STDIN_FILENO);
	if (sim->terminal.typed)
		watch(&sim->server, STDIN_FILENO, NULL);
	if (!sim->terminal.live) {
		print_names(sim);
		return;
	}

	/* Ctrl-Z would leave the shell scrolling in what is left of the terminal. */
	signal(SIGTSTP, SIG_IGN);
	signal(SIGWINCH, note_resize);
	atexit(restore_scrolling);
}

/* A typed line is shown as echo would show it, and Ctrl-D ends. */
bool terminal_serve(struct simulator *sim)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };
	struct vfd_stream text = {};
	char line[4096];
	ssize_t len;

	if (!sim->terminal.typed || poll(&input, 1, 0) <= 0)
		return sim->terminal.live && resized && !outlets_are_full();

	len = read(STDIN_FILENO, line, sizeof(line));
	if (len <= 0)
		exit(STATUS_OK);
	if (vfd_stream_write(sim->server.vfd, &text, line, len, 0))
		warnx("%s", vfd_error());
	return true;
}

/* Returns the picture's height. */
static unsigned int render(const struct vmod_glass *glass, enum vmod_draw_style style,
			   char *picture)
{
	FILE *out = must_have(fmemopen(picture, PICTURE_SIZE, "w"));
	unsigned int lines = vmod_draw(out, glass, style,
				       isatty(STDOUT_FILENO) && !getenv("NO_COLOR"));

	fclose(out);
	return lines;
}

/* Half blocks are used where they fit, as they are easier to read than braille. */
static unsigned int render_to_fit(const struct simulator *sim, const struct vmod_glass *glass,
				  char *picture)
{
	unsigned int lines = render(glass, VMOD_DRAW_BLOCKS, picture);
	struct winsize size = {};

	ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
	if (sim->terminal.blocks || (size.ws_col >= vmod_draw_width(glass, VMOD_DRAW_BLOCKS) &&
				     size.ws_row >= PICTURE_LINE + lines + LINES_BELOW))
		return lines;
	return render(glass, VMOD_DRAW_BRAILLE, picture);
}

/* Clear the terminal, and let only the lines from @below scroll. */
static void lay_out(const struct simulator *sim, unsigned int below)
{
	fputs("\033[r\033[H\033[2J\033[?7l", stdout);
	print_names(sim);
	printf("\033[%uH%sCtrl-C ends.\033[?7h", below,
	       sim->terminal.typed ? "Type a line to show it. " : "");
	printf("\033[%ur\033[%uH", below + 1, below + 1);
}

/* Returns false if the reader of the output lags, so that this must be called again. */
bool terminal_draw(struct simulator *sim, const struct vmod_glass *glass)
{
	char picture[PICTURE_SIZE];
	unsigned int lines;
	bool anew;

	if (outlets_push() && outlets_are_full())
		return false;

	anew = sim->terminal.live && atomic_exchange(&resized, false);
	lines = render_to_fit(sim, glass, picture);
	if (anew)
		lay_out(sim, PICTURE_LINE + lines);
	if (anew || strcmp(picture, sim->terminal.picture)) {
		/* Without wrapping, so that a narrow terminal only cuts it. */
		if (sim->terminal.live)
			printf("\0337\033[?7l\033[%uH%s\033[?7h\0338", PICTURE_LINE, picture);
		else
			fputs(picture, stdout);
	}

	strcpy(sim->terminal.picture, picture);
	return !outlets_push();
}
