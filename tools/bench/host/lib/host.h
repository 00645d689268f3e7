/* SPDX-License-Identifier: GPL-2.0 */
/* What the sections that run on the host share: one display, made of the engine's test rig. */
#ifndef BENCH_HOST_H
#define BENCH_HOST_H

#include "../../../testing/unit/judge.h"
#include "../../common/common.h"

extern struct rig rig;

enum language { ENGLISH, RUSSIAN, GREEK, MIXED, LANGUAGES };

#define TEXTS	3

/* Each is longer than any row. */
extern const char * const marquee_texts[LANGUAGES][TEXTS];

/* A fresh display at the factory's speed, which is never refreshed */
void start(const struct wiring *wiring, u32 readings);
void set(const char *name, const char *value);
/* As the shell's >. The glass must then be right. */
void put(const char *text);
/* Let time pass until something moves by itself. It is not sent yet. */
void await_step(void);
/* Send that. The glass must then be right. */
void send_step(void);

#endif
