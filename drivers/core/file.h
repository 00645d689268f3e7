/* SPDX-License-Identifier: GPL-2.0 */
#ifndef VFD_CORE_FILE_H
#define VFD_CORE_FILE_H

#include <linux/fs.h>

extern const struct file_operations vfd_fops;

#endif
