// SPDX-License-Identifier: GPL-2.0
/*
 * Openings: the commands that change many cells at once.
 *
 * Each that the model has is tried, and followed by a tour of what still
 * differs. The best is sent if it beats the tour alone, and the search starts
 * again. Scrolling is thus found from the two screens, whatever was written.
 */

#include "plan.h"

#define ANY_MODE	VFD_UNKNOWN

enum scope { SCREEN, TOP_ROW, BOTTOM_ROW, ANY_ROW };
enum spot { ANYWHERE, NEAREST, FIRST_NEEDED, ROW_START, ROW_END };

/* In @mode, go to @spot of a row and send @op. The model must also have @needs. */
static const struct kind {
	u8 mode;
	u8 op;
	u8 needs;
	u8 scope;
	u8 spot;
} kinds[] = {
	{ ANY_MODE,	  VFD_OP_CLEAR,	    VFD_OP_CLEAR,     SCREEN,	  ANYWHERE },
	{ ANY_MODE,	  VFD_OP_CLEAR_ROW, VFD_OP_CLEAR_ROW, ANY_ROW,	  NEAREST },
	{ VFD_OP_VSCROLL, VFD_OP_DOWN,	    VFD_OP_VSCROLL,   BOTTOM_ROW, NEAREST },
	{ VFD_OP_VSCROLL, VFD_OP_DOWN,	    VFD_OP_VSCROLL,   BOTTOM_ROW, FIRST_NEEDED },
	{ VFD_OP_VSCROLL, VFD_OP_RIGHT,	    VFD_OP_VSCROLL,   BOTTOM_ROW, ROW_END },
	{ VFD_OP_VSCROLL, VFD_OP_UP,	    VFD_OP_VSCROLL,   TOP_ROW,	  NEAREST },
	{ VFD_OP_VSCROLL, VFD_OP_UP,	    VFD_OP_VSCROLL,   TOP_ROW,	  FIRST_NEEDED },
	{ VFD_OP_VSCROLL, VFD_OP_LEFT,	    VFD_OP_UP,	      TOP_ROW,	  ROW_START },
	{ VFD_OP_HSCROLL, VFD_OP_RIGHT,	    VFD_OP_HSCROLL,   ANY_ROW,	  ROW_END },
	{ VFD_OP_HSCROLL, VFD_OP_LEFT,	    VFD_OP_HSCROLL,   ANY_ROW,	  ROW_START },
};

/* @count times @kind on @row; with @late, once the other rows are printed. */
struct opening {
	const struct kind *kind;
	unsigned int row;
	unsigned int count;
	bool late;
};

struct search {
	const struct vfd_shadow *shadow;
	const struct vfd_goal *goal;
	struct opening best;
	unsigned int least;
};

static void finish(struct vfd_shadow *shadow, const struct vfd_goal *goal)
{
	vfd_tour(shadow, goal, 0, vfd_model_cells(shadow->model), goal->park);
}

static unsigned int nearest_in_row(const struct vfd_shadow *shadow, const struct vfd_goal *goal,
				   unsigned int first)
{
	unsigned int cell, best = first;
	struct vfd_routes routes;

	vfd_routes_find(&routes, shadow, goal, shadow->regs.cell);
	for (cell = first; cell < first + shadow->model->columns; cell++) {
		if (vfd_route_cost(&routes, shadow, cell) < vfd_route_cost(&routes, shadow, best))
			best = cell;
	}
	return best;
}

