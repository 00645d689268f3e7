/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What libvfd's files share with each other and with vfdctl. Here a failure is
 * a negative errno, and whoever first sees it words it with vfd_fail().
 */
#ifndef LIBVFD_INTERNAL_H
#define LIBVFD_INTERNAL_H

#include <glob.h>

#include "engine/screen/attr.h"
#include "models/models.h"
#include "vfd.h"

#define VFD_CLASS	"/sys/class/vfd"

#define VFD_PRINTF(string, first)	__attribute__((__format__(__printf__, string, first)))

/**
 * struct vfd_backend - a way to a display
 * @write: As vfd_write().
 * @sync: As vfd_sync().
 * @read: Put the screen in &vfd.answer.
 * @get: Put a value there. -ENOENT, with no message, if there is no such name.
 * @set: Likewise; and -EINVAL or -EROFS, with no message, for a wrong value or a fact.
 * @close: End an unfinished text, sync, and free everything.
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
 * @answer: The string that was last returned.
 */
struct vfd {
	const struct vfd_backend *backend;
	const struct vfd_model *model;
	const char *path;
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

/* sysfs.c */
int vfd_sysfs_read(const char *folder, const char *name, char *value, size_t size);
void vfd_sysfs_list(const char *root, glob_t *folders);

/* device.c */
int vfd_device_open(const char *name, struct vfd **vfd);

/* direct.c */
extern const struct vfd_heap vfd_libc_heap;

/* vfd.c */
enum vfd_attr vfd_attr_find(const struct vfd_model *model, const char *name);
const char *vfd_default_name(const char *name);
bool vfd_name_is_direct(const char *name);

#endif
