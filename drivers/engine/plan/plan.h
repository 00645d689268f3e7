/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The planner: few bytes from the shadow to a goal.
 *
 * route.c prints the cells that differ, once round in reading order, and moves
 * between them by the shortest path. plan.c chooses an opening: what to clear or
 * scroll first.
 */
#ifndef VFD_ENGINE_PLAN_H
#define VFD_ENGINE_PLAN_H

#include "route.h"

void vfd_plan(struct vfd_shadow *shadow, const struct vfd_goal *goal);

#endif
