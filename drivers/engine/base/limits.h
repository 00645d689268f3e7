/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The limits that users can see. libvfd's vfd.h repeats those that programs
 * need, under the same names, so the compiler refuses a difference.
 */

#ifndef VFD_ENGINE_LIMITS_H
#define VFD_ENGINE_LIMITS_H

/* These bound the width of numbers and masks. No memory is set aside by them. */
#define VFD_MAX_COLUMNS		40
#define VFD_MAX_ROWS		4

#define VFD_GLYPH_COLUMNS	5
#define VFD_GLYPH_ROWS		7	/* on every glass, and in the font */
#define VFD_GLYPH_MAX_ROWS	8	/* with &vfd_model.eighth_row */

#endif
