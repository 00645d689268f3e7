/* SPDX-License-Identifier: GPL-2.0 */
/*
 * libvfd: character displays, through the kernel's drivers or without them.
 * The manual is libvfd(3).
 *
 *	struct vfd *vfd = vfd_open(NULL);
 *
 *	vfd_put(vfd, NULL, "Kitchen\n21°C");
 *	vfd_put(vfd, &(struct vfd_place){ .page = 2, .for_ms = 60000 }, "Rain later");
 *	vfd_close(vfd);
 *
 * A call that fails returns -1 or NULL, sets errno, leaves a message for
 * vfd_error(), and changes nothing on the display. Only vfd_sync() and
 * vfd_close() wait for the bus. A string that a call returns lasts until the
 * next call with the same handle.
 *
 * A handle serves one thread at a time. In a forked child it leaves the parent's
 * texts alone, and its first call there opens the display anew.
 */
#ifndef LIBVFD_VFD_H
#define LIBVFD_VFD_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#define VFD_PAGES		8U
#define VFD_ALERTS		4U
#define VFD_USER_GLYPHS		16
#define VFD_MAX_COLUMNS		40
#define VFD_MAX_ROWS		4
#define VFD_MAX_ROW_CHARS	256	/* in a line that scrolls */
#define VFD_GLYPH_COLUMNS	5
#define VFD_GLYPH_ROWS		7	/* on every glass */
#define VFD_GLYPH_MAX_ROWS	8	/* on an LCD */

/* Opening and closing */

struct vfd;

/**
 * vfd_open() - get a handle on a display
 * @name: For the kernel's drivers, "/dev/vfd0", "vfd0" or a label. For a served or
 *	simulated display, its socket. To drive a module from this process,
 *	"MODEL:DEVICE[,OPTION]...", as in "20s207da4:/dev/ttyUSB0,baud=9600". NULL
 *	is $VFD_DISPLAY, or else the first of vfd_displays(). "FACT=VALUE", as in
 *	"port=1-0027", is the first of those with that fact.
 */
struct vfd *vfd_open(const char *name);

/* Wait as vfd_sync() does, and free @vfd even if that fails. Text that is not tied stays lit. */
int vfd_close(struct vfd *vfd);

/* The names of the kernel's displays and of the served one, up to a NULL. Give it to free(). */
char **vfd_displays(void);

/* As vfd_get(), for one of vfd_displays(). Where /sys is there, it needs no permission. */
int vfd_peek(const char *display, const char *name, char *value, size_t size);

/* Why this thread's last failed call did, and what to do about it. */
const char *vfd_error(void);

/* Showing text */

enum vfd_align { VFD_LEFT, VFD_CENTER, VFD_RIGHT };

/* What becomes of a line that is too long. With any but the first, each line has one row. */
enum vfd_fit {
	VFD_SCROLL,		/* it takes the spare rows, if it may, and the rest scrolls */
	VFD_CUT,
	VFD_MASK,		/* its cells are filled with #, as an amount must not show in part */
	VFD_SCROLL_LINES,	/* it scrolls in its row */
};

/* Flags for &vfd_place.flags */
#define VFD_WRAP	0x01	/* break long lines at words, in a part of the screen too */
#define VFD_NO_BIDI	0x02	/* right-to-left text is in the order of its cells already */
#define VFD_BIG		0x04	/* draw the first line's digits and .,:-° over several rows */
#define VFD_LOG		0x08	/* add the text below the screen's last, and scroll that up */
#define VFD_VERBATIM	0x10	/* the text is laid out: do not trim, spell out or reorder it */
#define VFD_ESCAPES	0x20	/* the text is your own, and its escapes may act */
#define VFD_QUIET	0x40	/* the text does not end the idle guard */
#define VFD_GATHER	0x80	/* more calls for this update follow; wait up to 20 ms for them */
#define VFD_PERCENT	0x100	/* vfd_bar() puts the percentage after the bar */
#define VFD_ENCODED	0x200	/* the text's bytes mean what the encoding setting says */

/**
 * struct vfd_place - where and how a text is shown; NULL or all zeroes replace page 1
 * @page: 1 to %VFD_PAGES. Give at most one of @page, @alert and @popup_ms.
 * @alert: 1 to %VFD_ALERTS. An alert covers the pages.
 * @popup_ms: Cover the pages and alerts for this long.
 * @for_ms: Blank the text after this long, which is a week at most.
 * @tied: If not 0, blank the text when this handle is closed or its program dies.
 * @row: The row of the first line, counted from 1. With @row, @column or @width,
 *	the rest of the screen is kept.
 * @column: The column in which each line starts, counted from 1.
 * @width: The number of cells for each line; 0 reaches the row's end.
 * @align: An &enum vfd_align.
 * @fit: An &enum vfd_fit.
 * @flags: %VFD_WRAP and the others above.
 * @last_page: Spread the text over the pages from @page to this one.
 * @reserved: Zeroes, which later releases will give a meaning.
 *
 * A row, column, page or alert that the display does not have gives EINVAL.
 */
