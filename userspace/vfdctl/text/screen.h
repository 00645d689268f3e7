/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The size of a display, for vfdctl chart.
 */
#ifndef VFDCTL_SCREEN_H
#define VFDCTL_SCREEN_H

#include "strings.h"

#define FIRST_ROM_CHAR	0xe100

struct layout {
	struct vfd *vfd;
	unsigned int columns, rows;
};

static inline struct layout layout_for(struct vfd *vfd, const struct args *args, int align)
{
	return (struct layout){ vfd, atoi(get(vfd, "columns")), atoi(get(vfd, "rows")) };
}

#endif
