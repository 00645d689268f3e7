/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_ENGINE_SCROLL_H
#define VFD_ENGINE_SCROLL_H

#include "../screen/display.h"

bool vfd_scroll_step(const struct vfd_display *display, struct vfd_text *text, bool seen,
		     u64 now_ms, u64 *next_ms);
int vfd_scroll_fill(const struct vfd_display *display, const struct vfd_screen *screen,
		    const struct vfd_cursor *cursor, u32 *chars, u64 now_ms);

#endif
