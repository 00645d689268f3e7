// SPDX-License-Identifier: GPL-2.0
/*
 * A server's two FIFOs. Each open-to-close is a text, as > is on the device
 * for one of them, and >> for the other.
 *
 * A FIFO runs its writers' bytes together, so each writer gets a FIFO of its own.
 * The one under the public name is kept full, which blocks a writer until a new
 * FIFO has taken that name. Only then is the filler drained.
 *
 * Writers that open it in the same instant still share one. But it holds a single
 * page, and the kernel gives each blocked write() a fresh page. So once they are
 * all blocked, each read() here returns the bytes of one of them.
 */

#include <err.h>
#include <fcntl.h>
#include <sys/inotify.h>
#include <sys/stat.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "server.h"

/* Used FIFOs are kept for a while, for a writer that found the name just before it moved. */
#define KEPT_FIFOS	16

/* The time that writers who share a FIFO are given to get from open() to write(). */
#define SETTLE_MS	30

#define EVENTS		(IN_OPEN | IN_CLOSE_WRITE)

/* A pipe can be cut down to a page, and this is the largest page. */
static char buffer[65536];

static int make_full(const char *path)
{
	int fd = open(path, O_WRONLY | O_NONBLOCK | O_CLOEXEC);
	int size = fcntl(fd, F_SETPIPE_SZ, 1);

	if (size < 0 || size > (int)sizeof(buffer) || write(fd, buffer, size) != size)
		fail(STATUS_FAILED, "cannot fill %s: %m", path);
	close(fd);
	return size;
}

/* Put a new FIFO under a public name. It is write-only, or a reader would get the filler. */
static struct client *offer(struct server *server, unsigned int flags)
{
	char next[PATH_MAX], path[PATH_MAX];
	struct client *fifo;
	int fd;

	in_folder(server, NEXT_FIFO_NAME, next);
	fd = mkfifo(next, 0600) ?: open(next, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (fd < 0)
		fail(STATUS_FAILED, "cannot make %s: %m", next);

	fifo = add_client(server, &server->fifos, fd);
	fifo->flags = flags;
	fifo->filler = make_full(next);
	fifo->watch = inotify_add_watch(server->inotify, next, EVENTS);
	in_folder(server, flags & VFD_APPEND ? APPEND_NAME : VFD_REMOTE_FIFO, path);
	if (fifo->watch < 0 || folder_share(server, next, 0220) || rename(next, path))
		fail(STATUS_FAILED, "cannot watch %s: %m", next);
	return fifo;
}

void fifo_open(struct server *server)
{
	server->inotify = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
	server->timer = timerfd_create(CLOCK_MONOTONIC, TFD_CLOEXEC);
	TAILQ_INIT(&server->fifos);
	watch(server, server->inotify, NULL);
	watch(server, server->timer, NULL);

	/* inotify folds equal events that follow each other. The folder's come between them. */
	inotify_add_watch(server->inotify, server->folder, EVENTS);
	offer(server, VFD_APPEND);
	offer(server, 0);
}

static void count_event(struct server *server, const struct inotify_event *event)
{
	struct client *fifo;

	TAILQ_FOREACH_REVERSE(fifo, &server->fifos, clients, list) {
		if (fifo->watch == event->wd) {
			fifo->opens += !!(event->mask & IN_OPEN);
			fifo->closes += !!(event->mask & IN_CLOSE_WRITE);
			return;
		}
	}
}

void fifo_count_writers(struct server *server)
{
	struct inotify_event event;
	ssize_t at, len;

	while ((len = read(server->inotify, buffer, sizeof(buffer))) > 0) {
		for (at = 0; at < len; at += sizeof(event) + event.len) {
			memcpy(&event, buffer + at, sizeof(event));
			count_event(server, &event);
		}
	}
}

static void drop(struct server *server, struct client *fifo)
{
	inotify_rm_watch(server->inotify, fifo->watch);
	remove_client(server, &server->fifos, fifo);
}

static void end_text(struct server *server, struct client *fifo)
{
	if (fifo->text.open)
		vfd_stream_write(server->vfd, &fifo->text, NULL, 0, fifo->flags);
	fifo->written = false;
	fifo->refused = false;
}

static void begin_text(struct server *server, struct client *fifo)
{
	end_text(server, fifo);
	vfd_stream_write(server->vfd, &fifo->text, NULL, 0, fifo->flags | VFD_MORE);
	if (fifo->opens)
		fifo->opens--;
}

/* Somebody has opened @fifo under its public name, so give that name to a new one. */
static void replace(struct server *server, struct client *fifo)
{
	const struct itimerspec settle = { .it_value.tv_nsec = SETTLE_MS * 1000000 };

	if (offer(server, fifo->flags)->fd > server->max_fd) {
		warnx(TOO_MANY);
		drop(server, fifo);
		return;
	}

	fifo_count_writers(server);
	fifo->admit_ms = now_ms();
	if (fifo->opens > fifo->closes + 1) {
		fifo->admit_ms += SETTLE_MS;
		timerfd_settime(server->timer, 0, &settle, NULL);
	}
}

static void admit(struct server *server, struct client *fifo)
{
	/* Nobody has been able to write yet, so each close so far ends an empty text. */
	for (; fifo->closes; fifo->closes--)
		begin_text(server, fifo);
	if (fifo->opens)
		begin_text(server, fifo);

	(void)!read(fifo->fd, buffer, fifo->filler);
	fifo->filler = 0;
	fifo->ready = true;
}

static bool take_text(struct server *server, struct client *fifo)
{
	ssize_t len = read(fifo->fd, buffer, sizeof(buffer));

	fifo->ready = len > 0;
	if (!len)
		end_text(server, fifo);
	if (len <= 0)
		return false;

	if (fifo->opens && (fifo->written || !fifo->text.open))
		begin_text(server, fifo);
	fifo->written = true;
	if (!fifo->refused &&
	    vfd_stream_write(server->vfd, &fifo->text, buffer, len, fifo->flags | VFD_MORE)) {
		warnx("%s", vfd_error());
		fifo->refused = true;
	}
	return true;
}

bool fifo_serve(struct server *server)
{
	struct client *fifo, *oldest_idle = NULL, *opened = NULL;
	unsigned int idle = 0;
	bool busy = false;

	TAILQ_FOREACH(fifo, &server->fifos, list) {
		if (fifo->filler) {
			if (fifo->opens && !fifo->admit_ms && !opened)
				opened = fifo;
			continue;
		}

		/* A text's end comes in a read of its own. */
		if (fifo->ready && take_text(server, fifo)) {
			take_text(server, fifo);
			busy = true;
		}
		if (!fifo->text.open && !fifo->refused && !idle++)
			oldest_idle = fifo;
	}

	if (idle > KEPT_FIFOS)
		drop(server, oldest_idle);
	if (opened)
		replace(server, opened);

	TAILQ_FOREACH(fifo, &server->fifos, list) {
		if (fifo->filler && fifo->admit_ms && fifo->admit_ms <= now_ms()) {
			admit(server, fifo);
			busy = true;
		}
	}
	return busy || opened || idle > KEPT_FIFOS;
}
