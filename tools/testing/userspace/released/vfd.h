/* SPDX-License-Identifier: GPL-2.0 */
/*
 * libvfd: character displays, through the kernel's drivers or without them.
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

enum vfd_align { VFD_LEFT, VFD_CENTER, VFD_RIGHT };

/* What becomes of a line that is too long for its cells. */
enum vfd_fit { VFD_SCROLL, VFD_CUT, VFD_MASK };

/**
 * struct vfd_place - where vfd_put() shows a text; all zeroes replace page 1
 * @page: 1 to 8. Give at most one of the first three.
 * @alert: 1 to 4.
 * @popup_ms: Cover the display for this long.
 * @for_ms: Blank the page or alert after this long, unless another writes there.
 * @tied: If not 0, blank it likewise when this handle is closed or its program dies.
 * @row: The first line's, counted from 1. With this, @column or @width, no other
 *	cell changes.
 * @column: Where each line starts, counted from 1.
 * @width: The cells that each line has; 0 reaches the row's end.
 * @align: An &enum vfd_align.
 * @fit: An &enum vfd_fit. VFD_MASK fills the cells with #, for amounts.
 * @reserved: Zeroes, which later releases will give a meaning.
 *
 * Numbers beyond their range clamp.
 */
struct vfd_place {
	unsigned int page, alert, popup_ms, for_ms, tied;
	unsigned int row, column, width, align, fit;
	unsigned int reserved[14];
};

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
 * Show UTF-8 text from anywhere: its escapes and control characters are dropped,
 * but for LF and TAB. @place may be NULL. It does not wait for the bus.
 */
int vfd_put(struct vfd *vfd, const struct vfd_place *place, const char *text);

/*
 * These two act on escapes, as the device does, so they are for text of your own.
 * It replaces the screen, unless it places the cursor first. No bytes at all clear it.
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
