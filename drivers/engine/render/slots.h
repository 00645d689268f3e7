/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The glyph cache: which shapes get the module's few slots.
 */
#ifndef VFD_ENGINE_SLOTS_H
#define VFD_ENGINE_SLOTS_H

#include "../plan/shadow.h"
#include "letters.h"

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

static inline bool vfd_slot_holds(const struct vfd_slots *slots, unsigned int slot,
				  const struct vfd_glyph *glyph)
{
	return slots->loaded & BIT(slot) && vfd_glyph_equal(&slots->glyphs[slot], glyph);
}

void vfd_slots_assign(struct vfd_slots *slots, const struct vfd_shadow *shadow,
		      struct vfd_letters *letters);

#endif
