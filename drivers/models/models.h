/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The modules that are described here.
 */
#ifndef VFD_MODELS_MODELS_H
#define VFD_MODELS_MODELS_H

#include "../engine/base/model.h"

extern const struct vfd_model vfd_20l203da2m;
extern const struct vfd_model vfd_20s207da4;
extern const struct vfd_model vfd_20l203da13;
extern const struct vfd_model vfd_20t202da1j;
extern const struct vfd_model vfd_12ss42da1;

/* All of them, and then %NULL. */
extern const struct vfd_model * const vfd_models[];

const struct vfd_model *vfd_model_find(const char *name);
bool vfd_model_has_speed(const struct vfd_model *model, unsigned int speed);

#endif
