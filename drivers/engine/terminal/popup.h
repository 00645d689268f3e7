/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_ENGINE_POPUP_H
#define VFD_ENGINE_POPUP_H

#include "writer.h"

u32 vfd_popup_time(const char *number);
void vfd_popup_enter(struct vfd_writer *writer, u32 ms);
void vfd_popup_resume(struct vfd_writer *writer);
void vfd_popup_dismiss(struct vfd_writer *writer);

/* Whether what @writer writes next goes to a pop-up. */
static inline bool vfd_popup_is_wanted(const struct vfd_writer *writer)
{
	return writer->popup_ms && writer->popup != writer->display->dismissed;
}

#endif
