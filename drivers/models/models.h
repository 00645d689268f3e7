/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The modules that are described here.
 */
#ifndef VFD_MODELS_MODELS_H
#define VFD_MODELS_MODELS_H

#include "../protocols/protocols.h"
#include "roms.h"

#define VFD_MODEL(model, ...)	extern const struct vfd_model model;
#include "list.h"

/* Every model. The list ends with %NULL. */
extern const struct vfd_model * const vfd_models[];

const struct vfd_model *vfd_model_find(const char *name);
bool vfd_model_has_speed(const struct vfd_model *model, unsigned int speed);

#endif
