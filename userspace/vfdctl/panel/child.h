/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The command that "vfdctl keys" runs.
 */
#ifndef VFDCTL_PANEL_CHILD_H
#define VFDCTL_PANEL_CHILD_H

#include <stdbool.h>

/*
 * Run @argv with no shell, and wait for its end. Returns false if a signal asked to stop
 * meanwhile; the child has then been sent that signal too. Unless it @needs_terminal, the child
 * gets a session of its own, so that the signal also reaches a menu that it has started.
 */
bool run_child(char *const *argv, bool needs_terminal);

#endif
