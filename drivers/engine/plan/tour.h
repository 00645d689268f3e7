/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_ENGINE_TOUR_H
#define VFD_ENGINE_TOUR_H

#include "route.h"

#define VFD_ALL_ROWS	GENMASK(VFD_MAX_ROWS - 1, 0)

void vfd_tour(struct vfd_shadow *shadow, const struct vfd_goal *goal, unsigned int rows);

#endif