static unsigned int find_spot(const struct vfd_shadow *shadow, const struct vfd_goal *goal,
			      const struct opening *opening)
{
	unsigned int cell = opening->row * shadow->model->columns;
	unsigned int last = cell + shadow->model->columns - 1;

	switch (opening->kind->spot) {
	case NEAREST:
		return nearest_in_row(shadow, goal, cell);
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

static void print_other_rows(struct vfd_shadow *shadow, const struct vfd_goal *goal,
			     unsigned int but)
{
	unsigned int row, columns = shadow->model->columns;

	for (row = 0; row < shadow->model->rows; row++) {
		if (row != but)
			vfd_tour(shadow, goal, row * columns, (row + 1) * columns, VFD_UNKNOWN);
	}
}

/* Everything that comes before the opening's command. */
static void prepare(struct vfd_shadow *shadow, const struct vfd_goal *goal,
		    const struct opening *opening)
{
	if (opening->late)
		print_other_rows(shadow, goal, opening->row);

	vfd_route(shadow, goal, find_spot(shadow, goal, opening));
	if (opening->kind->mode != ANY_MODE)
		vfd_shadow_set_mode(shadow, opening->kind->mode);
}

/* Whether @cell is where a scroll brings text in, and so has to leave a blank. */
static bool is_edge(const struct search *search, const struct opening *opening, unsigned int cell)
{
	unsigned int columns = search->shadow->model->columns;
	const struct kind *kind = opening->kind;

	if (kind->mode == ANY_MODE || cell / columns != opening->row || opening->count > 1)
		return false;
	if (kind->mode == VFD_OP_VSCROLL)
		return search->goal->changed_rows & BIT(opening->row);
	return cell % columns == (kind->spot == ROW_END ? columns - 1 : 0);
}

/* Whether the opening, which has led to @trial, keeps the rule in plan.h. */
static bool is_steady(const struct search *search, const struct vfd_shadow *trial,
		      const struct opening *opening)
{
	unsigned int cell, columns = trial->model->columns;
	const struct vfd_goal *goal = search->goal;
	bool carries = true, blanks_edge = false;

	for (cell = 0; cell < vfd_model_cells(trial->model); cell++) {
		u16 code = vfd_shadow_code(trial, cell);
		bool harmed = code != vfd_shadow_code(search->shadow, cell) &&
			      (code != VFD_CODE_BLANK ||
			       !vfd_goal_may_blank(goal, search->shadow, cell));

		if (code == goal->cells[cell])
			continue;
		if (is_edge(search, opening, cell))
			blanks_edge |= harmed;
		else if (harmed)
			return false;
		else if (opening->kind->mode == VFD_OP_VSCROLL || cell / columns == opening->row)
			carries = false;
	}
	return carries || !blanks_edge;
}

static unsigned int spent(const struct search *search, const struct vfd_shadow *trial)
{
	return trial->wire.total - search->shadow->wire.total;
}

/* Finish from @opened on a copy, unless a byte for each cell is already too much. */
static void weigh(struct search *search, const struct vfd_shadow *opened,
		  const struct opening *opening)
{
	unsigned int cell, bound = spent(search, opened);
	struct vfd_shadow trial;

	for (cell = 0; cell < vfd_model_cells(opened->model); cell++)
		bound += vfd_goal_differs(search->goal, opened, cell);
	if (bound >= search->least)
		return;

	vfd_shadow_try(&trial, opened);
	finish(&trial, search->goal);
	if (spent(search, &trial) < search->least) {
		search->least = spent(search, &trial);
		search->best = *opening;
	}
}

static void try_opening(struct search *search, const struct kind *kind, unsigned int row, bool late)
{
	const struct vfd_model *model = search->shadow->model;
	struct opening opening = { .kind = kind, .row = row, .late = late };
	unsigned int most = 1;
	struct vfd_shadow trial;

	/* Scrolling every row out is a way to clear the screen. */
	if (kind->op == VFD_OP_DOWN && search->goal->new_rows == GENMASK(model->rows - 1, 0))
		most = model->rows;

	vfd_shadow_try(&trial, search->shadow);
	prepare(&trial, search->goal, &opening);

	while (opening.count++ < most && spent(search, &trial) < search->least) {
		vfd_shadow_send(&trial, kind->op);
		if (is_steady(search, &trial, &opening))
			weigh(search, &trial, &opening);
	}
}

static void try_kind(struct search *search, const struct kind *kind)
{
	const struct vfd_model *model = search->shadow->model;
	unsigned int row;

	if (!vfd_model_has(model, kind->op) || !vfd_model_has(model, kind->needs) ||
	    (kind->op == VFD_OP_CLEAR && search->goal->keep_marks))
		return;

	if (kind->scope != ANY_ROW) {
		row = kind->scope == BOTTOM_ROW ? model->rows - 1 : 0;
		try_opening(search, kind, row, false);
		return;
	}

	for (row = 0; row < model->rows; row++) {
		try_opening(search, kind, row, false);
		try_opening(search, kind, row, true);
	}
}

/* Send the best opening. Returns false if the tour is best without one. */
static bool open_best(struct vfd_shadow *shadow, const struct vfd_goal *goal)
{
	struct search search = { .shadow = shadow, .goal = goal, .least = U16_MAX };
	const struct kind *kind;

	weigh(&search, shadow, &search.best);
	for (kind = kinds; kind < kinds + ARRAY_SIZE(kinds); kind++)
		try_kind(&search, kind);
	if (!search.best.kind)
		return false;

	prepare(shadow, goal, &search.best);
	while (search.best.count--)
		vfd_shadow_send(shadow, search.best.kind->op);
	return true;
}

/* Bring the cells and the write position to @goal. */
void vfd_plan(struct vfd_shadow *shadow, const struct vfd_goal *goal)
{
	/* Each round lowers the cost of the whole, so this ends. */
	while (goal->changed_rows && open_best(shadow, goal))
		;
	finish(shadow, goal);
}
