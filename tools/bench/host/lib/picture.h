/* SPDX-License-Identifier: GPL-2.0 */
/* The dots of a virtual module at one instant. */
#ifndef PICTURE_H
#define PICTURE_H

#include "../../../../userspace/virtual/vmod.h"

struct picture {
	int columns, cells;
	__u64 dots[VMOD_MAX_CELLS];
};

void picture_take(struct picture *picture, const struct vmod *m);
bool picture_is_blank(const struct picture *picture);

/* Whether the step from @before to @after was a scroll towards @wanted, with @cell at its edge */
bool picture_scrolled(const struct picture *before, const struct picture *after,
		      const struct picture *wanted, int cell);

#endif
