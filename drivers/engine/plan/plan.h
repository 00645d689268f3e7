/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The planner: the fewest bytes from the shadow to the cells wanted.
 *
 * It is three nested searches over the commands that a model offers. route.c
 * finds the shortest path between two cells, tour.c the best order in which to
 * visit the cells that differ, and plan.c what to clear or scroll beforehand.
 * A cost is never looked up: the commands are run on a copy, and counted.
 *
 * A steady picture comes before bytes, so a cell changes only to what it is to
 * hold. It may be blank on the way if it changes in a row of new text, or if it
 * is at the edge of a scroll that carries the other cells to their places.
 */
#ifndef VFD_ENGINE_PLAN_H
#define VFD_ENGINE_PLAN_H

#include "shadow.h"

/**
 * struct vfd_goal - where a plan has to end
 * @cells: The code for each cell.
 * @park: The cell to leave the write position at, or %VFD_UNKNOWN for any.
 * @changed_rows: A bit for each row whose text changes. Without any, nothing
 *	is cleared or scrolled.
 * @new_rows: Those of them that get new text, rather than text that moves.
 * @keep_marks: Marks are lit, which clearing the screen might put out.
 */
struct vfd_goal {
	const u16 *cells;
	unsigned int park;
	unsigned int changed_rows;
	unsigned int new_rows;
	bool keep_marks;
};

/**
 * struct vfd_routes - the shortest paths from one cell to all others
 * @cost: Bytes to reach each.
 * @from: The cell before it.
 * @step: The step from there.
 */
struct vfd_routes {
	u8 cost[VFD_MAX_CELLS];
	u8 from[VFD_MAX_CELLS];
	u8 step[VFD_MAX_CELLS];
};

static inline bool vfd_goal_differs(const struct vfd_goal *goal, const struct vfd_shadow *shadow,
				    unsigned int cell)
{
	return vfd_shadow_code(shadow, cell) != goal->cells[cell];
}

static inline bool vfd_goal_may_blank(const struct vfd_goal *goal, const struct vfd_shadow *shadow,
				      unsigned int cell)
{
	return goal->cells[cell] == VFD_CODE_BLANK ||
	       vfd_shadow_code(shadow, cell) == VFD_CODE_BLANK ||
	       (goal->new_rows & BIT(cell / shadow->model->columns) &&
		vfd_goal_differs(goal, shadow, cell));
}

void vfd_routes_find(struct vfd_routes *routes, const struct vfd_shadow *shadow,
		     const struct vfd_goal *goal, unsigned int start);
unsigned int vfd_route_cost(const struct vfd_routes *routes, const struct vfd_shadow *shadow,
			    unsigned int cell);
void vfd_route(struct vfd_shadow *shadow, const struct vfd_goal *goal, unsigned int cell);
void vfd_tour(struct vfd_shadow *shadow, const struct vfd_goal *goal, unsigned int first,
	      unsigned int end, unsigned int park);
void vfd_plan(struct vfd_shadow *shadow, const struct vfd_goal *goal);

#endif
