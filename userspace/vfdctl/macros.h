/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The kernel's names for a few common things. The engine's types.h has the same, so a
 * file that needs the engine includes that first, and these are then left out.
 */
#ifndef VFDCTL_MACROS_H
#define VFDCTL_MACROS_H

#ifndef VFD_ENGINE_TYPES_H

#include <linux/const.h>
#include <linux/types.h>

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;

#define BIT(n)			(1UL << (n))
#define GENMASK(high, low)	((2UL << (high)) - BIT(low))
#define DIV_ROUND_UP(n, d)	__KERNEL_DIV_ROUND_UP(n, d)
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define container_of(ptr, type, member) \
	((type *)((char *)(ptr) - offsetof(type, member)))

#define min(a, b) ({ typeof(a) __a = (a); typeof(b) __b = (b); __a < __b ? __a : __b; })
#define max(a, b) ({ typeof(a) __c = (a); typeof(b) __d = (b); __c > __d ? __c : __d; })
#define clamp(value, low, high)	min(max(value, low), high)

#endif

#define VFD_PRINTF(string, first)	__attribute__((__format__(__printf__, string, first)))

#endif
