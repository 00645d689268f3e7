/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The engine allocates nothing. Its init functions take the arrays that follow
 * a model's size from one zeroed block of the caller's. The caller runs them
 * twice: without a block, to learn its size, and then with it.
 */
#ifndef VFD_ENGINE_ARENA_H
#define VFD_ENGINE_ARENA_H

#include "types.h"

/* AddressSanitizer can only see an overrun if a gap follows each array. */
#if defined(__SANITIZE_ADDRESS__) && !defined(__KERNEL__)
#include <sanitizer/asan_interface.h>
#define VFD_RED_ZONE	4096
#define vfd_poison	ASAN_POISON_MEMORY_REGION
#else
#define VFD_RED_ZONE	0
static inline void vfd_poison(const void *start, size_t size) {}
#endif

struct vfd_arena {
	u8 *block;
	size_t used;
};

/* Returns %NULL while there is no block, so an init function must not touch the array. */
static inline void *vfd_arena_take(struct vfd_arena *arena, size_t count, size_t size)
{
	size_t start = ALIGN(arena->used, sizeof(u64)), end = start + count * size;

	arena->used = end + VFD_RED_ZONE;
	if (!arena->block)
		return NULL;

	vfd_poison(arena->block + end, VFD_RED_ZONE);
	return arena->block + start;
}

#endif
