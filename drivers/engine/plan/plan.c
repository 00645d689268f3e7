// SPDX-License-Identifier: GPL-2.0
/*
 * Openings: the commands that change many cells at once.
 *
 * A look at the cells rules out nearly all of them. Each of the others is run
 * on a copy of the shadow, what still differs is printed there, and the bytes are
 * counted. Scrolling is thus found from the two screens, whatever was written.
 */

#include "plan.h"

#define ANY_MODE	VFD_UNKNOWN

enum scope { TOP_ROW, BOTTOM_ROW, ANY_ROW };
enum spot { ANYWHERE, NEAREST, FIRST_NEEDED, ROW_START, ROW_END };
enum motion { ONWARD = -1, CLEARS, BACK };

/*
 * In @mode, go to @spot of a row and send @op. The model must also have @needs.
 * With a @scope of %ANY_ROW it acts on that row, and otherwise on the screen.
 */
static const struct kind {
	u8 mode;
	u8 op;
	u8 needs;
	u8 scope;
	u8 spot;
	enum motion motion;
} kinds[] = {
	{ ANY_MODE,	  VFD_OP_CLEAR,	    VFD_OP_CLEAR,     TOP_ROW,	  ANYWHERE,	CLEARS },
	{ ANY_MODE,	  VFD_OP_BLANK,	    VFD_OP_BLANK,     TOP_ROW,	  ANYWHERE,	CLEARS },
	{ ANY_MODE,	  VFD_OP_CLEAR_ROW, VFD_OP_CLEAR_ROW, ANY_ROW,	  NEAREST,	CLEARS },
	{ VFD_OP_VSCROLL, VFD_OP_DOWN,	    VFD_OP_VSCROLL,   BOTTOM_ROW, NEAREST,	CLEARS },
	{ VFD_OP_VSCROLL, VFD_OP_DOWN,	    VFD_OP_VSCROLL,   BOTTOM_ROW, NEAREST,	BACK },
	{ VFD_OP_VSCROLL, VFD_OP_DOWN,	    VFD_OP_VSCROLL,   BOTTOM_ROW, FIRST_NEEDED,	BACK },
	{ VFD_OP_VSCROLL, VFD_OP_RIGHT,	    VFD_OP_VSCROLL,   BOTTOM_ROW, ROW_END,	BACK },
	{ VFD_OP_VSCROLL, VFD_OP_UP,	    VFD_OP_VSCROLL,   TOP_ROW,	  NEAREST,	ONWARD },
	{ VFD_OP_VSCROLL, VFD_OP_UP,	    VFD_OP_VSCROLL,   TOP_ROW,	  FIRST_NEEDED,	ONWARD },
	{ VFD_OP_VSCROLL, VFD_OP_LEFT,	    VFD_OP_UP,	      TOP_ROW,	  ROW_START,	ONWARD },
	{ VFD_OP_HSCROLL, VFD_OP_RIGHT,	    VFD_OP_HSCROLL,   ANY_ROW,	  ROW_END,	BACK },
	{ VFD_OP_HSCROLL, VFD_OP_LEFT,	    VFD_OP_HSCROLL,   ANY_ROW,	  ROW_START,	ONWARD },
};

/* @kind on @row; with @late, once the other rows are printed. Without @kind, nothing. */
struct opening {
	const struct kind *kind;
	unsigned int row;
	bool late;
};

/* @least is what the plan with @best costs, or 0 until that has been counted. */
struct search {
	const struct vfd_shadow *shadow;
	const struct vfd_goal *goal;
	struct opening best;
	unsigned int least;
};

/* Whether @kind on @row would put a cell right, and keep the picture steady. */
static bool is_promising(const struct vfd_shadow *shadow, const struct vfd_goal *goal,
			 const struct kind *kind, unsigned int row)
{
	unsigned int columns = shadow->model->columns, cell, from;
	unsigned int first = kind->scope == ANY_ROW ? row * columns : 0;
	unsigned int count = kind->scope == ANY_ROW ? columns : vfd_model_cells(shadow->model);
	unsigned int step = kind->scope == ANY_ROW ? 1 : columns;
	bool helps = false, carries = true, blanks_edge = false;

	for (cell = first; cell < first + count; cell++) {
		bool is_moved;
		u16 code;

		from = cell + kind->motion * step;
		is_moved = kind->motion != CLEARS && from - first < count;
		code = is_moved ? vfd_shadow_code(shadow, from) : VFD_CODE_BLANK;
		if (code == goal->cells[cell]) {
			helps |= vfd_goal_differs(goal, shadow, cell);
			continue;
		}

		carries &= !is_moved;
		if (code == VFD_CODE_BLANK ? vfd_goal_may_blank(goal, shadow, cell) :
					     code == vfd_shadow_code(shadow, cell))
			continue;
		if (is_moved || kind->motion == CLEARS || !(goal->changed_rows & BIT(row)))
			return false;
		blanks_edge = true;
	}
	return helps && (carries || !blanks_edge);
}

