/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Every model, with the vendor and the part of its compatible. To make a table of the
 * models, define VFD_MODEL() as one entry and include this file.
 */
VFD_MODEL(vfd_20l203da2m, "samsung", "20l203da2m")
VFD_MODEL(vfd_20s207da4, "samsung", "20s207da4")
VFD_MODEL(vfd_20l203da13, "samsung", "20l203da13")
VFD_MODEL(vfd_20t202da1j, "samsung", "20t202da1j")
VFD_MODEL(vfd_12ss42da1, "samsung", "12ss42da1")
VFD_MODEL(vfd_20t202da2ja, "samsung", "20t202da2ja")
VFD_MODEL(vfd_20s401da1, "samsung", "20s401da1")
VFD_MODEL(vfd_cu16025, "noritake", "cu16025")
VFD_MODEL(vfd_cu20025, "noritake", "cu20025")
VFD_MODEL(vfd_cu20045, "noritake", "cu20045")
VFD_MODEL(vfd_8_md_06inkm, "futaba", "8-md-06inkm")
VFD_MODEL(vfd_16_sd_13gink, "futaba", "16-sd-13gink")
VFD_MODEL(vfd_escpos, "epson", "escpos-display")
VFD_MODEL(vfd_hd44780, "hit", "hd44780u")
#undef VFD_MODEL
