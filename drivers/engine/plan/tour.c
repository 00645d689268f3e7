// SPDX-License-Identifier: GPL-2.0
/*
 * The best order in which to print the cells that differ.
 *
 * Neighbouring cells form a stop. There is a way through each from its left
 * end, and one from its right if the module's backspace erases. The order is
 * found by Held and Karp's dynamic programme over the sets of stops.
 */

#include "plan.h"

/* The search doubles with each stop, and so the nearest are joined. */
#define MAX_STOPS	5
#define MAX_WAYS	(2 * MAX_STOPS)
#define START		MAX_WAYS	/* as a way to come from */
#define END		MAX_WAYS	/* as a way to go to */

struct stop {
	u8 first;
	u8 last;
};

/* @extra is what the way costs beyond the stop's first one. */
struct way {
	u8 stop;
	bool backward;
	u8 entry;
	u8 exit;
	u8 extra;
};

/* @rest[stops][way] is the least that it takes to go on from @way and visit @stops. */
struct tour {
	struct stop stops[VFD_MAX_CELLS];
	struct way ways[MAX_WAYS];
	unsigned int nr_stops, nr_ways;
	u8 travel[MAX_WAYS + 1][MAX_WAYS + 1];
	u8 rest[BIT(MAX_STOPS)][MAX_WAYS];
};

/* The first of the cells before the write position that backspaces would finish. */
static unsigned int first_to_rub_out(const struct vfd_shadow *shadow, const struct vfd_goal *goal)
{
	unsigned int cell = shadow->regs.cell;

	if (cell == VFD_UNKNOWN || !shadow->model->protocol->left_erases)
		return cell;

	while (cell && goal->cells[cell - 1] == VFD_CODE_BLANK)
		cell--;
	return cell;
}

static void find_stops(struct tour *tour, const struct vfd_shadow *shadow,
		       const struct vfd_goal *goal, unsigned int cell, unsigned int end)
{
	unsigned int rub_out = first_to_rub_out(shadow, goal);
	struct stop *stop = NULL;

	for (tour->nr_stops = 0; cell < end; cell++) {
		if (!vfd_goal_differs(goal, shadow, cell)) {
			stop = NULL;
			continue;
		}
		if (!stop || cell == shadow->regs.cell || cell == rub_out ||
		    !(cell % shadow->model->columns)) {
			stop = &tour->stops[tour->nr_stops++];
			stop->first = cell;
		}
		stop->last = cell;
	}
}

static void join_nearest_stops(struct tour *tour, const struct vfd_shadow *shadow)
{
	unsigned int i, gap, best = 1, least = VFD_UNKNOWN;
	struct stop *stops = tour->stops;

	for (i = 1; i < tour->nr_stops; i++) {
		gap = stops[i].first - stops[i - 1].last;
		/* To start on the spot is worth keeping. */
		if (stops[i - 1].last < shadow->regs.cell && shadow->regs.cell <= stops[i].first)
			gap += VFD_MAX_CELLS;
		if (gap < least) {
			least = gap;
			best = i;
		}
	}

	stops[best - 1].last = stops[best].last;
	memmove(stops + best, stops + best + 1, (--tour->nr_stops - best) * sizeof(*stops));
}

static void walk(struct vfd_shadow *shadow, const struct vfd_goal *goal, const struct stop *stop,
		 const struct way *way)
{
	unsigned int cell;

	if (way->backward) {
		vfd_route(shadow, goal, way->entry);
		for (cell = stop->first; cell <= stop->last; cell++)
			vfd_shadow_send(shadow, VFD_OP_LEFT);
	}

	for (cell = stop->first; cell <= stop->last; cell++) {
		if (vfd_goal_differs(goal, shadow, cell)) {
			vfd_route(shadow, goal, cell);
			vfd_shadow_print(shadow, goal->cells[cell]);
		}
	}
}

static bool can_erase(const struct vfd_shadow *shadow, const struct vfd_goal *goal,
		      const struct stop *stop)
{
	unsigned int cell;

	if (!shadow->model->protocol->left_erases ||
	    vfd_shadow_after_print(shadow, stop->last) == VFD_UNKNOWN)
		return false;

	for (cell = stop->first; cell <= stop->last; cell++) {
		if (!vfd_goal_may_blank(goal, shadow, cell))
			return false;
	}
	return true;
}

