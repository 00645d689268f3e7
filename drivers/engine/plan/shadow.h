/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a module is known to hold, and the commands that change it.
 */
#ifndef VFD_ENGINE_SHADOW_H
#define VFD_ENGINE_SHADOW_H

#include "../base/arena.h"
#include "../base/model.h"

/* The last step of the shortest path to a cell, and the bytes of the whole path. */
struct vfd_hop {
	u8 cost;
	u8 from;
	u8 step;
};

/**
 * struct vfd_shadow - a module's cells and registers, as of the last word sent
 * @model: The kind of module.
 * @wire: The way to it.
 * @regs: Its registers.
 * @cells: The code in each cell, along the rows.
 * @spare: Room for as many codes, which vfd_shadow_try() overwrites.
 * @hops: Room for a search of the paths to each cell.
 */
struct vfd_shadow {
	const struct vfd_model *model;
	struct vfd_wire wire;
	struct vfd_registers regs;
	u16 *cells;
	u16 *spare;
	struct vfd_hop *hops;
};

static inline u16 vfd_shadow_code(const struct vfd_shadow *shadow, unsigned int cell)
{
	return shadow->cells[cell] & ~VFD_CODE_STALE;
}

void vfd_shadow_init(struct vfd_shadow *shadow, const struct vfd_model *model,
		     struct vfd_arena *arena);
void vfd_shadow_try(struct vfd_shadow *trial, const struct vfd_shadow *shadow);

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
