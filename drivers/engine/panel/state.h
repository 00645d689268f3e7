/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What is known of one module, and how far its refresh has come.
 */
#ifndef VFD_ENGINE_PANEL_STATE_H
#define VFD_ENGINE_PANEL_STATE_H

#include "../render/frame.h"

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
 * @backlight: Whether an LCD's is on, or %VFD_UNKNOWN.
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
	u8 backlight;
	struct vfd_frame frame;
	unsigned int resets;
	u64 deaf_until_ms;
	u64 retry_ms;
	struct vfd_refresh refresh;
	u16 words[VFD_MAX_WORDS];
};

#endif
