/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The fewest bytes that take a virtual module to a screen, by trying them all.
 * It knows the datasheets' commands, and nothing of the planner.
 */
#ifndef SEARCH_H
#define SEARCH_H

#include "../../../userspace/virtual/vmod.h"

/* The same module under opposite readings of its datasheet. */
#define READINGS	2

/*
 * @screen has an ASCII character for each cell. Returns the least count below
 * @limit and puts its bytes, in hex, in @path; or returns @limit.
 */
unsigned int fewest_bytes(const struct vmod *modules[READINGS], const char *screen,
			  unsigned int limit, char path[256]);

#endif
