/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The cells that a text takes, where they are not one for each code point.
 */
#ifndef VFD_ENGINE_CLUSTER_H
#define VFD_ENGINE_CLUSTER_H

#include "../base/types.h"

#define VFD_CLUSTER_CELLS	3	/* the ligature ffi */

unsigned int vfd_cluster_cells(u32 *last, u32 ch, u32 cells[VFD_CLUSTER_CELLS]);

#endif
