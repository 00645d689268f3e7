/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What libvfd's files share. Here a failure is a negative errno, and the function that
 * first sees it also gives it a message with vfd_fail().
 */
#ifndef LIBVFD_INTERNAL_H
#define LIBVFD_INTERNAL_H

#include <limits.h>

#include "engine/screen/attr.h"
#include "engine/screen/read.h"
#include "engine/terminal/writer.h"
#include "models/models.h"
#include "private.h"

/* Room for what vfd_place_escape() writes, or for any other single escape. */
#define VFD_ESCAPE_SIZE	64

/* Further flags of a place, which only vfd_place_escape() takes. */
#define VFD_DISMISS	0x40000000	/* take the pop-up down */
#define VFD_NO_RAISE	0x80000000	/* choose the pop-up, but do not raise it */

/**
 * struct vfd_stream - a text that is being written, as on one descriptor of the device
 * @open: The text has begun and has not ended. A stream starts as zeroes.
 * @append: It was opened as by the shell's >>.
 * @lasting: It is a handle's own stream, which neither replaces nor appends.
 * @fd: Its descriptor, for the kernel's back end.
 * @writer: Its state, for the back end that runs the engine in this process.
 */
struct vfd_stream {
	bool open, append, lasting;
	int fd;
	struct vfd_writer writer;
};

/**
 * struct vfd_backend - a way to a display
 * @connect: Reach the display at &vfd.path.
 * @open: Begin a text. It is %NULL for a server, which does that at the first request.
 * @write: Add bytes to it.
 * @close: End it.
 * @sync: As vfd_sync().
 * @read: Put the screen in &vfd.answer.
 * @get: Put a value there. It gives -ENOENT, with no message, if there is no such name.
 * @set: Change a value. It too gives -ENOENT with no message, and likewise -EINVAL for a
 *	wrong value and -EROFS for a fact.
 * @disconnect: Give back this process's descriptors and memory. A forked child calls it
 *	too, so it must neither wait nor have any effect on the display.
 */
struct vfd_backend {
	int (*connect)(struct vfd *vfd);
	int (*open)(struct vfd *vfd, struct vfd_stream *stream);
	int (*write)(struct vfd *vfd, struct vfd_stream *stream, const char *bytes, size_t len);
	int (*close)(struct vfd *vfd, struct vfd_stream *stream);
	int (*sync)(struct vfd *vfd);
	int (*read)(struct vfd *vfd);
	int (*get)(struct vfd *vfd, const char *name);
	int (*set)(struct vfd *vfd, const char *name, const char *value);
	void (*disconnect)(struct vfd *vfd);
};

extern const struct vfd_backend vfd_device_backend, vfd_remote_backend, vfd_direct_backend;

/**
 * struct vfd - a handle
 * @next: The next in the list of this process's handles.
 * @backend: The operations.
 * @name: The name that opens this display and no other.
 * @path: The device node, the socket, or MODEL:DEVICE.
 * @connected: False in a forked child and after a server's end, until vfd_enter() succeeds.
 * @fd: The device or the socket, or else the port if it is a tty. It polls as hung up when
 *	the display has gone. It is -1 where there is none.
 * @direct: The state of the back end that runs the engine in this process.
 * @changed: Something was written or set. A sync also shows what other programs have half
 *	written, so a handle that has only read must not sync when it is closed.
 * @own: The stream of every call but vfd_write(). It holds the ties, the cursor and the
 *	overrides, so it stays open until the handle is closed.
 * @text: The stream of vfd_write().
 * @model: The module; %NULL if the kernel knows one that this library does not.
 * @columns: The width of the glass.
 * @rows: Its height.
 * @slots: The module's glyph slots.
 * @glyph_rows: The height of a cell in dots.
 * @glyphs: For each glyph, its rows in hex and the text that prints it; empty if undefined.
 * @glyph_key: Tells this handle's glyphs from those of other handles.
 * @glyphs_sent: A bit for each glyph whose present shape @text has been given.
 * @standing: The name and the escapes of the cursor and of each override, which a server
 *	must be given again after a restart.
 * @tied_screens: For the layout: a bit for each screen that was tied as a whole.
 * @warning: For the layout: what vfd_warning() returns.
 * @answer: The string that was last returned.
 */
struct vfd {
	struct vfd *next;
	const struct vfd_backend *backend;
	char name[PATH_MAX], path[PATH_MAX];
	bool connected;
	int fd;
	struct vfd_direct *direct;
	bool changed;
	struct vfd_stream own, text;

	const struct vfd_model *model;
	unsigned int columns, rows, slots, glyph_rows;

	struct {
		char rows[2 * VFD_GLYPH_MAX_ROWS + 1], text[4];
	} glyphs[VFD_USER_GLYPHS];
	unsigned int glyph_key, glyphs_sent;
	struct vfd_standing {
		char name[32], escapes[3 * VFD_ESCAPE_SIZE];
	} standing[1 + VFD_NR_OVERRIDES];

	unsigned int tied_screens;
	char warning[256];
	char answer[VFD_MAX_READ + 1];
};

/* vfd.c. Each public call begins with vfd_enter(), which reconnects if that is needed. */
int vfd_enter(struct vfd *vfd);
int vfd_send(struct vfd *vfd, const char *bytes, size_t len);
int vfd_send_glyphs(struct vfd *vfd, struct vfd_stream *stream, unsigned int slots);
int vfd_stream_write(struct vfd *vfd, struct vfd_stream *stream, const void *bytes, size_t len,
		     unsigned int flags);

/* place.c */
#define VFD_MOST_NUMBERS	5
#define VFD_NUMBERS(...)	((const unsigned int [VFD_MOST_NUMBERS]) { __VA_ARGS__ })

size_t vfd_csi(char *out, const unsigned int numbers[VFD_MOST_NUMBERS], char letter);
int vfd_place_check(const struct vfd *vfd, const struct vfd_place *place);
size_t vfd_place_escape(char out[VFD_ESCAPE_SIZE], const struct vfd_place *place);

/* error.c. vfd_result() sets errno and returns 0 or -1; the others return @err. */
int vfd_result(int err);
VFD_PRINTF(2, 3) int vfd_fail(int err, const char *format, ...);
int vfd_fail_access(int err, const char *path);
int vfd_fail_bus(int err, const char *path);
int vfd_fail_setting(int err, const struct vfd_model *model, const char *name, const char *value);

/* stdio.c. Every file is opened through these, so that none gets descriptor 0, 1 or 2. */
void vfd_lock(void);
void vfd_unlock(void);
void vfd_hold_stdio(void);
int vfd_release_stdio(int result);
int vfd_open_file(const char *path, int flags);

/* sysfs.c */
void vfd_glob_numbered(const char *pattern, glob_t *paths);
int vfd_sysfs_folder(const char *path, char folder[VFD_ESCAPE_SIZE]);

/* names.c */
int vfd_find(struct vfd *vfd, const char *name);
void vfd_identify(struct vfd *vfd);

#endif
