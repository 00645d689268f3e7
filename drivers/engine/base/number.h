/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_ENGINE_NUMBER_H
#define VFD_ENGINE_NUMBER_H

#include "types.h"

#define VFD_NUMBER_MAX	999999999U

/*
 * Read decimal digits and move @text past them; false if there are none. Unlike
 * kstrtouint() this stops at whatever follows, and saturates, as a position
 * that is far too large still has to clamp.
 */
static inline bool vfd_take_number(const char **text, u32 *value)
{
	if (!isdigit((u8)**text))
		return false;

	for (*value = 0; isdigit((u8)**text); ++*text)
		*value = min(*value * 10ULL + (**text - '0'), VFD_NUMBER_MAX + 0ULL);
	return true;
}

/* Likewise for one number, or two with a hyphen between them, the lower first. */
static inline bool vfd_take_range(const char **text, u32 *first, u32 *last)
{
	if (!vfd_take_number(text, first))
		return false;

	*last = *first;
	if (**text != '-')
		return true;
	++*text;
	return vfd_take_number(text, last) && *first <= *last;
}

#endif
