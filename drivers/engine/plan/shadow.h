/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a module is known to hold, and the commands that change it.
 */
#ifndef VFD_ENGINE_HELD_H
#define VFD_ENGINE_HELD_H

#include "model.h"

/**
 * struct vfd_held - a module's cells and registers, as of the last word sent
 * @model: The kind of module.
 * @wire: The way to it.
 * @regs: Its registers.
 * @cells: The code in each cell, along the rows.
 */
struct vfd_held {
	const struct vfd_model *model;
	struct vfd_wire wire;
	struct vfd_registers regs;
	u16 cells[VFD_MAX_CELLS];
};

static inline u16 vfd_held_code(const struct vfd_held *held, unsigned int cell)
{
	return held->cells[cell] & ~VFD_CODE_STALE;
}

/* A copy to try commands on. It sends nothing, and counts on from @held. */
static inline void vfd_held_try(struct vfd_held *trial, const struct vfd_held *held)
{
	*trial = *held;
	trial->wire.port = NULL;
}

unsigned int vfd_held_after_move(const struct vfd_held *held, unsigned int cell, enum vfd_op op);
unsigned int vfd_held_after_print(const struct vfd_held *held, unsigned int cell);
bool vfd_held_can_print(const struct vfd_held *held, unsigned int cell);

void vfd_held_jump(struct vfd_held *held, unsigned int cell);
void vfd_held_print(struct vfd_held *held, u16 code);
void vfd_held_send(struct vfd_held *held, enum vfd_op op);
void vfd_held_set_mode(struct vfd_held *held, enum vfd_op mode);
void vfd_held_set_level(struct vfd_held *held, unsigned int level);
void vfd_held_set_cursor(struct vfd_held *held, enum vfd_cursor_style style);
void vfd_held_set_table(struct vfd_held *held, unsigned int table);
void vfd_held_set_country(struct vfd_held *held, unsigned int country);
void vfd_held_define(struct vfd_held *held, unsigned int slot, const struct vfd_glyph *glyph);
void vfd_held_end_frame(struct vfd_held *held);

#endif
