/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What vfdctl doctor needs of libvfd beyond <vfd.h>. None of it is exported, so it may
 * change in any release. Of the engine it includes only the kernel's names for basic types.
 */
#ifndef LIBVFD_PRIVATE_H
#define LIBVFD_PRIVATE_H

#include <glob.h>

#include "engine/base/types.h"
#include "vfd.h"

#define VFD_PRINTF(string, first)	__attribute__((__format__(__printf__, string, first)))

#define VFD_CLASS	"/sys/class/vfd"
#define VFD_VALUE_SIZE	128	/* for a setting's value */

#define VFD_REMOTE_SOCKET	"display.socket"	/* in a server's folder */
#define VFD_SERVED_FOLDER	"/run/vfd"
#define VFD_SERVED_SOCKET	VFD_SERVED_FOLDER "/" VFD_REMOTE_SOCKET

/* i2c.c */
const char *vfd_i2c_other_addresses(unsigned int address);

/* sysfs.c */
int vfd_sysfs_read(const char *folder, const char *name, char *value, size_t size);
void vfd_sysfs_list(const char *root, glob_t *folders);

/**
 * struct vfd_model_facts - a kind of module
 * @name: As printed on it.
 * @compatible: Its name in a device tree.
 * @spi: It has a 3-wire port.
 */
struct vfd_model_facts {
	const char *name, *compatible;
	bool spi;
};

/* facts.c */
bool vfd_model_facts(unsigned int index, struct vfd_model_facts *facts);

/* names.c */
const char *vfd_default_name(const char *name);
bool vfd_name_is_direct(const char *name);

#endif
