// SPDX-License-Identifier: GPL-2.0
/*
 * The cheapest way to move the write position: Dijkstra's search over the moves,
 * given up where a jump would be as short.
 */

#include "route.h"

/* A step is a move, or printing again what a cell is to hold. */
#define STEP_REWRITE	VFD_NR_MOVES
#define TOO_FAR		U8_MAX

static unsigned int jump_cost(const struct vfd_shadow *shadow, unsigned int cell)
{
	struct vfd_wire counter = {};

	shadow->model->protocol->jump(&counter, shadow->model, cell);
	return counter.total;
}

/* Where @step leads from @cell, or %VFD_UNKNOWN if it cannot be taken. */
static unsigned int after_step(const struct vfd_shadow *shadow, const struct vfd_goal *goal,
			       unsigned int cell, unsigned int step)
{
	unsigned int to;

	if (step == STEP_REWRITE) {
		/* Other codes may take more than a byte. */
		if (cell == VFD_UNKNOWN || goal->cells[cell] & ~VFD_CODE_BYTE)
			return VFD_UNKNOWN;
		return vfd_shadow_after_print(shadow, cell);
	}

	to = vfd_shadow_after_move(shadow, cell, step);
	if (to != VFD_UNKNOWN && step == VFD_OP_LEFT &&
	    shadow->model->protocol->left_erases && goal->cells[to] != VFD_CODE_BLANK)
		return VFD_UNKNOWN;
	return to;
}

static void expand(struct vfd_shadow *shadow, const struct vfd_goal *goal, unsigned int cell,
		   unsigned int cost, unsigned int limit)
{
	unsigned int step, len, to;

	for (step = 0; step <= STEP_REWRITE; step++) {
		len = step == STEP_REWRITE ? 1 : shadow->model->protocol->commands[step].len;
		if (!len || cost + len >= limit)
			continue;

		to = after_step(shadow, goal, cell, step);
		if (to != VFD_UNKNOWN && cost + len < shadow->hops[to].cost)
			shadow->hops[to] = (struct vfd_hop){ cost + len, cell, step };
	}
}

/*
 * Fill in @shadow->hops from @start, which may be %VFD_UNKNOWN, until the path
 * to @end is found. If that is %VFD_UNKNOWN, all are.
 */
void vfd_routes_find(struct vfd_shadow *shadow, const struct vfd_goal *goal, unsigned int start,
		     unsigned int end)
{
	unsigned int cost, cell, cells = vfd_model_cells(shadow->model);
	unsigned int limit = jump_cost(shadow, 0);
	struct vfd_hop *hops = shadow->hops;

	memset(hops, TOO_FAR, cells * sizeof(*hops));
	if (start != VFD_UNKNOWN)
		hops[start].cost = 0;
	expand(shadow, goal, start, 0, limit);

	for (cost = 1; cost + 1 < limit; cost++) {
		if (end != VFD_UNKNOWN && hops[end].cost <= cost + 1)
			return;
		for (cell = 0; cell < cells; cell++) {
			if (hops[cell].cost == cost)
				expand(shadow, goal, cell, cost, limit);
		}
	}
}

/* Bytes to reach @cell, by the last search; none for %VFD_UNKNOWN, which is anywhere. */
unsigned int vfd_route_cost(const struct vfd_shadow *shadow, unsigned int cell)
{
	if (cell == VFD_UNKNOWN)
		return 0;
	if (shadow->hops[cell].cost == TOO_FAR)
		return jump_cost(shadow, cell);
	return shadow->hops[cell].cost;
}

/* Move the write position to @cell. */
void vfd_route(struct vfd_shadow *shadow, const struct vfd_goal *goal, unsigned int cell)
{
	const struct vfd_hop *hop;

	if (cell == shadow->regs.cell || cell == VFD_UNKNOWN)
		return;

	/* On a tie the jump wins: it also makes up for a byte that was lost. */
	vfd_routes_find(shadow, goal, shadow->regs.cell, cell);
	if (shadow->hops[cell].cost == TOO_FAR)
		vfd_shadow_jump(shadow, cell);

	while (shadow->regs.cell != cell) {
		for (hop = &shadow->hops[cell]; hop->from != shadow->regs.cell;)
			hop = &shadow->hops[hop->from];

		if (hop->step == STEP_REWRITE)
			vfd_shadow_print(shadow, goal->cells[shadow->regs.cell]);
		else
			vfd_shadow_send(shadow, hop->step);
	}
}

/*
 * Printing starts at the write position if it has work there, as that saves a move.
 * Blank cells are filled from the top instead, which keeps them dark for less time.
 */
static unsigned int first_to_print(const struct vfd_shadow *shadow, const struct vfd_goal *goal)
{
	unsigned int cell = shadow->regs.cell;

	if (cell == VFD_UNKNOWN || vfd_shadow_code(shadow, cell) == VFD_CODE_BLANK)
		return 0;
	return vfd_goal_differs(goal, shadow, cell) ? cell : 0;
}

/*
 * Print the cells that differ from @goal in @rows, which has a bit for each. If that is
 * all rows, then move the write position to the goal's final cell.
 */
void vfd_route_print(struct vfd_shadow *shadow, const struct vfd_goal *goal, unsigned int rows)
{
	unsigned int i, cell, cells = vfd_model_cells(shadow->model);
	unsigned int first = first_to_print(shadow, goal);

	for (i = 0; i < cells; i++) {
		cell = (first + i) % cells;
		if (!vfd_goal_differs(goal, shadow, cell) ||
		    !(rows & BIT(cell / shadow->model->columns)))
			continue;

		/* Printing at a row's end must not scroll. */
		if (!vfd_shadow_can_print(shadow, cell))
			vfd_shadow_set_mode(shadow, VFD_OP_OVERWRITE);
		vfd_route(shadow, goal, cell);
		vfd_shadow_print(shadow, goal->cells[cell]);
	}
	if (rows == VFD_ALL_ROWS)
		vfd_route(shadow, goal, goal->final);
}
