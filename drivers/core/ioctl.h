/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/*
 * What a descriptor of /dev/vfdN can ask for where there is no /sys, as in a container.
 */
#ifndef VFD_CORE_IOCTL_H
#define VFD_CORE_IOCTL_H

#include <linux/ioctl.h>

#define VFD_QUERY_VALUE_SIZE	224

/**
 * struct vfd_query - the argument of %VFD_GET
 * @name: In: the name of a file in /sys/class/vfd/vfdN, or "name" for vfdN; ended by a NUL.
 * @value: Out: what that file holds, ended by a NUL in place of its newline.
 */
struct vfd_query {
	char name[32];
	char value[VFD_QUERY_VALUE_SIZE];
};

/* Get a fact or a setting. It fails with ENOENT if this display has none of that name. */
#define VFD_GET	_IOWR('v', 0xd3, struct vfd_query)

#endif
