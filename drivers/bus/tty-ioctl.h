/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/*
 * The line discipline for a serial module on a tty with no firmware node.
 */
#ifndef VFD_TTY_IOCTL_H
#define VFD_TTY_IOCTL_H

#include <linux/ioctl.h>
#include <linux/types.h>

/* N_DEVELOPMENT, which is set aside for drivers outside the kernel's tree. */
#define N_VFD	29

/**
 * struct vfd_tty_attach - the argument of %VFD_TTY_ATTACH
 * @model: In: the module's name, in either letter case, ended by a NUL.
 * @number: Out: the N of /dev/vfdN.
 */
struct vfd_tty_attach {
	char model[28];
	__u32 number;
};

/*
 * Make the tty a display, until it is closed, hung up or given another line
 * discipline. Set its termios first: afterwards that fails with EBUSY. Setting
 * the discipline and this ioctl both need CAP_SYS_ADMIN. Fails with EINVAL if
 * there is no such serial module or it lacks the tty's speed or framing, and
 * with EBUSY if the tty is a display.
 */
#define VFD_TTY_ATTACH	_IOWR('v', 0xd0, struct vfd_tty_attach)

/*
 * Set the number of glyph slots of an ESC/POS display, which has none by default. Call
 * this before %VFD_TTY_ATTACH, which fails with EINVAL if the module cannot have that
 * many.
 */
#define VFD_TTY_SET_GLYPH_SLOTS	_IOW('v', 0xd1, __u32)

/* Set the display's label, which ends with a NUL. Call this before %VFD_TTY_ATTACH too. */
#define VFD_TTY_LABEL_SIZE	64
#define VFD_TTY_SET_LABEL	_IOW('v', 0xd2, char[VFD_TTY_LABEL_SIZE])

#endif
