/* SPDX-License-Identifier: GPL-2.0 */
/*
 * UTF-8 a byte at a time, with Windows-1252 for whatever is not UTF-8. The
 * kernel's utf8_to_utf32() needs the whole sequence at once, and CONFIG_NLS.
 */
#ifndef VFD_ENGINE_UTF8_H
#define VFD_ENGINE_UTF8_H

#include "../base/types.h"

#define VFD_UTF8_MAX		4

/* The start of a sequence whose end has not come yet. */
struct vfd_utf8 {
	u8 bytes[VFD_UTF8_MAX];
	unsigned int len;
};

unsigned int vfd_utf8_decode(struct vfd_utf8 *utf8, u8 byte, u32 chars[VFD_UTF8_MAX]);
unsigned int vfd_utf8_flush(struct vfd_utf8 *utf8, u32 chars[VFD_UTF8_MAX]);
unsigned int vfd_utf8_encode(u32 ch, char *buf);

#endif
