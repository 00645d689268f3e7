/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Modules that nobody makes: the three serial command sets on glass from 8x1 to
 * 40x4, to show that no size is built into the engine.
 */
#ifndef MADE_UP_H
#define MADE_UP_H

#include "rig.h"

extern const unsigned int nr_made_up;

/* It lasts until the next call. */
const struct wiring *made_up(unsigned int index);

#endif
