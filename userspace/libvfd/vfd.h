/* SPDX-License-Identifier: GPL-2.0 */
/*
 * libvfd: Samsung VFD modules, through the kernel's drivers or without them.
 * The manual is libvfd(3).
 *
 * A call that fails returns -1 or NULL, sets errno, and leaves a message for
 * vfd_error(). A handle serves one thread at a time, and not a forked child.
 */
#ifndef LIBVFD_VFD_H
#define LIBVFD_VFD_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

struct vfd;

/* Flags for vfd_write() */
#define VFD_APPEND	0x1	/* as the shell's >>, where the default is > */
#define VFD_MORE	0x2	/* the next call goes on with this text */

/**
 * vfd_open() - get a handle on a display
 * @name: For the kernel's drivers, "/dev/vfd0", "vfd0" or a label. Without
 *	them, "MODEL:DEVICE[,OPTION]...", as in "20s207da4:/dev/ttyUSB0,baud=9600".
 *	Or the name that "vfdctl simulate" prints. NULL is $VFD_DISPLAY, or else
 *	the lowest /dev/vfdN.
 */
struct vfd *vfd_open(const char *name);

/* Wait as vfd_sync() does, and free @vfd even if that fails. The text stays lit. */
int vfd_close(struct vfd *vfd);

/*
 * Show UTF-8 text, which may hold escapes. It replaces the screen, unless it
 * places the cursor first. No bytes at all clear it. Neither waits for the bus.
 */
int vfd_write(struct vfd *vfd, const void *text, size_t size, unsigned int flags);
int vfd_printf(struct vfd *vfd, const char *format, ...)
	__attribute__((__format__(__printf__, 2, 3)));

/* Wait until the module has been sent all that was written or set. */
int vfd_sync(struct vfd *vfd);

/* The screen, one line a row. The string lasts until the next call with @vfd. */
const char *vfd_read(struct vfd *vfd);

/* Facts and settings, named and spelt as in sysfs. A value lasts as vfd_read()'s does. */
const char *vfd_get(struct vfd *vfd, const char *name);
int vfd_set(struct vfd *vfd, const char *name, const char *value);

/* Why this thread's last failed call did, and what to do about it. */
const char *vfd_error(void);

#ifdef __cplusplus
}
#endif

#endif
