// SPDX-License-Identifier: GPL-2.0
/*
 * Slots go by shape, not by character, so that equal shapes share one.
 */

#include "slots.h"

static struct vfd_demand *end_of(struct vfd_demands *demands)
{
	return demands->list + demands->count;
}

/* Ask for @glyph in @cell; with %VFD_UNKNOWN, only to have it at hand. */
void vfd_demand(struct vfd_demands *demands, const struct vfd_glyph *glyph, enum vfd_need need,
		unsigned int cell)
{
	struct vfd_demand *demand;

	for (demand = demands->list; demand < end_of(demands); demand++) {
		if (vfd_glyph_equal(&demand->glyph, glyph))
			break;
	}
	if (demand == end_of(demands)) {
		*demand = (struct vfd_demand){ .glyph = *glyph, .slot = VFD_UNKNOWN };
		demands->count++;
	}

	demand->need = max(demand->need, (u8)need);
	demand->cells++;
	if (cell != VFD_UNKNOWN)
		demands->of_cell[cell] = demand - demands->list + 1;
}

static void find_loaded(const struct vfd_slots *slots, const struct vfd_shadow *shadow,
			struct vfd_demands *demands)
{
	struct vfd_demand *demand;
	unsigned int slot, cell;

	for (demand = demands->list; demand < end_of(demands); demand++) {
		for (slot = 0; slot < shadow->model->nr_slots; slot++) {
			if (vfd_slot_holds(slots, slot, &demand->glyph))
				demand->slot = slot;
		}
	}

	for (cell = 0; cell < vfd_model_cells(shadow->model); cell++) {
		if (!demands->of_cell[cell])
			continue;
		demand = &demands->list[demands->of_cell[cell] - 1];
		demand->stays |= vfd_shadow_code(shadow, cell) == (VFD_CODE_SLOT | demand->slot);
	}
}

/* Among equal needs: what is on the glass, what fills more cells, what is loaded. */
static unsigned int rank(const struct vfd_demand *demand)
{
	return demand->need << 10 | demand->stays << 9 | demand->cells << 1 |
	       (demand->slot != VFD_UNKNOWN);
}

/* Returns a bit for each slot that holds a winner already. */
static u16 grant(struct vfd_demands *demands, unsigned int nr_slots)
{
	struct vfd_demand *demand, *best;
	u16 taken = 0;

	while (nr_slots--) {
		best = NULL;
		for (demand = demands->list; demand < end_of(demands); demand++) {
			if (!demand->granted && (!best || rank(demand) > rank(best)))
				best = demand;
		}
		if (!best)
			break;

		best->granted = true;
		if (best->slot != VFD_UNKNOWN)
			taken |= BIT(best->slot);
	}
	return taken;
}

/* How much it costs to give @slot to the demand numbered @index. */
static u64 price(const struct vfd_slots *slots, const struct vfd_shadow *shadow,
		 const struct vfd_demands *demands, unsigned int index, unsigned int slot)
{
	unsigned int cell, trouble = 0;
	u32 age = slots->frames - slots->last_frame[slot];

	/* A cell that is not to change to the new shape has to be vacated first. */
	for (cell = 0; cell < vfd_model_cells(shadow->model); cell++) {
		if (vfd_shadow_code(shadow, cell) == (VFD_CODE_SLOT | slot))
			trouble += demands->of_cell[cell] == index + 1 ? 1 : VFD_MAX_CELLS;
	}
	if (shadow->model->last_resort_slots & BIT(slot))
		trouble += VFD_MAX_CELLS * VFD_MAX_CELLS;

	return (u64)trouble << 32 | (slots->loaded & BIT(slot) ? ~age : 0);
}

static unsigned int cheapest_slot(const struct vfd_slots *slots, const struct vfd_shadow *shadow,
				  const struct vfd_demands *demands, unsigned int index, u16 taken)
{
	unsigned int slot, best = 0;
	u64 cost, least = U64_MAX;

	for (slot = 0; slot < shadow->model->nr_slots; slot++) {
		if (taken & BIT(slot))
			continue;

		cost = price(slots, shadow, demands, index, slot);
		if (cost < least) {
			least = cost;
			best = slot;
		}
	}
	return best;
}

/* Grant the most pressing of @demands, and give each of those a slot. */
void vfd_slots_assign(struct vfd_slots *slots, const struct vfd_shadow *shadow,
		      struct vfd_demands *demands)
{
	struct vfd_demand *demand;
	u16 taken;

	if (!demands->count)
		return;

	find_loaded(slots, shadow, demands);
	taken = grant(demands, shadow->model->nr_slots);
	slots->frames++;

	for (demand = demands->list; demand < end_of(demands); demand++) {
		if (!demand->granted)
			continue;

		if (demand->slot == VFD_UNKNOWN)
			demand->slot = cheapest_slot(slots, shadow, demands, demand - demands->list,
						     taken);
		taken |= BIT(demand->slot);
		slots->last_frame[demand->slot] = slots->frames;
	}
}
