/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A look, once a second, at a module on a bus that can tell whether it is there. A
 * display with still text would otherwise stay blank from a replug until the next
 * refresh. This is plain C, for the kernel's worker and libvfd's thread alike:
 *
 *	if (vfd_watch_is_due(watch, loop, now_ms)) {
 *		unlock();
 *		err = watch->look(port);
 *		lock();
 *		vfd_watch_saw(watch, loop, err, now_ms);
 *	}
 */
#ifndef VFD_CORE_WATCH_H
#define VFD_CORE_WATCH_H

#include "../engine/panel/loop.h"

#define VFD_WATCH_MS	1000

/**
 * struct vfd_watch - the looks at one module
 * @look: Returns 0 if it is there and has kept its power. %NULL if the bus cannot tell.
 * @looked_ms: When it was last called.
 */
struct vfd_watch {
	int (*look)(struct vfd_port *port);
	u64 looked_ms;
};

/* After an error the loop tries again by itself, and as often. */
static inline u64 vfd_watch_next_ms(const struct vfd_watch *watch, const struct vfd_loop *loop)
{
	if (!watch->look || loop->phase != VFD_RUNNING || loop->error ||
	    !loop->display.settings.refresh_ms)
		return VFD_NEVER;
	return watch->looked_ms + VFD_WATCH_MS;
}

/* As vfd_loop_due_ms(), with the looks. */
static inline u64 vfd_watch_due_ms(const struct vfd_watch *watch, const struct vfd_loop *loop)
{
	return min(vfd_loop_due_ms(loop), vfd_watch_next_ms(watch, loop));
}

static inline bool vfd_watch_is_due(const struct vfd_watch *watch, const struct vfd_loop *loop,
				    u64 now_ms)
{
	return now_ms >= vfd_watch_next_ms(watch, loop);
}

/* The reset that follows a failed look either restores the text, or records the error. */
static inline void vfd_watch_saw(struct vfd_watch *watch, struct vfd_loop *loop, int err,
				 u64 now_ms)
{
	watch->looked_ms = now_ms;
	if (err && loop->phase == VFD_RUNNING)
		vfd_loop_start(loop);
}

#endif
