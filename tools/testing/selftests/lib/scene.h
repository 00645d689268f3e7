/* SPDX-License-Identifier: GPL-2.0 */
/* A screen with something of all that a module can forget, and whether it is back. */
#ifndef SCENE_H
#define SCENE_H

#include "rig.h"

/* Text, glyphs, a brightness, a cursor and marks. @glass gets what they look like. */
void scene_set(struct display *d, struct vmod_glass *glass);
bool looks_like_quietly(struct display *d, const struct vmod_glass *glass);
bool looks_like(struct display *d, const struct vmod_glass *glass);

/* Whether the file "status" names @err, or is "ok" for 0 */
bool status_is(const struct display *d, int err);

#endif
