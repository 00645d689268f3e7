/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_SETTINGS_H
#define VFDCTL_SETTINGS_H

#include "../text/strings.h"

void list_values(struct text *list, struct vfd *vfd, const char *kind);
struct vfd *open_to_set(const struct args *args);

#endif
