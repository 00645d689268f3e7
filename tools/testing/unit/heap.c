// SPDX-License-Identifier: GPL-2.0
#include "heap.h"

unsigned int heap_blocks, heap_fails_at;

static void *take(size_t size)
{
	if (heap_fails_at && !--heap_fails_at)
		return NULL;

	heap_blocks++;
	return calloc(1, size);
}

static void give(const void *memory)
{
	heap_blocks--;
	free((void *)memory);
}

const struct vfd_heap rig_heap = { .take = take, .give = give };
