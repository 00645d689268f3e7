/* SPDX-License-Identifier: GPL-2.0 */
/*
 * vfdctl-owned: vfdctl, but MODEL:/dev/null is a virtual module, with an owner
 * who looks at it. $TRAITS lists what is special about the module:
 *
 *   readings=MASK	as in enum vmod_reading
 *   reversed, unplugged
 *   glass=CxR, one-run, a02	an LCD is so, whatever its name says
 *   inverted-light
 *   stuck-line		bit 0 of every lower-case letter arrives as a 1
 *   scripted		there is no owner: the answers are on standard input
 *   swapped-rows, dead-dot, no-dimming, no-cursor, no-marks, no-glyphs, other-rom
 *
 * At the end, the module's faults and glyphs are counted on standard error.
 */
#ifndef VFD_OWNER_H
#define VFD_OWNER_H

#include "virtual/vmod.h"

/* module.c */
bool module_is(const char *word);
void look(struct vmod_glass *glass);

/* owner.c. It answers in place of standard input. */
void start_owner(void);

#endif
