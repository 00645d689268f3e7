/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One module on one port, kept in step with the views that it is given.
 *
 * These calls block for as long as the port does. The caller serialises them,
 * and needs no lock on the screen. loop.c says which to make when.
 */
#ifndef VFD_ENGINE_PANEL_H
#define VFD_ENGINE_PANEL_H

#include "state.h"

/* After an error, until the next try. */
#define VFD_RETRY_MS	1000

void vfd_panel_init(struct vfd_panel *panel, const struct vfd_model *model, struct vfd_port *port,
		    struct vfd_arena *arena);
void vfd_panel_forget(struct vfd_panel *panel);
int vfd_panel_update(struct vfd_panel *panel, const struct vfd_view *view, u64 now_ms);
int vfd_panel_leave(struct vfd_panel *panel, struct vfd_view *view, u64 now_ms);
int vfd_panel_refresh(struct vfd_panel *panel, u64 now_ms, bool text_waits);
u64 vfd_panel_due_ms(const struct vfd_panel *panel);

#endif
