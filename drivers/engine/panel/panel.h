/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One module on one port, kept in step with the views that it is given.
 *
 * These calls block for as long as the port does. The caller serialises them,
 * and needs no lock on the screen. loop.c says which to make when.
 */
#ifndef VFD_ENGINE_PANEL_H
#define VFD_ENGINE_PANEL_H

#include "../render/frame.h"

/* After an error, until the next try. */
#define VFD_RETRY_MS	1000

enum vfd_panel_state {
	VFD_PANEL_LOST,		/* it could hold anything, and needs a reset */
	VFD_PANEL_TEXT,
	VFD_PANEL_ALL_ON,
	VFD_PANEL_SELF_TEST,
};

/**
 * struct vfd_refresh - the progress of sending everything again
 * @period_ms: From the start of one refresh to the next; 0 for none.
 * @started_ms: When the last one did start.
 * @stage: Private; 0 between refreshes.
 * @index: Within the stage.
 */
struct vfd_refresh {
	unsigned int period_ms;
	u64 started_ms;
	unsigned int stage;
	unsigned int index;
};

/**
 * struct vfd_panel - a module, as its driver knows it
 * @state: What it is doing.
 * @shadow: Its cells and registers.
 * @slots: Its glyphs.
 * @marks: Its marks.
 * @frame: What it was last given.
 * @resets: &vfd_view.resets as of then.
 * @deaf_until_ms: The end of a self-test that nothing can stop.
 * @retry_ms: When to try again, while it is lost.
 * @refresh: See there.
 * @words: The wire's buffer.
 */
struct vfd_panel {
	enum vfd_panel_state state;
	struct vfd_shadow shadow;
	struct vfd_slots slots;
	u64 marks;
	struct vfd_frame frame;
	unsigned int resets;
	u64 deaf_until_ms;
	u64 retry_ms;
	struct vfd_refresh refresh;
	u16 words[VFD_MAX_WORDS];
};

/* panel.c */
void vfd_panel_init(struct vfd_panel *panel, const struct vfd_model *model, struct vfd_port *port,
		    struct vfd_arena *arena);
void vfd_panel_forget(struct vfd_panel *panel);
int vfd_panel_update(struct vfd_panel *panel, const struct vfd_view *view, u64 now_ms);
int vfd_panel_leave(struct vfd_panel *panel, struct vfd_view *view, u64 now_ms);
int vfd_panel_refresh(struct vfd_panel *panel, u64 now_ms, bool text_waits);
u64 vfd_panel_due_ms(const struct vfd_panel *panel);

/* update.c and refresh.c, for panel.c */
void vfd_update_text(struct vfd_panel *panel);
void vfd_update_all_on(struct vfd_panel *panel);
void vfd_refresh_some(struct vfd_panel *panel, unsigned int bytes);

#endif
