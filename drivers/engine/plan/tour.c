// SPDX-License-Identifier: GPL-2.0
/*
 * The best order in which to print the cells that differ.
 *
 * Neighbouring cells form a stop. There is a way through each from its left
 * end, and one from its right if the module's backspace erases. The order is
 * found by Held and Karp's dynamic programme over the sets of stops.
 */

#include "tour.h"

/* The search doubles with each stop, and so the nearest are joined. */
#define MAX_STOPS	4
#define MAX_WAYS	(2 * MAX_STOPS)
#define START		MAX_WAYS	/* as a way to come from */
#define END		MAX_WAYS	/* as a way to go to */

/* Erasing a stop saves a jump at most, so it never pays to print more cells again. */
#define MOST_REPRINTED	3

struct stop {
	u8 first;
	u8 last;
};

/* @extra is what the way costs beyond the stop's forward one. */
struct way {
	u8 stop;
	bool backward;
	u8 entry;
	u8 exit;
	u8 extra;
};

/* @rest[stops][way] is the least that it takes to go on from @way and visit @stops. */
struct tour {
	struct stop stops[MAX_STOPS + 1];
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

static void join_nearest_stops(struct tour *tour, const struct vfd_shadow *shadow)
{
	unsigned int i, gap, best = 1, least = U16_MAX;
	struct stop *stops = tour->stops;

	for (i = 1; i < tour->nr_stops; i++) {
		gap = stops[i].first - stops[i - 1].last;
		/* Joining across the write position would lose the start that costs nothing. */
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

static void find_stops(struct tour *tour, const struct vfd_shadow *shadow,
		       const struct vfd_goal *goal, unsigned int rows)
{
	unsigned int cell, columns = shadow->model->columns;
	unsigned int rub_out = first_to_rub_out(shadow, goal);
	struct stop *stop = NULL;

	tour->nr_stops = 0;
	for (cell = 0; cell < vfd_model_cells(shadow->model); cell++) {
		if (!vfd_goal_differs(goal, shadow, cell) || !(rows & BIT(cell / columns)))
			continue;

		if (!stop || cell != stop->last + 1U || cell == shadow->regs.cell ||
		    cell == rub_out || !(cell % columns)) {
			tour->stops[tour->nr_stops++] = (struct stop){ cell, cell };
			if (tour->nr_stops > MAX_STOPS)
				join_nearest_stops(tour, shadow);
			stop = &tour->stops[tour->nr_stops - 1];
		}
		stop->last = cell;
	}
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

/* Backspace over the whole stop, and print it again up to its last letter. */
static void add_backward_way(struct tour *tour, const struct vfd_shadow *shadow,
			     const struct vfd_goal *goal, unsigned int index)
{
	const struct stop *stop = &tour->stops[index];
	unsigned int cell, end = stop->first, entry = vfd_shadow_after_print(shadow, stop->last);

	for (cell = stop->first; cell <= stop->last; cell++) {
		if (!vfd_goal_differs(goal, shadow, cell) ||
		    !vfd_goal_may_blank(goal, shadow, cell))
			return;
		if (goal->cells[cell] != VFD_CODE_BLANK)
			end = cell + 1;
	}

	if (entry != VFD_UNKNOWN && end - stop->first <= MOST_REPRINTED)
		tour->ways[tour->nr_ways++] = (struct way){
			index, true, entry, end > stop->last ? entry : end, end - stop->first
		};
}

static void find_ways(struct tour *tour, const struct vfd_shadow *shadow,
		      const struct vfd_goal *goal)
{
	unsigned int i;

	for (tour->nr_ways = 0, i = 0; i < tour->nr_stops; i++) {
		tour->ways[tour->nr_ways++] = (struct way){
			.stop = i,
			.entry = tour->stops[i].first,
			.exit = vfd_shadow_after_print(shadow, tour->stops[i].last),
		};
		if (shadow->model->protocol->left_erases)
			add_backward_way(tour, shadow, goal, i);
	}
}

static void measure_travel(struct tour *tour, struct vfd_shadow *shadow,
			   const struct vfd_goal *goal, unsigned int from, unsigned int park)
{
	unsigned int to, cell = from == START ? shadow->regs.cell : tour->ways[from].exit;

	vfd_routes_find(shadow, goal, cell, VFD_UNKNOWN);
	for (to = 0; to < tour->nr_ways; to++)
		tour->travel[from][to] = vfd_route_cost(shadow, tour->ways[to].entry) +
					 tour->ways[to].extra;
	tour->travel[from][END] = vfd_route_cost(shadow, park);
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

static void solve(struct tour *tour, struct vfd_shadow *shadow, const struct vfd_goal *goal,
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

/* Print the cells that differ from @goal in @rows, a bit for each. After all rows, park. */
void vfd_tour(struct vfd_shadow *shadow, const struct vfd_goal *goal, unsigned int rows)
{
	unsigned int row, cell, stops, way = START, columns = shadow->model->columns;
	unsigned int park = rows == VFD_ALL_ROWS ? goal->park : VFD_UNKNOWN;
	struct tour tour;
	u8 cost;

	/* Printing at a row's end must not scroll. */
	for (row = 0, cell = columns - 1; row < shadow->model->rows; row++, cell += columns) {
		if (rows & BIT(row) && vfd_goal_differs(goal, shadow, cell) &&
		    !vfd_shadow_can_print(shadow, cell))
			vfd_shadow_set_mode(shadow, VFD_OP_OVERWRITE);
	}

	find_stops(&tour, shadow, goal, rows);
	find_ways(&tour, shadow, goal);
	if (tour.nr_ways > 1)
		solve(&tour, shadow, goal, park);

	for (stops = BIT(tour.nr_stops) - 1; stops; stops ^= BIT(tour.ways[way].stop)) {
		way = tour.nr_ways > 1 ? next_way(&tour, way, stops, &cost) : 0;
		walk(shadow, goal, &tour.stops[tour.ways[way].stop], &tour.ways[way]);
	}
	vfd_route(shadow, goal, park);
}
