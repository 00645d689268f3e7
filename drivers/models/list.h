/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Every model, and the two halves of its compatible. Whoever needs a table of
 * them defines VFD_MODEL() as its entry, and includes this file.
 */
VFD_MODEL(vfd_20l203da2m, "samsung", "20l203da2m")
VFD_MODEL(vfd_20s207da4, "samsung", "20s207da4")
VFD_MODEL(vfd_20l203da13, "samsung", "20l203da13")
VFD_MODEL(vfd_20t202da1j, "samsung", "20t202da1j")
VFD_MODEL(vfd_12ss42da1, "samsung", "12ss42da1")
#undef VFD_MODEL
