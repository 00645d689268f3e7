/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The glyph cache: which shapes get the module's few slots.
 */
#ifndef VFD_ENGINE_SLOTS_H
#define VFD_ENGINE_SLOTS_H

#include "../plan/shadow.h"

/* What goes wrong without a slot, the least harm first. */
enum vfd_need {
	VFD_NEED_ACCENT,	/* a letter loses its accent */
	VFD_NEED_SHAPE,		/* another character stands in */
	VFD_NEED_CURSOR,	/* the cursor is not seen */
	VFD_NEED_MEANING,	/* there is only a question mark */
	VFD_NEED_USER,		/* likewise, for a glyph of the user's */
};

/**
 * struct vfd_slots - what the slots hold
 * @glyphs: The shape in each.
 * @loaded: A bit for each of @glyphs that can be relied on.
 * @frames: How many frames there have been.
 * @last_frame: The last one to use each slot.
 */
struct vfd_slots {
	struct vfd_glyph glyphs[VFD_MAX_SLOTS];
	u16 loaded;
	u32 frames;
	u32 last_frame[VFD_MAX_SLOTS];
};

/**
 * struct vfd_demand - a shape that wants a slot
 * @glyph: The shape.
 * @need: An &enum vfd_need.
 * @cells: How many would show it.
 * @stays: One of them shows it already.
 * @slot: The one that it has, or %VFD_UNKNOWN.
 * @granted: It is to have one.
 */
struct vfd_demand {
	struct vfd_glyph glyph;
	u8 need;
	u8 cells;
	bool stays;
	u8 slot;
	bool granted;
};

/**
 * struct vfd_demands - all the shapes of a frame
 * @list: One for each cell at most, and one for the other half of a blink.
 * @count: How many.
 * @of_cell: For each cell, 1 + its index in @list, or 0.
 */
struct vfd_demands {
	struct vfd_demand *list;
	u8 count;
	u8 *of_cell;
};

static inline bool vfd_glyph_equal(const struct vfd_glyph *a, const struct vfd_glyph *b)
{
	return !memcmp(a, b, sizeof(*a));
}

static inline bool vfd_slot_holds(const struct vfd_slots *slots, unsigned int slot,
				  const struct vfd_glyph *glyph)
{
	return slots->loaded & BIT(slot) && vfd_glyph_equal(&slots->glyphs[slot], glyph);
}

void vfd_demand(struct vfd_demands *demands, const struct vfd_glyph *glyph, enum vfd_need need,
		unsigned int cell);
void vfd_slots_assign(struct vfd_slots *slots, const struct vfd_shadow *shadow,
		      struct vfd_demands *demands);

#endif
