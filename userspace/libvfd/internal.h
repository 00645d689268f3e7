/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What libvfd's files share. Here a failure is a negative errno, and whoever first
 * sees it words it with vfd_fail().
 */
#ifndef LIBVFD_INTERNAL_H
#define LIBVFD_INTERNAL_H

#include "engine/screen/attr.h"
#include "engine/screen/read.h"
#include "models/models.h"
#include "private.h"

/* A flag for &vfd_backend.write: the handle's second text, which holds vfd_put()'s ties. */
#define VFD_HELD	0x100

/**
 * struct vfd_backend - a way to a display
 * @write: As vfd_write(), and with %VFD_HELD.
 * @sync: As vfd_sync().
 * @read: Put the screen in &vfd.answer.
 * @get: Put a value there. -ENOENT, with no message, if there is no such name.
 * @set: Likewise; and -EINVAL or -EROFS, with no message, for a wrong value or a fact.
 * @close: End unfinished texts, sync, and free everything.
 */
struct vfd_backend {
	int (*write)(struct vfd *vfd, const void *text, size_t size, unsigned int flags);
	int (*sync)(struct vfd *vfd);
	int (*read)(struct vfd *vfd);
	int (*get)(struct vfd *vfd, const char *name);
	int (*set)(struct vfd *vfd, const char *name, const char *value);
	int (*close)(struct vfd *vfd);
};

/**
 * struct vfd - the start of each back end's handle
 * @backend: Its operations.
 * @model: The module; %NULL if the kernel knows one that this library does not.
 * @path: Its /dev/vfdN; %NULL if it is not one of the kernel's.
 * @hangup_fd: See vfd_hangup_fd().
 * @answer: The string that was last returned.
 */
struct vfd {
	const struct vfd_backend *backend;
	const struct vfd_model *model;
	const char *path;
	int hangup_fd;
	char answer[VFD_MAX_READ + 1];
};

/* error.c. Each returns @err. */
VFD_PRINTF(2, 3) int vfd_fail(int err, const char *format, ...);
int vfd_fail_access(int err, const char *path);
int vfd_fail_bus(int err, const char *path);
int vfd_fail_setting(int err, const struct vfd_model *model, const char *name, const char *value);

/* stdio.c. Nothing may be opened but through these. */
void vfd_hold_stdio(void);
int vfd_release_stdio(int result);
int vfd_open_file(const char *path, int flags);

/* device.c */
int vfd_device_open(const char *name, struct vfd **vfd);

/* names.c */
enum vfd_attr vfd_attr_find(const struct vfd_model *model, const char *name);

#endif
