/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Where a plan has to end, and what may show on the way.
 *
 * A steady picture comes before bytes, so a cell changes only to what it is to
 * hold. It may be blank on the way if it changes in a row of new text, or if it
 * is at the edge of a scroll that carries the other cells to their places.
 */
#ifndef VFD_ENGINE_GOAL_H
#define VFD_ENGINE_GOAL_H

#include "shadow.h"

/**
 * struct vfd_goal - what a module is to hold
 * @cells: The code for each cell.
 * @final: The cell to leave the write position at, or %VFD_UNKNOWN for any.
 * @changed_rows: A bit for each row whose text changes.
 * @new_rows: Those of them that get new text, rather than text that moves.
 * @keep_marks: Marks are lit, which clearing the screen might put out.
 */
struct vfd_goal {
	const u16 *cells;
	unsigned int final;
	unsigned int changed_rows;
	unsigned int new_rows;
	bool keep_marks;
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

#endif
