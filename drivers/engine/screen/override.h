/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_ENGINE_OVERRIDE_H
#define VFD_ENGINE_OVERRIDE_H

#include "attr.h"

int vfd_override_parse(const struct vfd_display *display, const char *text,
		       struct vfd_override *override);
void vfd_override_set(struct vfd_display *display, struct vfd_overrides *overrides,
		      const char *text, unsigned int screen);
void vfd_overrides_add(struct vfd_display *display, struct vfd_overrides *overrides,
		       const struct vfd_writer *owner);
void vfd_overrides_remove(struct vfd_display *display, struct vfd_overrides *overrides);

#endif
