/* SPDX-License-Identifier: GPL-2.0 */
/*
 * How libvfd talks to "vfdctl serve" and "vfdctl simulate". The Unix socket keeps
 * messages apart, and each request gets one reply.
 */
#ifndef LIBVFD_REMOTE_H
#define LIBVFD_REMOTE_H

#include "internal.h"

/* In a server's folder, beside %VFD_REMOTE_SOCKET */
#define VFD_REMOTE_FIFO		"text"

#define VFD_SIMULATOR_FOLDER	"vfd-sim"	/* in $TMPDIR, with a number after it */

/* A flag for %VFD_CALL_WRITE: the bytes are for the handle's own stream. */
#define VFD_REMOTE_OWN	0x100

/* As much as the device keeps together against other writers. */
#define VFD_REMOTE_DATA	4096

/* Programs and the server may be of different releases, so only add to the end. */
enum vfd_call { VFD_CALL_WRITE, VFD_CALL_SYNC, VFD_CALL_READ, VFD_CALL_GET, VFD_CALL_SET };

/**
 * struct vfd_request - a call, of which only the used part is sent
 * @call: An &enum vfd_call.
 * @flags: Those of vfd_write(), and %VFD_REMOTE_OWN.
 * @data: The text; or a name and a NUL, and for a setting its value and a NUL.
 */
struct vfd_request {
	u32 call;
	u32 flags;
	char data[VFD_REMOTE_DATA];
};

/**
 * struct vfd_reply - a call's result, of which only the used part is sent
 * @error: 0, or a negative errno.
 * @text: The answer, or else the error's message; with no NUL.
 */
struct vfd_reply {
	int error;
	char text[VFD_MAX_READ];
};

#endif