static unsigned int find_spot(struct vfd_shadow *shadow, const struct vfd_goal *goal,
			      const struct opening *opening)
{
	unsigned int cell = opening->row * shadow->model->columns, best = cell;
	unsigned int last = cell + shadow->model->columns - 1;

	switch (opening->kind->spot) {
	case NEAREST:
		vfd_routes_find(shadow, goal, shadow->regs.cell, VFD_UNKNOWN);
		while (++cell <= last) {
			if (vfd_route_cost(shadow, cell) < vfd_route_cost(shadow, best))
				best = cell;
		}
		return best;
	case FIRST_NEEDED:
		while (cell < last && goal->cells[cell] == VFD_CODE_BLANK)
			cell++;
		return cell;
	case ROW_START:
		return cell;
	case ROW_END:
		return last;
	default:
		return VFD_UNKNOWN;
	}
}

/* A scroll clears the screen if it is sent once for each row. */
static bool scrolls_out(const struct kind *kind)
{
	return kind->mode == VFD_OP_VSCROLL && kind->motion == CLEARS;
}

/* Returns false, and stops, if the way to its spot has changed cells that it would move. */
static bool send_opening(struct vfd_shadow *shadow, const struct vfd_goal *goal,
			 const struct opening *opening)
{
	const struct kind *kind = opening->kind;
	unsigned int count = scrolls_out(kind) ? shadow->model->rows : 1;

	if (opening->late)
		vfd_route_print(shadow, goal, VFD_ALL_ROWS & ~BIT(opening->row));
	vfd_route(shadow, goal, find_spot(shadow, goal, opening));
	if (!is_promising(shadow, goal, kind, opening->row))
		return false;

	if (kind->mode != ANY_MODE)
		vfd_shadow_set_mode(shadow, kind->mode);
	while (count--)
		vfd_shadow_send(shadow, kind->op);
	return true;
}

static unsigned int count_bytes(const struct search *search, const struct opening *opening)
{
	struct vfd_shadow trial;

	vfd_shadow_try(&trial, search->shadow);
	if (opening->kind && !send_opening(&trial, search->goal, opening))
		return U16_MAX;
	vfd_route_print(&trial, search->goal, VFD_ALL_ROWS);

	return trial.wire.total - search->shadow->wire.total;
}

/*
 * What @kind costs beyond its own bytes: those that could be sent while the module
 * carries it out, and one more for an erase, which darkens cells for a moment.
 */
static unsigned int penalty(const struct vfd_shadow *shadow, const struct kind *kind)
{
	unsigned int settle_us = shadow->model->protocol->commands[kind->op].settle_us;

	return settle_us / shadow->wire.port->byte_us + (kind->motion == CLEARS);
}

static void weigh(struct search *search, const struct opening *opening)
{
	unsigned int bytes = count_bytes(search, opening) + penalty(search->shadow, opening->kind);

	if (!search->least)
		search->least = count_bytes(search, &search->best);
	if (bytes < search->least) {
		search->least = bytes;
		search->best = *opening;
	}
}

static void try_kind(struct search *search, const struct kind *kind)
{
	const struct vfd_model *model = search->shadow->model;
	const struct vfd_goal *goal = search->goal;
	unsigned int row = kind->scope == BOTTOM_ROW ? model->rows - 1 : 0;
	unsigned int end = kind->scope == ANY_ROW ? model->rows : row + 1;

	if (!vfd_model_has(model, kind->op) || !vfd_model_has(model, kind->needs) ||
	    ((kind->op == VFD_OP_CLEAR || kind->op == VFD_OP_BLANK) && goal->keep_marks) ||
	    (scrolls_out(kind) && goal->new_rows != GENMASK(model->rows - 1, 0)))
		return;

	for (; row < end; row++) {
		if (!is_promising(search->shadow, goal, kind, row))
			continue;
		weigh(search, &(struct opening){ kind, row, false });
		if (kind->scope == ANY_ROW && goal->changed_rows & ~BIT(row))
			weigh(search, &(struct opening){ kind, row, true });
	}
}

/* Bring the cells and the write position to @goal, with at most one opening for each row. */
void vfd_plan(struct vfd_shadow *shadow, const struct vfd_goal *goal)
{
	struct search search = { .shadow = shadow, .goal = goal };
	const struct kind *kind;
	unsigned int round;

	for (round = 0; round < shadow->model->rows; round++) {
		for (kind = kinds; kind < kinds + ARRAY_SIZE(kinds); kind++)
			try_kind(&search, kind);
		if (!search.best.kind)
			break;

		send_opening(shadow, goal, &search.best);
		search = (struct search){ .shadow = shadow, .goal = goal };
	}
	vfd_route_print(shadow, goal, VFD_ALL_ROWS);
}
