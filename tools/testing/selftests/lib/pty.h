/* SPDX-License-Identifier: GPL-2.0 */
/* A pty for vfd-tty, with a virtual module at its far end. */
#ifndef PTY_H
#define PTY_H

#include <termios.h>

#include "rig.h"

/**
 * struct pty - both ends of a pty
 * @master: where the module listens
 * @slave: what gets the line discipline
 * @d: the display, once attached; only its paths and number are set
 * @module: has what pty_look() has read
 */
struct pty {
	int master, slave;
	struct display d;
	struct vmod module;
};

/* Raw, at 9600 bit/s, and still with the usual line discipline. */
void pty_open(struct pty *pty, enum vmod_model model);
void pty_close(struct pty *pty);

/* These two return 0 or an errno. */
int pty_set_discipline(int fd, int discipline);
int pty_attach(struct pty *pty, const char *model);

/* Pass what has been sent to the module. Returns its top row, less the blanks at the end. */
const char *pty_look(struct pty *pty);

#endif
