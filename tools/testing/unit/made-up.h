/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Modules that nobody makes: the three serial command sets on glass from 8x1 to
 * 40x4, to show that no size is built into the engine. And an LCD of each size
 * on each board.
 */
#ifndef MADE_UP_H
#define MADE_UP_H

#include "rig.h"

extern const unsigned int nr_made_up, nr_lcds;

/* These last until the next call. */
const struct wiring *made_up(unsigned int index);
const struct wiring *lcd(unsigned int index);

#endif
