// SPDX-License-Identifier: GPL-2.0
/*
 * Slots go by shape, not by character, and one shape can serve several letters:
 * a capital its small letter, or a bare letter its accented ones. So they are
 * given out one at a time, each to the shape that then mends the most.
 */

#include "slots.h"

static void find_loaded(const struct vfd_slots *slots, unsigned int nr_slots,
			struct vfd_letters *letters)
{
	struct vfd_shape *shape;
	unsigned int slot;

	for (shape = letters->shapes; shape < letters->shapes + letters->nr_shapes; shape++) {
		for (slot = 0; slot < nr_slots; slot++) {
			if (vfd_slot_holds(slots, slot, &shape->glyph))
				shape->slot = slot;
		}
	}
}

/* Whether @letter could go on showing what it did from a slot, but not with @form. */
static bool prefers_past(const struct vfd_letter *letter, const struct vfd_form *form)
{
	const struct vfd_form *past;

	for (past = letter->forms; past < letter->forms + letter->nr_forms; past++) {
		if (past->shape && past->ch == letter->past.ch)
			return past != form;
	}
	return false;
}

/* Add what @form would do for @letter, unless @claim rests on worse losses. */
static void add_claim(struct vfd_claim *claim, const struct vfd_letter *letter,
		      const struct vfd_form *form)
{
	u8 loss = letter->shown.loss, grade = loss & VFD_LOSS_GRADE;

	if (form->loss >= grade)
		grade = 0;
	if (grade < claim->grade)
		return;
	if (grade > claim->grade)
		*claim = (struct vfd_claim){ .grade = grade };

	/*
	 * A letter that is on the glass keeps its slot against equal claims, so that it
	 * does not flicker between forms. Only a higher grade of loss can take it away.
	 */
	if (letter->past.ch && letter->past.loss < loss && (grade || !prefers_past(letter, form)))
		claim->kept = true;
	claim->cells += letter->cells;
	claim->gain += letter->cells * (loss - form->loss);
}

/* Within a grade: what is on the glass, what mends more cells, and then what is loaded. */
static u64 rank(const struct vfd_shape *shape)
{
	const struct vfd_claim *claim = &shape->claim;

	return (u64)claim->grade << 26 | claim->kept << 25 | claim->cells << 17 |
	       claim->gain << 1 | (shape->slot != VFD_UNKNOWN);
}

/* The shape that would mend the most now, or %NULL if none would mend anything. */
static struct vfd_shape *best_shape(struct vfd_letters *letters)
{
	struct vfd_shape *shape, *best = NULL, *end = letters->shapes + letters->nr_shapes;
	const struct vfd_letter *letter;
	const struct vfd_form *form;

	for (shape = letters->shapes; shape < end; shape++)
		shape->claim = (struct vfd_claim){};

	for (letter = letters->list; letter < letters->list + letters->count; letter++) {
		for (form = letter->forms; form < letter->forms + letter->nr_forms; form++) {
			if (form->shape && form->loss < letter->shown.loss)
				add_claim(&letters->shapes[form->shape - 1].claim, letter, form);
		}
	}

	for (shape = letters->shapes; shape < end; shape++) {
		if (shape->claim.cells && (!best || rank(shape) > rank(best)))
			best = shape;
	}
	return best;
}

/* Every letter that is better off with @shape takes it. */
static void grant(struct vfd_letters *letters, struct vfd_shape *shape)
{
	unsigned int number = shape - letters->shapes + 1;
	const struct vfd_form *form;
	struct vfd_letter *letter;

	shape->granted = true;
	for (letter = letters->list; letter < letters->list + letters->count; letter++) {
		for (form = letter->forms; form < letter->forms + letter->nr_forms; form++) {
			if (form->shape == number && form->loss < letter->shown.loss)
				letter->shown = *form;
		}
	}
}

/* Returns a bit for each slot that holds a winner already. */
static u16 choose_shapes(struct vfd_letters *letters, unsigned int nr_slots)
{
	struct vfd_shape *shape;
	u16 taken = 0;

	while (nr_slots-- && (shape = best_shape(letters))) {
		grant(letters, shape);
		if (shape->slot != VFD_UNKNOWN)
			taken |= BIT(shape->slot);
	}
	return taken;
}

static bool is_to_show(const struct vfd_letters *letters, unsigned int cell,
		       const struct vfd_shape *shape)
{
	unsigned int number = letters->of_cell[cell];

	return number && letters->list[number - 1].shown.shape == shape - letters->shapes + 1;
}

/* How much it costs to give @slot to @shape. */
static u64 price(const struct vfd_slots *slots, const struct vfd_shadow *shadow,
		 const struct vfd_letters *letters, const struct vfd_shape *shape,
		 unsigned int slot)
{
	unsigned int cell, trouble = 0;
	u32 age = slots->frames - slots->last_frame[slot];

	/* A cell that is not to change to the new shape has to be vacated first. */
	for (cell = 0; cell < vfd_model_cells(shadow->model); cell++) {
		if (vfd_shadow_code(shadow, cell) == (VFD_CODE_SLOT | slot))
			trouble += is_to_show(letters, cell, shape) ? 1 : VFD_MAX_CELLS;
	}
	if (shadow->model->last_resort_slots & BIT(slot))
		trouble += VFD_MAX_CELLS * VFD_MAX_CELLS;

	return (u64)trouble << 32 | (slots->loaded & BIT(slot) ? ~age : 0);
}

static unsigned int cheapest_slot(const struct vfd_slots *slots, const struct vfd_shadow *shadow,
				  const struct vfd_letters *letters, const struct vfd_shape *shape,
				  u16 taken)
{
	unsigned int slot, best = 0;
	u64 cost, least = U64_MAX;

	for (slot = 0; slot < shadow->model->nr_slots; slot++) {
		if (taken & BIT(slot))
			continue;

		cost = price(slots, shadow, letters, shape, slot);
		if (cost < least) {
			least = cost;
			best = slot;
		}
	}
	return best;
}

/* Give the slots to the shapes of @letters, and each letter the best form that it then has. */
void vfd_slots_assign(struct vfd_slots *slots, const struct vfd_shadow *shadow,
		      struct vfd_letters *letters)
{
	struct vfd_shape *shape;
	u16 taken;

	if (!letters->nr_shapes)
		return;

	find_loaded(slots, shadow->model->nr_slots, letters);
	taken = choose_shapes(letters, shadow->model->nr_slots);
	slots->frames++;

	for (shape = letters->shapes; shape < letters->shapes + letters->nr_shapes; shape++) {
		if (!shape->granted)
			continue;

		if (shape->slot == VFD_UNKNOWN)
			shape->slot = cheapest_slot(slots, shadow, letters, shape, taken);
		taken |= BIT(shape->slot);
		slots->last_frame[shape->slot] = slots->frames;
	}
}
