/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The modules' character tables. roms.txt has their contents and sources.
 */
#ifndef VFD_MODELS_ROMS_H
#define VFD_MODELS_ROMS_H

#include "../engine/base/charset.h"

/* The 20S207DA4's, the 20L203DA2M's, and the one that both have. */
extern const struct vfd_rom vfd_rom_20s207_european;
extern const struct vfd_rom vfd_rom_ascii_european;
extern const struct vfd_rom vfd_rom_katakana;

/* The 20L203DA13's code pages, under its national set "usa". */
extern const struct vfd_rom vfd_rom_cp437;
extern const struct vfd_rom vfd_rom_cp850;
extern const struct vfd_rom vfd_rom_cp866;
extern const struct vfd_rom vfd_rom_cp737;
extern const struct vfd_rom vfd_rom_cp862;
extern const struct vfd_rom vfd_rom_cp10;
extern const struct vfd_rom vfd_rom_cp864;
extern const struct vfd_rom vfd_rom_cp852;

extern const struct vfd_rom vfd_rom_20t202;
extern const struct vfd_rom vfd_rom_12ss42;

#endif
