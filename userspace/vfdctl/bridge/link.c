// SPDX-License-Identifier: GPL-2.0
/*
 * The bridge's serial port, which clients open and close as they like.
 */

#include <fcntl.h>
#include <grp.h>
#include <limits.h>
#include <sys/epoll.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "link.h"

#define PTY_FOLDER	"/dev/pts/"

/* The time that a killed bridge's cleaner is given to remove its link. */
#define CLEANING_MS	1000

static _Noreturn void fail_to_link(const char *path)
{
	fail(errno == EACCES || errno == EPERM ? STATUS_DENIED : STATUS_USAGE,
	     "cannot make the link %s: %m", path);
}

static bool is_later(const struct timespec *a, const struct timespec *b)
{
	return a->tv_sec != b->tv_sec ? a->tv_sec > b->tv_sec : a->tv_nsec > b->tv_nsec;
}

/*
 * Only a dead bridge's link may be replaced. Its pty is then gone, or the number has been
 * given to a pty that is newer than the link.
 */
static bool is_in_use(const char *path)
{
	struct stat link, pty;
	char target[32] = "";

	if (lstat(path, &link) ||
	    (readlink(path, target, sizeof(target) - 1) < 0 && errno == ENOENT))
		return false;
	if (strncmp(target, PTY_FOLDER, strlen(PTY_FOLDER)))
		fail(STATUS_USAGE, "%s exists; name a link for the bridge to make", path);
	return !stat(path, &pty) && !is_later(&pty.st_ctim, &link.st_ctim);
}

/* The pty goes to the group video, as /dev/vfdN does. If we may not give it, it is private. */
static void open_line(struct link *link, struct link_line *line)
{
	const struct group *video = getgrnam("video");
	const char *path = line->pty.path;

	pty_open(&line->pty, link->epoll);
	chmod(path, video && !chown(path, -1, video->gr_gid) ? 0660 : 0600);
	line->watch = inotify_add_watch(link->inotify, path, IN_OPEN | IN_CLOSE);
}

static void offer(struct link *link, unsigned int index)
{
	char temporary[PATH_MAX];

	link->offered = index % LINK_PTYS;
	snprintf(temporary, sizeof(temporary), "%s.%d", link->path, getpid());
	if (symlink(link->lines[link->offered].pty.path, temporary) ||
	    rename(temporary, link->path))
		fail_to_link(link->path);
}

void link_open(struct link *link, const char *path)
{
	struct epoll_event event = { .events = EPOLLIN };
	u64 give_up_ms = now_ms() + CLEANING_MS;
	unsigned int i;

	while (is_in_use(path)) {
		if (now_ms() > give_up_ms)
			fail(STATUS_FAILED, "%s is in use, as a link to another bridge's pty",
			     path);
		wait_for(-1, 0, 10);
	}

	*link = (struct link){ .path = path, .epoll = epoll_create1(EPOLL_CLOEXEC) };
	link->inotify = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
	epoll_ctl(link->epoll, EPOLL_CTL_ADD, link->inotify, &event);
	for (i = 0; i < LINK_PTYS; i++)
		open_line(link, &link->lines[i]);
	offer(link, 0);
}

static void count_opens(struct link *link)
{
	struct inotify_event events[32];
	ssize_t len;
	size_t i, j;

	while ((len = read(link->inotify, events, sizeof(events))) > 0) {
		for (i = 0; i < len / sizeof(*events); i++) {
			for (j = 0; j < LINK_PTYS; j++)
				link->lines[j].opens += events[i].wd == link->lines[j].watch &&
							events[i].mask & IN_OPEN;
		}
	}
}

/*
 * At its last close, a real port forgets unread answers and a claim by TIOCEXCL. A pty does
 * not, so do that here, or replace the pty if the claim locks us out.
 */
static void tidy_up(struct link *link, struct link_line *line)
{
	int fd = ioctl(line->pty.fd, TIOCGPTPEER, O_RDWR | O_NOCTTY | O_NONBLOCK);

	if (fd >= 0) {
		tcflush(fd, TCIFLUSH);
		ioctl(fd, TIOCNXCL);
		close(fd);
	} else {
		close(line->pty.fd);
		open_line(link, line);
		offer(link, link->offered);
	}

	count_opens(link);
	line->opens = 0;
	line->heard = false;
}

/* The link moves to a pty that nobody has open, if there is one. */
static void move_on(struct link *link)
{
	unsigned int i;

	for (i = link->offered; i < link->offered + LINK_PTYS; i++) {
		const struct link_line *line = &link->lines[i % LINK_PTYS];

		if (!line->opens && !line->heard) {
			if (i != link->offered)
				offer(link, i);
			return;
		}
	}
}

/* The ptys are read in the order in which they were offered. */
enum link_event link_read(struct link *link, u8 *bytes, size_t *len)
{
	struct epoll_event events[LINK_PTYS + 2];
	size_t room = *len;
	unsigned int i;

	epoll_wait(link->epoll, events, ARRAY_SIZE(events), 0);
	count_opens(link);
	move_on(link);

	for (*len = 0, i = 1; i <= LINK_PTYS; i++) {
		struct link_line *line = &link->lines[(link->offered + i) % LINK_PTYS];
		ssize_t got = read(line->pty.fd, bytes, room);

		if (got > 0) {
			*len = got;
			line->heard = true;
			link->answering = line - link->lines;
			count_opens(link);
			return line->opens > 1 ? LINK_MIXED_BYTES : LINK_BYTES;
		}
		if (errno == EIO && (line->heard || line->opens)) {
			bool heard = line->heard;

			tidy_up(link, line);
			if (heard)
				return LINK_CLOSED;
		}
	}
	return LINK_QUIET;
}

/* As on a real port, what the client has no room for is lost. */
void link_answer(const struct link *link, const u8 *bytes, size_t len)
{
	if (len)
		(void)!write(link->lines[link->answering].pty.fd, bytes, len);
}
