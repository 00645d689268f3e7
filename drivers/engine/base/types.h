/* SPDX-License-Identifier: GPL-2.0 */
/*
 * All that the engine and the models take from their surroundings. In the
 * kernel that is the kernel's own; elsewhere, the same names over libc.
 */
#ifndef VFD_ENGINE_TYPES_H
#define VFD_ENGINE_TYPES_H

#ifdef __KERNEL__

#include <linux/bitops.h>
#include <linux/bsearch.h>
#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/types.h>
#include <linux/version.h>

/* hex_to_bin() was in kernel.h. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 4, 0)
#include <linux/hex.h>
#endif

#else

#include <assert.h>
#include <ctype.h>
#include <errno.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include <linux/const.h>
#include <linux/types.h>

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;

#define U8_MAX			UINT8_MAX
#define U16_MAX			UINT16_MAX
#define U64_MAX			UINT64_MAX

#define BIT(n)			(1UL << (n))
#define BIT_ULL(n)		(1ULL << (n))
#define GENMASK(high, low)	((2UL << (high)) - BIT(low))
#define GENMASK_ULL(high, low)	((2ULL << (high)) - BIT_ULL(low))
#define ALIGN(n, to)		__ALIGN_KERNEL(n, to)
#define DIV_ROUND_UP(n, d)	__KERNEL_DIV_ROUND_UP(n, d)
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define container_of(ptr, type, member) \
	((type *)((char *)(ptr) - offsetof(type, member)))

#define min(a, b) ({ typeof(a) __a = (a); typeof(b) __b = (b); __a < __b ? __a : __b; })
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define max(a, b) ({ typeof(a) __c = (a); typeof(b) __d = (b); __c > __d ? __c : __d; })
#define clamp(value, low, high)	min(max(value, low), high)

#define __packed		__attribute__((__packed__))
#define noinline		__attribute__((__noinline__))
#define fallthrough		__attribute__((__fallthrough__))
#define EXPORT_SYMBOL_GPL(symbol)

static inline __attribute__((__format__(printf, 3, 4)))
int scnprintf(char *buf, size_t size, const char *format, ...)
{
	va_list args;
	int len;

	va_start(args, format);
	len = vsnprintf(buf, size, format, args);
	va_end(args);

	return size ? min(len, (int)size - 1) : 0;
}

static inline int hex_to_bin(unsigned char ch)
{
	if (!isxdigit(ch))
		return -1;
	return isdigit(ch) ? ch - '0' : tolower(ch) - 'a' + 10;
}

#endif

#endif
