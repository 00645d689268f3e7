/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_SETTINGS_H
#define VFDCTL_SETTINGS_H

#include "../text/strings.h"

struct text list_values(struct vfd *vfd, bool facts);
void need_lasting_settings(const struct args *args);

#endif
