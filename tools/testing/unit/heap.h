/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The memory that the rig gives the engine for fields and pop-ups.
 */
#ifndef HEAP_H
#define HEAP_H

#include "../../../drivers/engine/screen/display.h"

extern const struct vfd_heap rig_heap;

/* How many blocks the engine has. */
extern unsigned int heap_blocks;

/* If not 0, the request with this number from now on is refused. */
extern unsigned int heap_fails_at;

#endif
