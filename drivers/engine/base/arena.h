/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The engine allocates nothing. Its init functions take the arrays that follow
 * a model's size from one zeroed block of the caller's. The caller runs them
 * twice: without a block, to learn its size, and then with it.
 */
#ifndef VFD_ENGINE_ARENA_H
#define VFD_ENGINE_ARENA_H

#include "types.h"

struct vfd_arena {
	u8 *block;
	size_t used;
};

/* Returns %NULL while there is no block, so an init function must not touch the array. */
static inline void *vfd_arena_take(struct vfd_arena *arena, size_t count, size_t size)
{
	size_t start = ALIGN(arena->used, sizeof(u64));

	arena->used = start + count * size;
	return arena->block ? arena->block + start : NULL;
}

#endif
