/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a module is known to hold, and the commands that change it.
 */
#ifndef VFD_ENGINE_SHADOW_H
#define VFD_ENGINE_SHADOW_H

#include "../base/model.h"

/**
 * struct vfd_shadow - a module's cells and registers, as of the last word sent
 * @model: The kind of module.
 * @wire: The way to it.
 * @regs: Its registers.
 * @cells: The code in each cell, along the rows.
 */
struct vfd_shadow {
	const struct vfd_model *model;
	struct vfd_wire wire;
	struct vfd_registers regs;
	u16 cells[VFD_MAX_CELLS];
};

static inline u16 vfd_shadow_code(const struct vfd_shadow *shadow, unsigned int cell)
{
	return shadow->cells[cell] & ~VFD_CODE_STALE;
}

/* A copy to try commands on. It sends nothing, and counts on from @shadow. */
static inline void vfd_shadow_try(struct vfd_shadow *trial, const struct vfd_shadow *shadow)
{
	*trial = *shadow;
	trial->wire.port = NULL;
}

unsigned int vfd_shadow_after_move(const struct vfd_shadow *shadow, unsigned int cell,
				   enum vfd_op op);
unsigned int vfd_shadow_after_print(const struct vfd_shadow *shadow, unsigned int cell);
bool vfd_shadow_can_print(const struct vfd_shadow *shadow, unsigned int cell);

void vfd_shadow_jump(struct vfd_shadow *shadow, unsigned int cell);
void vfd_shadow_print(struct vfd_shadow *shadow, u16 code);
void vfd_shadow_send(struct vfd_shadow *shadow, enum vfd_op op);
void vfd_shadow_set_mode(struct vfd_shadow *shadow, enum vfd_op mode);
void vfd_shadow_set_level(struct vfd_shadow *shadow, unsigned int level);
void vfd_shadow_set_cursor(struct vfd_shadow *shadow, enum vfd_cursor_style style);
void vfd_shadow_set_table(struct vfd_shadow *shadow, unsigned int table);
void vfd_shadow_set_country(struct vfd_shadow *shadow, unsigned int country);
void vfd_shadow_define(struct vfd_shadow *shadow, unsigned int slot, const struct vfd_glyph *glyph);

#endif
