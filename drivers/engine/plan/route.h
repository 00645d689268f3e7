/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_ENGINE_ROUTE_H
#define VFD_ENGINE_ROUTE_H

#include "goal.h"

#define VFD_ALL_ROWS	GENMASK(VFD_MAX_ROWS - 1, 0)

void vfd_routes_find(struct vfd_shadow *shadow, const struct vfd_goal *goal, unsigned int start,
		     unsigned int end);
unsigned int vfd_route_cost(const struct vfd_shadow *shadow, unsigned int cell);
void vfd_route(struct vfd_shadow *shadow, const struct vfd_goal *goal, unsigned int cell);
void vfd_route_print(struct vfd_shadow *shadow, const struct vfd_goal *goal, unsigned int rows);

#endif
