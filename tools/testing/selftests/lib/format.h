/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FORMAT_H
#define FORMAT_H

#include <stdarg.h>
#include <stdio.h>

/* Print a variadic function's "format" and the arguments after it into the array @text. */
#define FORMAT(text)						\
	do {							\
		va_list args;					\
								\
		va_start(args, format);				\
		vsnprintf(text, sizeof(text), format, args);	\
		va_end(args);					\
	} while (0)

#endif
