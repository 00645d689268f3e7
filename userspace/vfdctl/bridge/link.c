// SPDX-License-Identifier: GPL-2.0
/*
 * The bridge's serial port, which clients open and close as they like.
 */

#include <fcntl.h>
#include <grp.h>
#include <limits.h>
#include <sys/epoll.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "../vfdctl.h"
#include "link.h"

#define PTY_FOLDER	"/dev/pts/"

static _Noreturn void fail_to_link(const char *path)
{
	fail(errno == EACCES || errno == EPERM ? STATUS_DENIED : STATUS_USAGE,
	     "cannot make the link %s: %m", path);
}

static bool is_later(const struct timespec *a, const struct timespec *b)
{
	return a->tv_sec != b->tv_sec ? a->tv_sec > b->tv_sec : a->tv_nsec > b->tv_nsec;
}

/* Only the link of a bridge that died may be replaced. Its pty is gone, or is a newer one. */
static void check_free(const char *path)
{
	struct stat link, pty;
	char target[32] = "";

	if (lstat(path, &link))
		return;
	if (readlink(path, target, sizeof(target) - 1) < 0 ||
	    strncmp(target, PTY_FOLDER, strlen(PTY_FOLDER)))
		fail(STATUS_USAGE, "%s exists; name a link for the bridge to make", path);
	if (!stat(path, &pty) && !is_later(&pty.st_ctim, &link.st_ctim))
		fail(STATUS_FAILED, "%s is in use, as a link to %s", path, target);
}

/* As /dev/vfdN is for the group video. A user who is not in it keeps the pty private. */
static void point_to_new(struct link *link, struct pty *pty)
{
	const struct group *video = getgrnam("video");
	char temporary[PATH_MAX];

	pty_open(pty, link->epoll);
	chmod(pty->path, video && !chown(pty->path, -1, video->gr_gid) ? 0660 : 0600);

	snprintf(temporary, sizeof(temporary), "%s.%d", link->path, getpid());
	if (symlink(pty->path, temporary) || rename(temporary, link->path))
		fail_to_link(link->path);
}

void link_open(struct link *link, const char *path)
{
	*link = (struct link){ .path = path, .fresh.fd = -1 };
	link->epoll = epoll_create1(EPOLL_CLOEXEC);
	check_free(path);
	point_to_new(link, &link->pty);
}

/* The link goes, since it would soon lead to somebody's terminal. */
void link_close(struct link *link)
{
	unlink(link->path);
}

void link_renew(struct link *link)
{
	if (link->fresh.fd < 0)
		point_to_new(link, &link->fresh);
}

/* A real port forgets unread answers and a claim by TIOCEXCL at its last close. A pty does not. */
static void tidy_up(struct link *link)
{
	int fd = ioctl(link->pty.fd, TIOCGPTPEER, O_RDWR | O_NOCTTY | O_NONBLOCK);

	if (fd < 0) {
		link_renew(link);
		return;
	}
	tcflush(fd, TCIFLUSH);
	ioctl(fd, TIOCNXCL);
	close(fd);
}

enum link_event link_read(struct link *link, u8 *bytes, size_t *len)
{
	struct epoll_event events[2];
	enum link_event event = LINK_BYTES;
	ssize_t got;

	epoll_wait(link->epoll, events, ARRAY_SIZE(events), 0);

	got = link->fresh.fd < 0 ? -1 : read(link->fresh.fd, bytes, *len);
	if (got > 0) {
		close(link->pty.fd);
		link->pty = link->fresh;
		link->fresh.fd = -1;
		event = LINK_RENEWED;
	} else {
		got = read(link->pty.fd, bytes, *len);
	}

	*len = max(got, 0);
	if (got > 0) {
		link->heard = true;
		return event;
	}
	if (errno != EIO || !link->heard)
		return LINK_QUIET;

	link->heard = false;
	tidy_up(link);
	return LINK_CLOSED;
}
