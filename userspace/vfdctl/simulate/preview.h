/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFDCTL_PREVIEW_H
#define VFDCTL_PREVIEW_H

#include "../vfdctl.h"

struct vfd *preview_open_like(struct vfd *vfd);
void preview_close(struct vfd *vfd, const struct args *args);
void list_models(void);

#endif
