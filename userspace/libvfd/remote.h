/* SPDX-License-Identifier: GPL-2.0 */
/*
 * How libvfd talks to "vfdctl simulate": on a Unix socket that keeps messages
 * apart, each call is one request and one reply.
 */
#ifndef LIBVFD_REMOTE_H
#define LIBVFD_REMOTE_H

#include "internal.h"

/* In the simulator's folder */
#define VFD_REMOTE_SOCKET	"display.socket"
#define VFD_REMOTE_FIFO		"text"

/* As much as the device keeps together against other writers. */
#define VFD_REMOTE_DATA	4096

/* Programs and the simulator may be of different releases, so only add to the end. */
enum vfd_call { VFD_CALL_WRITE, VFD_CALL_SYNC, VFD_CALL_READ, VFD_CALL_GET, VFD_CALL_SET };

/**
 * struct vfd_request - a call, of which only the used part is sent
 * @call: An &enum vfd_call.
 * @flags: Those of &vfd_backend.write.
 * @data: The text; or a name and a NUL, and for a setting its value and a NUL.
 */
struct vfd_request {
	u32 call;
	u32 flags;
	char data[VFD_REMOTE_DATA];
};

/**
 * struct vfd_reply - its result, likewise
 * @error: 0, or a negative errno.
 * @text: The answer, or else the error's message; with no NUL.
 */
struct vfd_reply {
	int error;
	char text[VFD_MAX_READ];
};

int vfd_remote_open(const char *name, struct vfd **vfd);

#endif
