// SPDX-License-Identifier: GPL-2.0
/*
 * The simulator's FIFO, on which each open-to-close is a text, as > is on the device.
 *
 * One FIFO would run two quick echos together, as its reader sees no end if the
 * next writer has opened it already. So each writer gets its own. The FIFO under
 * the public name is kept full, which holds a writer up until a new one has taken
 * that name. Only then is the filler drained.
 */

#include <err.h>
#include <fcntl.h>
#include <sys/inotify.h>
#include <sys/stat.h>
#include <unistd.h>

#include "simulator.h"

/* Used FIFOs are kept for a while, for a writer that found the name just before it moved. */
#define KEPT_FIFOS	16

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

/* It is made write-only, as a reader would take the filler for text. */
static void offer_new(struct simulator *sim)
{
	char next[PATH_MAX], path[PATH_MAX];

	in_folder(sim, FIFO_NAME ".next", next);
	sim->fifo.fd = mkfifo(next, 0600) ?: open(next, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (sim->fifo.fd < 0)
		fail(STATUS_FAILED, "cannot make %s: %m", next);

	sim->fifo.filler = make_full(next);
	sim->fifo.watch = inotify_add_watch(sim->fifo.inotify, next, IN_OPEN | IN_CLOSE_WRITE);
	if (sim->fifo.watch < 0 || chmod(next, 0200) ||
	    rename(next, in_folder(sim, FIFO_NAME, path)))
		fail(STATUS_FAILED, "cannot watch %s: %m", next);
}

void fifo_open(struct simulator *sim)
{
	sim->fifo.inotify = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
	TAILQ_INIT(&sim->fifo.writers);
	watch(sim, sim->fifo.inotify);
	offer_new(sim);
}

/* Take all events, and add those of the @old and the new FIFO to their masks. */
static void take_events(struct simulator *sim, int old, u32 *old_mask)
{
	struct inotify_event event;

	while (read(sim->fifo.inotify, &event, sizeof(event)) == sizeof(event)) {
		if (event.wd == sim->fifo.watch)
			sim->fifo.events |= event.mask;
		else if (event.wd == old)
			*old_mask |= event.mask;
	}
}

/* Somebody has opened the public FIFO. */
static void let_in(struct simulator *sim)
{
	int fd = sim->fifo.fd, filler = sim->fifo.filler, old = sim->fifo.watch;
	struct client *writer = add_client(sim, &sim->fifo.writers, fd);
	u32 events = sim->fifo.events;

	sim->fifo.events = 0;
	offer_new(sim);
	take_events(sim, old, &events);
	inotify_rm_watch(sim->fifo.inotify, old);

	/* Nobody has been able to write yet, so a close was that of ": > FIFO". */
	if (events & IN_CLOSE_WRITE)
		write_text(sim, &writer->text, NULL, 0, 0);
	write_text(sim, &writer->text, NULL, 0, VFD_MORE);
	(void)!read(fd, buffer, filler);
}

static bool take_text(struct simulator *sim, struct client *writer)
{
	ssize_t len = read(writer->fd, buffer, sizeof(buffer));

	if (len > 0 && !writer->refused && write_text(sim, &writer->text, buffer, len, VFD_MORE)) {
		warnx("%s", vfd_error());
		writer->refused = true;
	}
	if (!len && writer->text.open)
		write_text(sim, &writer->text, NULL, 0, 0);
	if (!len)
		writer->refused = false;
	return len > 0;
}

bool fifo_serve(struct simulator *sim)
{
	struct client *writer, *oldest = NULL;
	unsigned int idle = 0;
	bool busy = false;

	/* Events first: whatever was written before such an open can then be read below. */
	take_events(sim, -1, &(u32){ 0 });

	TAILQ_FOREACH(writer, &sim->fifo.writers, list) {
		/* A text's end comes in a read of its own. */
		if (take_text(sim, writer)) {
			take_text(sim, writer);
			busy = true;
		}
		if (!writer->text.open && !writer->refused && !idle++)
			oldest = writer;
	}
	if (idle > KEPT_FIFOS)
		remove_client(sim, &sim->fifo.writers, oldest);

	if (!sim->fifo.events)
		return busy;
	let_in(sim);
	return true;
}
