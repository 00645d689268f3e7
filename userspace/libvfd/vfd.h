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

/* The limits of every display */
#define VFD_PAGES		8U
#define VFD_ALERTS		4U
#define VFD_USER_GLYPHS		16
#define VFD_MAX_COLUMNS		40
#define VFD_MAX_ROWS		4
#define VFD_MAX_ROW_CHARS	256	/* the longest line that can scroll in a row */
#define VFD_GLYPH_COLUMNS	5	/* a cell's width in dots */
#define VFD_GLYPH_ROWS		7	/* its height on a VFD */
#define VFD_GLYPH_MAX_ROWS	8	/* its height on an LCD */

/* Opening and closing */

struct vfd;

/**
 * vfd_open() - get a handle on a display
 * @name: One of these:
 *	- NULL, for $VFD_DISPLAY or else the first of vfd_displays();
 *	- "/dev/vfd0", "vfd0" or a label, for one of the kernel's displays;
 *	- the path of a socket, for a served or simulated display;
 *	- "FACT=VALUE", such as "port=1-0027", for the first display with that fact;
 *	- "MODEL:DEVICE[,OPTION]...", such as "20s207da4:/dev/ttyUSB0,baud=9600", to
 *	  drive a module from this process.
 */
struct vfd *vfd_open(const char *name);

/*
 * Wait until the module has been sent everything, and free @vfd even if that fails.
 * Tied text is blanked, and other text stays lit. A handle that has only cleared a shared
 * page does not wait, so that the next program's text can follow without a flicker.
 */
int vfd_close(struct vfd *vfd);

/*
 * List the names of the kernel's displays, and then that of the served one. The
 * list ends with NULL, and one free() releases all of it.
 */
char **vfd_displays(void);

/*
 * Copy the fact @name of a @display from that list into @value, without a handle.
 * Where /sys is mounted, this needs no permission to use the display.
 */
int vfd_peek(const char *display, const char *name, char *value, size_t size);

/* Get the message of this thread's last failed call. It names the cause and the cure. */
const char *vfd_error(void);

/* Showing text */

enum vfd_align { VFD_LEFT, VFD_CENTER, VFD_RIGHT };

/**
 * enum vfd_fit - what becomes of a line that is too long for its row
 * @VFD_SCROLL: In a text that replaces the screen, it takes any spare rows. What
 *	is left of it scrolls.
 * @VFD_CUT: It keeps to one row, and loses its end.
 * @VFD_MASK: Its row is filled with #. This is for amounts, which must not show in part.
 * @VFD_SCROLL_LINES: It keeps to one row, and scrolls there.
 */
enum vfd_fit { VFD_SCROLL, VFD_CUT, VFD_MASK, VFD_SCROLL_LINES };

/* Flags for &vfd_place.flags */
#define VFD_WRAP	0x001	/* break long lines at words, in a part of the screen too */
#define VFD_NO_BIDI	0x002	/* do not reorder right-to-left text */
#define VFD_BIG		0x004	/* draw the first line's digits and .,:-° over several rows */
#define VFD_LOG		0x008	/* add the text below the screen's, and scroll that up */
#define VFD_VERBATIM	0x010	/* do not trim, spell out or reorder the text */
#define VFD_ESCAPES	0x020	/* let the text's escapes act; use it only for your own text */
#define VFD_QUIET	0x040	/* do not wake a display that has gone idle */
#define VFD_GATHER	0x080	/* wait up to 20 ms for more calls, and show them together */
#define VFD_PERCENT	0x100	/* in vfd_bar(), put the percentage after the bar */
#define VFD_ENCODED	0x200	/* read the bytes as the encoding setting says, not as UTF-8 */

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
 * Show a UTF-8 text. If it does not fit, its beginning is kept and the rest scrolls.
 * Any text is safe to pass, because escapes and control characters other than line
 * ends and TAB are dropped.
 */
int vfd_put(struct vfd *vfd, const struct vfd_place *place, const char *text);

/* Draw a bar for @value out of @max, on the last row by default. @label may be NULL. */
int vfd_bar(struct vfd *vfd, const struct vfd_place *place, const char *label, double value,
	    double max);

/* Draw an upright bar for each value, one to a column, from the place's row to the last. */
int vfd_bars(struct vfd *vfd, const struct vfd_place *place, const double *values, size_t count,
	     double max);

/* Blank a place. If it has @popup_ms and no row, column or width, take the pop-up down. */
int vfd_clear(struct vfd *vfd, const struct vfd_place *place);

/* Blank every page and alert, and take the pop-up down. */
int vfd_clear_all(struct vfd *vfd);

/* Get a message if the last call above fell short, such as by cutting a line; or else NULL. */
const char *vfd_warning(struct vfd *vfd);

/* Count the cells that vfd_put() would need for the longest line of @text. */
int vfd_cells(struct vfd *vfd, const char *text);

/* Glyphs, the cursor and overrides, which belong to the handle */

/* A flag for vfd_glyph(): do not also redefine the shared glyph that has this number. */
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

/**
 * vfd_override() - give a setting another value while one screen shows
 * @vfd: The handle. The override ends when it is closed, or when a user changes
 *	the setting. It is never saved.
 * @place: Chooses the page, the alert or the pop-up.
 * @name: brightness, blink_ms, cursor, marks, font, country, test, idle_timeout_s
 *	or refresh_ms; or "glass", which takes "on" and "off".
 * @value: The value as sysfs spells it, or NULL to end the override.
 */
int vfd_override(struct vfd *vfd, const struct vfd_place *place, const char *name,
		 const char *value);

/* Facts and settings */

/* Get a fact or a setting, or change a setting. Names and values are spelt as in sysfs. */
const char *vfd_get(struct vfd *vfd, const char *name);
int vfd_set(struct vfd *vfd, const char *name, const char *value);

/* Get the text of the screen that shows, with a line for each row. */
const char *vfd_read(struct vfd *vfd);

/* Waiting */

/* Wait until the module has been sent all that was written or set. */
int vfd_sync(struct vfd *vfd);

/**
 * vfd_wait() - wait for input or for a time, while watching the display
 * @vfd: The handle.
 * @fd: A descriptor to wait for, or -1.
 * @timeout_ms: The longest wait, or -1 for no limit.
 *
 * Return: 1 if @fd can be read, and 0 if the time is up. It fails with ENODEV when
 * the display goes, and with EINTR at a signal.
 */
int vfd_wait(struct vfd *vfd, int fd, int timeout_ms);

/* Using the display as a terminal */

/* Flags for vfd_write() */
#define VFD_APPEND	0x1	/* as the shell's >>, where the default is > */
#define VFD_MORE	0x2	/* the next call goes on with this text */

/*
 * Write bytes as to /dev/vfdN, with no layout. Their escapes act, so pass only text
 * of your own. The text replaces the screen unless it places the cursor first, and
 * an empty text clears the screen.
 */
int vfd_write(struct vfd *vfd, const void *text, size_t size, unsigned int flags);

/* Format a text as printf() does, and pass it to vfd_write() with no flags. */
int vfd_printf(struct vfd *vfd, const char *format, ...)
	__attribute__((__format__(__printf__, 2, 3)));

#ifdef __cplusplus
}
#endif

#endif
