/* SPDX-License-Identifier: GPL-2.0 */
/* The ESC/POS commands that the 20L203DA13 has in common with other makes. */
#ifndef VMOD_ESCPOS_H
#define VMOD_ESCPOS_H

#include "../internal.h"

enum { MD1 = 0x01, LF = 0x0a, HOM = 0x0b, CLR = 0x0c, CR = 0x0d, ESC = 0x1b, US = 0x1f };

/* After ESC = 1, every byte is meant for the printer, except ESC = itself. */
bool vmod_escpos_is_for_printer(struct vmod *m, __u8 byte);

/* ESC @, ESC % and ESC =. Any other @code is a fault. */
void vmod_escpos_esc(struct vmod *m, __u8 code, __u8 n);

/*
 * Check the latest byte of an ESC & command, and call @define for each glyph that is
 * complete. A bad byte ends the command. Returns whether the command is over.
 */
bool vmod_escpos_definition(struct vmod *m, __u8 least_width,
			    void (*define)(struct vmod *m, __u8 code, __u64 dots));

#endif
