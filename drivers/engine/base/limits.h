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

#define VFD_PAGES		8U
#define VFD_ALERTS		4U
#define VFD_USER_GLYPHS		16
#define VFD_MAX_ROW_CHARS	256	/* in a line that scrolls */
#define VFD_SCROLLING_FIELDS	4	/* on one screen */
#define VFD_MAX_LEASES		255	/* texts with a time or a tie, on all screens together */

#define VFD_MAX_POPUP_MS	(60 * 60 * 1000U)
#define VFD_MAX_TEXT_MS		(7 * 24 * VFD_MAX_POPUP_MS)

#endif
