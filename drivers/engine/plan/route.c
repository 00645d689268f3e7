// SPDX-License-Identifier: GPL-2.0
/*
 * The cheapest way to move the write position: Dijkstra's search over the moves,
 * given up where a jump would be as short.
 */

#include "plan.h"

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

static void expand(struct vfd_routes *routes, const struct vfd_shadow *shadow,
		   const struct vfd_goal *goal, unsigned int cell, unsigned int cost)
{
	unsigned int step, len, to;

	for (step = 0; step <= STEP_REWRITE; step++) {
		len = step == STEP_REWRITE ? 1 : shadow->model->protocol->commands[step].len;
		if (!len)
			continue;

		to = after_step(shadow, goal, cell, step);
		if (to != VFD_UNKNOWN && cost + len < routes->cost[to]) {
			routes->cost[to] = cost + len;
			routes->from[to] = cell;
			routes->step[to] = step;
		}
	}
}

/* @start may be %VFD_UNKNOWN. Read the result with vfd_route_cost(). */
void vfd_routes_find(struct vfd_routes *routes, const struct vfd_shadow *shadow,
		     const struct vfd_goal *goal, unsigned int start)
{
	unsigned int cost, cell, limit = jump_cost(shadow, 0);

	memset(routes->cost, TOO_FAR, sizeof(routes->cost));
	if (start != VFD_UNKNOWN)
		routes->cost[start] = 0;
	if (limit > 1)
		expand(routes, shadow, goal, start, 0);

	for (cost = 1; cost + 1 < limit; cost++) {
		for (cell = 0; cell < vfd_model_cells(shadow->model); cell++) {
			if (routes->cost[cell] == cost)
				expand(routes, shadow, goal, cell, cost);
		}
	}
}

/* Bytes to reach @cell; none for %VFD_UNKNOWN, which stands for anywhere. */
unsigned int vfd_route_cost(const struct vfd_routes *routes, const struct vfd_shadow *shadow,
			    unsigned int cell)
{
	if (cell == VFD_UNKNOWN)
		return 0;
	return min(routes->cost[cell] + 0U, jump_cost(shadow, cell));
}

/* Move the write position to @cell. */
void vfd_route(struct vfd_shadow *shadow, const struct vfd_goal *goal, unsigned int cell)
{
	struct vfd_routes routes;
	unsigned int next;

	if (cell == shadow->regs.cell || cell == VFD_UNKNOWN)
		return;

	/* On a tie the jump wins: it also makes up for a byte that was lost. */
	vfd_routes_find(&routes, shadow, goal, shadow->regs.cell);
	if (jump_cost(shadow, cell) <= routes.cost[cell])
		vfd_shadow_jump(shadow, cell);

	while (shadow->regs.cell != cell) {
		for (next = cell; routes.from[next] != shadow->regs.cell;)
			next = routes.from[next];

		if (routes.step[next] == STEP_REWRITE)
			vfd_shadow_print(shadow, goal->cells[shadow->regs.cell]);
		else
			vfd_shadow_send(shadow, routes.step[next]);
	}
}
