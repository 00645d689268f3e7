/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What reading a text needs to know of characters. Any u32 is safe to pass.
 */
#ifndef VFD_ENGINE_UNICODE_H
#define VFD_ENGINE_UNICODE_H

#include "../base/types.h"

bool vfd_char_is_zero_width(u32 ch);
bool vfd_char_is_pictograph(u32 ch);
u32 vfd_char_compose(u32 base, u32 mark);
u32 vfd_char_from_cp1252(u8 byte);
u32 vfd_char_from_hd44780(u8 code);

#endif