struct vfd_place {
	unsigned int page, alert, popup_ms, for_ms, tied;
	unsigned int row, column, width, align, fit;
	unsigned int flags, last_page;
	unsigned int reserved[12];
};

/*
 * Show UTF-8 text from anywhere. Its escapes and control characters are dropped, but
 * for line ends and TAB. If it does not fit, its beginning is kept and the rest scrolls.
 */
int vfd_put(struct vfd *vfd, const struct vfd_place *place, const char *text);

/* Draw a bar for @value out of @max, on the last row by default. @label may be NULL. */
int vfd_bar(struct vfd *vfd, const struct vfd_place *place, const char *label, double value,
	    double max);

/* Draw upright bars, one in each column, from the place's row down to the last. */
int vfd_bars(struct vfd *vfd, const struct vfd_place *place, const double *values, size_t count,
	     double max);

/* Blank a place. One with @popup_ms and no row, column or width takes the pop-up down. */
int vfd_clear(struct vfd *vfd, const struct vfd_place *place);

/* Blank every page and alert, and take the pop-up down. */
int vfd_clear_all(struct vfd *vfd);

/* How the last call that showed something fell short, such as by cutting a line; or NULL. */
const char *vfd_warning(struct vfd *vfd);

/* The number of cells that vfd_put() needs for the longest line of @text; or -1. */
int vfd_cells(struct vfd *vfd, const char *text);

/* Glyphs, the cursor and the light */

/* A flag for vfd_glyph(): leave alone the glyph of that number that other programs print. */
#define VFD_PRIVATE	0x1

/**
 * vfd_glyph() - define a glyph, and get the text that prints it
 * @vfd: The handle. Its texts keep this shape, whatever other programs define.
 *	With NULL no display is touched, and the text both defines and prints the glyph,
 *	under %VFD_ESCAPES.
 * @slot: The glyph's number, from 0 to %VFD_USER_GLYPHS - 1.
 * @rows: Its dots from the top, with bit 4 at the left.
 * @count: The number of @rows, which is 7 or 8.
 * @flags: 0 or %VFD_PRIVATE.
 */
const char *vfd_glyph(struct vfd *vfd, unsigned int slot, const unsigned char *rows, size_t count,
		      unsigned int flags);

enum vfd_caret { VFD_HIDDEN, VFD_STEADY, VFD_BLINKING };

/* Show this handle's cursor at the place's row and column, until the handle is closed. */
int vfd_cursor(struct vfd *vfd, const struct vfd_place *place, enum vfd_caret style);

/*
 * Give a setting another value, but only while the place's screen shows and this handle is
 * open. A NULL @value ends that, and so does a user who changes the setting. @name is one of
 * brightness, blink_ms, cursor, marks, font, country, test, idle_timeout_s and refresh_ms; or
 * "glass", which takes "on" and "off".
 */
int vfd_override(struct vfd *vfd, const struct vfd_place *place, const char *name,
		 const char *value);

/* Facts and settings */

/* Both take names and values as they are spelt in sysfs. */
const char *vfd_get(struct vfd *vfd, const char *name);
int vfd_set(struct vfd *vfd, const char *name, const char *value);

/* The screen that shows, with a line for each row. */
const char *vfd_read(struct vfd *vfd);

/* Waiting */

/* Wait until the module has been sent all that was written or set. */
int vfd_sync(struct vfd *vfd);

/*
 * Wait until @fd can be read, which returns 1, or for @timeout_ms, which returns 0. A
 * -1 leaves either out. It fails with ENODEV when the display goes, and EINTR at a signal.
 */
int vfd_wait(struct vfd *vfd, int fd, int timeout_ms);

/* Using the display as a terminal */

/* Flags for vfd_write() */
#define VFD_APPEND	0x1	/* as the shell's >>, where the default is > */
#define VFD_MORE	0x2	/* the next call goes on with this text */

/*
 * These two act on escapes, as the device does, so they are for text of your own.
 * It replaces the screen, unless it places the cursor first. No bytes at all clear it.
 */
int vfd_write(struct vfd *vfd, const void *text, size_t size, unsigned int flags);
int vfd_printf(struct vfd *vfd, const char *format, ...)
	__attribute__((__format__(__printf__, 2, 3)));

#ifdef __cplusplus
}
#endif

#endif
