/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Using a display for a while, and leaving it as it was.
 */
#ifndef VFDCTL_BORROW_H
#define VFDCTL_BORROW_H

#include "text/strings.h"

/* @value is set at first, and @old put back at the end. A list ends with no @name. */
struct borrowed {
	const char *name, *value;
	char *old;
};

void borrow_display(struct vfd *vfd, const struct args *args, struct borrowed *settings);
void cover_display(struct text text);
void give_back_display(void);

#endif
