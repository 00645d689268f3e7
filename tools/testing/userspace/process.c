// SPDX-License-Identifier: GPL-2.0
/*
 * test-process TEST DISPLAY: what libvfd does to the process round it, on any back end.
 * The tests are listed in main().
 */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#include <vfd.h>

#define AT(...)	(&(struct vfd_place){ __VA_ARGS__ })

#define need(condition) \
	((condition) ? (void)0 : errx(1, "line %d: not %s; %s", __LINE__, #condition, vfd_error()))

static const unsigned char box[] = { 31, 17, 17, 17, 17, 17, 31 };

static struct vfd *must_open(const char *name)
{
	struct vfd *vfd = vfd_open(name);

	need(vfd);
	return vfd;
}

static bool is(struct vfd *vfd, const char *name, const char *value)
{
	return !strcmp(vfd_get(vfd, name) ?: "(none)", value);
}

static bool starts_with(struct vfd *vfd, const char *text)
{
	return !vfd_sync(vfd) && !strncmp(vfd_read(vfd) ?: "", text, strlen(text));
}

/* A child that hangs is ended by its alarm, which counts as a failure. */
static bool in_child(void)
{
	pid_t child = fork();

	need(child >= 0);
	if (!child)
		alarm(30);
	return !child;
}

static void child_succeeds(void)
{
	int status;

	need(wait(&status) > 0 && !status);
}

static void leaves_stdio_closed(const char *name)
{
	int failed, taken = 0, messages = dup(STDERR_FILENO);
	struct vfd *vfd;

	for (int fd = 0; fd <= STDERR_FILENO; fd++)
		close(fd);
	vfd = vfd_open(name);
	failed = !vfd || vfd_write(vfd, "unfinished", 10, VFD_MORE) ||
		 vfd_put(vfd, NULL, "own") || vfd_sync(vfd);
	for (int fd = 0; fd <= STDERR_FILENO; fd++)
		taken += fcntl(fd, F_GETFD) >= 0;

	dup2(messages, STDERR_FILENO);
	if (taken)
		errx(1, "%s has %d of the standard descriptors", name, taken);
	need(!failed && !vfd_close(vfd));
}

/* The child says that it runs, and then lives until the pipe is closed. */
static void child_keeps_nothing(const char *name)
{
	struct vfd *vfd = must_open(name);
	int started[2], finish[2];
	char byte = 0;

	need(!vfd_put(vfd, AT(.alert = 1, .tied = 1), "tied") && starts_with(vfd, "tied"));
	need(!pipe(started) && !pipe(finish));
	if (in_child()) {
		close(finish[1]);
		_exit(write(started[1], &byte, 1) < 0 || read(finish[0], &byte, 1));
	}
	need(read(started[0], &byte, 1) == 1 && !vfd_close(vfd));

	vfd = must_open(name);
	need(!starts_with(vfd, "tied") && !vfd_close(vfd));
	close(finish[1]);
	child_succeeds();
}

static void child_closes_nothing(const char *name)
{
	struct vfd *vfd = must_open(name);

	need(!vfd_put(vfd, AT(.alert = 1, .tied = 1), "tied") && starts_with(vfd, "tied"));
	if (in_child())
		_exit(!!vfd_close(vfd));
	child_succeeds();
	need(starts_with(vfd, "tied"));

	/* A port with one user must still be the parent's. */
	if (is(vfd, "backend", "direct"))
		need(!vfd_open(name) && errno == EBUSY);
	need(!vfd_close(vfd));
}

static void child_opens_anew(const char *name)
{
	struct vfd *vfd = must_open(name);
	bool direct = is(vfd, "backend", "direct");
	char model[32];

	snprintf(model, sizeof(model), "%s", vfd_get(vfd, "model"));
	need(!vfd_put(vfd, AT(.alert = 1, .tied = 1), "parent") && starts_with(vfd, "parent"));
	if (in_child()) {
		if (direct) {
			need(vfd_put(vfd, NULL, "child") && errno == EBUSY && !vfd_close(vfd));
			_exit(0);
		}
		for (int i = 0; i < 1000; i++)
			need(is(vfd, "max_brightness", "100"));
		need(!vfd_put(vfd, AT(.popup_ms = 60000, .tied = 1), "child"));
		need(starts_with(vfd, "child") && !vfd_close(vfd));
		_exit(0);
	}

	for (int i = 0; i < 1000; i++)
		need(is(vfd, "model", model));
	child_succeeds();
	need(starts_with(vfd, "parent") && !vfd_close(vfd));
}

/* It shows "Hi" and a box with a cursor after them, and a second page, until a signal comes. */
static void holds_a_screen(const char *name)
{
	struct vfd *vfd = must_open(name);
	const char *glyph = vfd_glyph(vfd, 0, box, sizeof(box), VFD_PRIVATE);
	char text[16];

	need(glyph);
	sprintf(text, "Hi%s", glyph);
	need(!vfd_put(vfd, AT(.tied = 1), text) && !vfd_put(vfd, AT(.page = 2, .tied = 1), "two"));
	need(!vfd_cursor(vfd, AT(.column = 4), VFD_STEADY) && !vfd_sync(vfd));
	need(is(vfd, "showing", "page 1"));
	puts(vfd_get(vfd, "name"));
	fflush(stdout);
	need(!vfd_wait(vfd, -1, -1));
}

int main(int argc, char **argv)
{
	const char *test = argc > 1 ? argv[1] : "", *name = argc > 2 ? argv[2] : NULL;

	if (!strcmp(test, "stdio")) {
		leaves_stdio_closed(name);
	} else if (!strcmp(test, "fork")) {
		child_keeps_nothing(name);
		child_closes_nothing(name);
		child_opens_anew(name);
	} else if (!strcmp(test, "hold")) {
		holds_a_screen(name);
	} else {
		errx(2, "usage: test-process stdio|fork|hold [DISPLAY]");
	}
	return 0;
}
