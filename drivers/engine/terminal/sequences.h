/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_ENGINE_SEQUENCES_H
#define VFD_ENGINE_SEQUENCES_H

#include "state.h"

void vfd_sequence_run(struct vfd_writer *writer, const struct vfd_escape *escape);

#endif
