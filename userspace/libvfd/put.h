/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LIBVFD_PUT_H
#define LIBVFD_PUT_H

#include "internal.h"

int vfd_put_text(struct vfd *vfd, const struct vfd_place *place, const char *text);

#endif
