/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The command sets, and what their encoders share.
 */
#ifndef VFD_PROTOCOLS_PROTOCOLS_H
#define VFD_PROTOCOLS_PROTOCOLS_H

#include "../engine/base/model.h"

/*
 * The wait after a reset whose datasheet gives no time. A driver for the 20S204DA2 waits
 * this long.
 */
#define VFD_GUESSED_RESET_US	10000

extern const struct vfd_protocol vfd_protocol_cuu;
extern const struct vfd_protocol vfd_protocol_escpos;
extern const struct vfd_protocol vfd_protocol_escpos_samsung;
extern const struct vfd_protocol vfd_protocol_lcd;
extern const struct vfd_protocol vfd_protocol_lcd_halves;
extern const struct vfd_protocol vfd_protocol_m202;
extern const struct vfd_protocol vfd_protocol_md06;
extern const struct vfd_protocol vfd_protocol_pt6302;
extern const struct vfd_protocol vfd_protocol_s207;
extern const struct vfd_protocol vfd_protocol_s401;
extern const struct vfd_protocol vfd_protocol_upd16314;

static inline void vfd_lose_position(struct vfd_registers *regs)
{
	regs->cell = VFD_UNKNOWN;
}

static inline bool vfd_may_be_dark(const struct vfd_registers *regs)
{
	return !regs->level || regs->level == VFD_UNKNOWN;
}

#endif
