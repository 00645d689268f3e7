/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_ENGINE_STEER_H
#define VFD_ENGINE_STEER_H

#include "state.h"

bool vfd_steer(struct vfd_writer *writer, const struct vfd_escape *escape);

#endif
