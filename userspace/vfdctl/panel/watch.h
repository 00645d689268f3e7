/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One descriptor to wait on, for all the keys and for the signals that stop the program.
 */
#ifndef VFDCTL_PANEL_WATCH_H
#define VFDCTL_PANEL_WATCH_H

#include <signal.h>
#include <stdbool.h>

/* From this call on, the signals that stop the program are blocked. */
void watch_init(void);
/* The descriptor. It is readable when a signal has come, or when one that was added is readable. */
int watch_fd(void);
/* Add @fd, until it is closed. */
void watch_add(int fd);

bool watch_take_signal(void);
const sigset_t *watch_signals(void);

#endif
