/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The bridge's serial port: a symbolic link to a pty.
 *
 * A pty does not say where one client's bytes end if the next comes at once.
 * So when a client is not to be trusted with that, the link is pointed at a
 * fresh pty, which takes over with its first byte.
 */
#ifndef BRIDGE_LINK_H
#define BRIDGE_LINK_H

#include "../pty.h"
#include "engine/base/types.h"

/**
 * struct link - the port
 * @path: Of the symbolic link.
 * @epoll: Readable when link_read() has something new.
 * @pty: The one in use.
 * @fresh: The one that is to take over; or its @fd is -1.
 * @heard: A client has written, and has not been seen to leave.
 */
struct link {
	const char *path;
	int epoll;
	struct pty pty, fresh;
	bool heard;
};

enum link_event {
	LINK_QUIET,
	LINK_BYTES,
	LINK_CLOSED,	/* by the last client that had it open */
	LINK_RENEWED,	/* bytes, which are a fresh pty's first */
};

void link_open(struct link *link, const char *path);
void link_close(struct link *link);
void link_renew(struct link *link);

/* @len is the room at @bytes, and then how many came. Call it until it is %LINK_QUIET. */
enum link_event link_read(struct link *link, u8 *bytes, size_t *len);

#endif
