/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A handle of libvfd on the unit tests' rig, whose clock is virtual. Hours of scrolling
 * can be watched there in a moment.
 */
#ifndef LAYOUT_HANDLE_H
#define LAYOUT_HANDLE_H

#include "internal.h"
#include "testing/check/check.h"
#include "testing/unit/rig.h"

#define STEP_MS		1000
#define PLACE(...)	(&(struct vfd_place){ __VA_ARGS__ })

extern struct rig rig;

/* Power a fresh module on, whose text scrolls a cell every STEP_MS and never rests. */
struct vfd *open_on(const struct wiring *wiring);

/* The same for the first module of that size. */
struct vfd *open_sized(unsigned int columns, unsigned int rows);

/* End the handle's ties, as the death of its program does. */
void kill_handle(struct vfd *vfd);

/*
 * Watch the glass until every row has come round. Returns the ROM characters that passed
 * through each row's first column, or that stood still in it; "|" stands between rows.
 */
const char *watch(unsigned int column, unsigned int width);

#endif