/* Returns what the way costs. */
static unsigned int add_way(struct tour *tour, const struct vfd_shadow *shadow,
			    const struct vfd_goal *goal, unsigned int index, bool backward)
{
	const struct stop *stop = &tour->stops[index];
	struct way *way = &tour->ways[tour->nr_ways++];
	struct vfd_shadow trial;

	*way = (struct way){
		.stop = index,
		.backward = backward,
		.entry = backward ? vfd_shadow_after_print(shadow, stop->last) : stop->first,
	};

	vfd_shadow_try(&trial, shadow);
	trial.regs.cell = way->entry;
	walk(&trial, goal, stop, way);
	way->exit = trial.regs.cell;

	return trial.wire.total - shadow->wire.total;
}

static void find_ways(struct tour *tour, const struct vfd_shadow *shadow,
		      const struct vfd_goal *goal)
{
	unsigned int i, forward, backward;

	for (tour->nr_ways = 0, i = 0; i < tour->nr_stops; i++) {
		forward = add_way(tour, shadow, goal, i, false);
		if (!can_erase(shadow, goal, &tour->stops[i]))
			continue;

		backward = add_way(tour, shadow, goal, i, true);
		tour->ways[tour->nr_ways - 1].extra = backward - min(forward, backward);
	}
}

static void measure_travel(struct tour *tour, const struct vfd_shadow *shadow,
			   const struct vfd_goal *goal, unsigned int from, unsigned int park)
{
	unsigned int to, cell = from == START ? shadow->regs.cell : tour->ways[from].exit;
	struct vfd_routes routes;

	vfd_routes_find(&routes, shadow, goal, cell);
	for (to = 0; to < tour->nr_ways; to++)
		tour->travel[from][to] = vfd_route_cost(&routes, shadow, tour->ways[to].entry) +
					 tour->ways[to].extra;
	tour->travel[from][END] = vfd_route_cost(&routes, shadow, park);
}

/* The best way to take after @from with @stops left; @cost is for all of them. */
static unsigned int next_way(const struct tour *tour, unsigned int from, unsigned int stops,
			     u8 *cost)
{
	unsigned int to, sum, best = END;

	*cost = stops ? U8_MAX : tour->travel[from][END];
	for (to = 0; to < tour->nr_ways; to++) {
		if (!(stops & BIT(tour->ways[to].stop)))
			continue;

		sum = tour->travel[from][to] + tour->rest[stops ^ BIT(tour->ways[to].stop)][to];
		if (sum < *cost) {
			*cost = sum;
			best = to;
		}
	}
	return best;
}

static void solve(struct tour *tour, const struct vfd_shadow *shadow, const struct vfd_goal *goal,
		  unsigned int park)
{
	unsigned int way, stops;

	measure_travel(tour, shadow, goal, START, park);
	for (way = 0; way < tour->nr_ways; way++)
		measure_travel(tour, shadow, goal, way, park);

	for (stops = 0; stops < BIT(tour->nr_stops); stops++) {
		for (way = 0; way < tour->nr_ways; way++) {
			if (!(stops & BIT(tour->ways[way].stop)))
				next_way(tour, way, stops, &tour->rest[stops][way]);
		}
	}
}

/**
 * vfd_tour() - print the cells that differ from the goal, in the best order
 * @shadow: The module, or a trial copy.
 * @goal: What the cells are to hold.
 * @first: The first cell to see to.
 * @end: The one after the last.
 * @park: Where to go afterwards, or %VFD_UNKNOWN.
 */
void vfd_tour(struct vfd_shadow *shadow, const struct vfd_goal *goal, unsigned int first,
	      unsigned int end, unsigned int park)
{
	unsigned int cell, stops, way = START;
	struct tour tour;
	u8 cost;

	for (cell = first; cell < end && shadow->regs.mode != VFD_OP_OVERWRITE; cell++) {
		if (vfd_goal_differs(goal, shadow, cell) && !vfd_shadow_can_print(shadow, cell))
			vfd_shadow_set_mode(shadow, VFD_OP_OVERWRITE);
	}

	find_stops(&tour, shadow, goal, first, end);
	while (tour.nr_stops > MAX_STOPS)
		join_nearest_stops(&tour, shadow);
	find_ways(&tour, shadow, goal);
	solve(&tour, shadow, goal, park);

	for (stops = BIT(tour.nr_stops) - 1; stops; stops ^= BIT(tour.ways[way].stop)) {
		way = next_way(&tour, way, stops, &cost);
		walk(shadow, goal, &tour.stops[tour.ways[way].stop], &tour.ways[way]);
	}
	vfd_route(shadow, goal, park);
}
