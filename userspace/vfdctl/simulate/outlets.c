// SPDX-License-Identifier: GPL-2.0
/*
 * The simulator's stdout and stderr, which never block: clients must be served
 * even if nobody reads the pictures. What cannot be written yet waits here.
 *
 * O_NONBLOCK cannot be set on them, as the shell and other programs share it.
 */

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include "simulator.h"

/* With this much waiting, pictures are skipped and messages dropped. */
#define MOST_WAITING	65536

#define LAST_WAIT_MS	500

static struct outlet {
	int fd;
	struct text waiting;
} pictures, messages;

/* A pipe that polls as writable takes PIPE_BUF bytes without blocking. */
static void push(struct outlet *outlet, int timeout_ms)
{
	struct pollfd room = { .fd = outlet->fd, .events = POLLOUT };
	struct text *waiting = &outlet->waiting;

	while (waiting->len && poll(&room, 1, timeout_ms) > 0) {
		ssize_t len = write(outlet->fd, waiting->bytes, min(waiting->len, PIPE_BUF + 0UL));

		if (len < 0 && (errno == EAGAIN || errno == EINTR))
			return;
		if (len < 0) {
			waiting->len = 0;
			if (outlet == &pictures && !timeout_ms)
				fail(STATUS_FAILED, "cannot write the output: %m");
			return;
		}
		waiting->len -= len;
		memmove(waiting->bytes, waiting->bytes + len, waiting->len);
	}
}

static ssize_t take(void *cookie, const char *bytes, size_t len)
{
	struct outlet *outlet = cookie;

	if (outlet == &pictures || outlet->waiting.len < MOST_WAITING)
		text_add(&outlet->waiting, bytes, len);
	return len;
}

/* A terminal that polls as writable may still block, so it is opened anew. */
static FILE *open_outlet(struct outlet *outlet, int fd)
{
	const char *terminal = ttyname(fd);
	FILE *file = must_have(fopencookie(outlet, "w", (cookie_io_functions_t){ .write = take }));

	outlet->fd = terminal ? open(terminal, O_WRONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC) : -1;
	if (outlet->fd < 0)
		outlet->fd = fd;
	setbuf(file, NULL);
	return file;
}

static void push_the_rest(void)
{
	push(&pictures, LAST_WAIT_MS);
	push(&messages, LAST_WAIT_MS);
}

void outlets_open(void)
{
	stdout = open_outlet(&pictures, STDOUT_FILENO);
	stderr = open_outlet(&messages, STDERR_FILENO);
	atexit(push_the_rest);
}

/* Write as much as can be. Returns whether some is left. */
bool outlets_push(void)
{
	push(&pictures, 0);
	push(&messages, 0);
	return pictures.waiting.len || messages.waiting.len;
}

bool outlets_are_full(void)
{
	return pictures.waiting.len >= MOST_WAITING;
}
