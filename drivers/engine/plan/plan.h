/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The planner: the fewest bytes from the shadow to a goal.
 *
 * It is three nested searches over the commands that a model offers. route.c
 * finds the shortest path between two cells, tour.c the best order in which to
 * visit the cells that differ, and plan.c what to clear or scroll beforehand.
 */
#ifndef VFD_ENGINE_PLAN_H
#define VFD_ENGINE_PLAN_H

#include "tour.h"

void vfd_plan(struct vfd_shadow *shadow, const struct vfd_goal *goal);

#endif
