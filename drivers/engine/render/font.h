/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The built-in font: a character's shape, and what can be shown in its place.
 * Any u32 is safe to pass.
 */
#ifndef VFD_ENGINE_FONT_H
#define VFD_ENGINE_FONT_H

#include "../base/charset.h"

u32 vfd_char_fold(u32 ch);
bool vfd_char_glyph(u32 ch, struct vfd_glyph *glyph);
u32 vfd_char_base(u32 ch);
u32 vfd_char_other_case(u32 ch);
char vfd_char_standin(u32 ch);

#endif
