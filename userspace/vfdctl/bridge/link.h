/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The bridge's serial port: a symbolic link to a pty.
 *
 * A pty does not say where one client's bytes end if the next comes at once. So
 * there are several, and the link moves on to the next as soon as one is opened.
 * All of them stay, for clients that resolve the link once and reopen its target.
 */
#ifndef BRIDGE_LINK_H
#define BRIDGE_LINK_H

#include "../pty.h"
#include "../vfdctl.h"

#define LINK_PTYS	4

/**
 * struct link_line - one of the ptys
 * @pty: The pty.
 * @watch: Its number in inotify's events.
 * @opens: How often it was opened since it was last seen closed.
 * @heard: A client has written, and has not been seen to leave.
 */
struct link_line {
	struct pty pty;
	int watch;
	unsigned int opens;
	bool heard;
};

/**
 * struct link - the port
 * @path: Where the symbolic link is.
 * @epoll: Readable when link_read() has something new.
 * @inotify: Reports each open and close of a pty.
 * @lines: The ptys.
 * @offered: The index of the pty that the link leads to.
 * @answering: The index of the pty that was read last, which gets the answers.
 */
struct link {
	const char *path;
	int epoll, inotify;
	struct link_line lines[LINK_PTYS];
	unsigned int offered, answering;
};

enum link_event {
	LINK_QUIET,
	LINK_BYTES,
	LINK_MIXED_BYTES,	/* several clients came too quickly to be kept apart */
	LINK_CLOSED,		/* the last client of a pty has closed it */
};

void link_open(struct link *link, const char *path);

/* @len gives the room at @bytes, and gets the count. Call this until it returns %LINK_QUIET. */
enum link_event link_read(struct link *link, u8 *bytes, size_t *len);
void link_answer(const struct link *link, const u8 *bytes, size_t len);

#endif
