/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What libvfd uses of a recent glibc. A wheel is also built on older ones, and on musl, which
 * Alpine and Home Assistant have. setup.py puts this file before each source.
 */
#ifndef WHEEL_LIBC_H
#define WHEEL_LIBC_H

#include <errno.h>
#include <fnmatch.h>
#include <string.h>
#include <unistd.h>

#ifndef __GLIBC__
#include <libgen.h>
#include <termios.h>

#define TEMP_FAILURE_RETRY(call) ({			\
	long result_;					\
							\
	do {						\
		result_ = (call);			\
	} while (result_ == -1 && errno == EINTR);	\
	result_;					\
})

/* An extended pattern then never matches, so a bus behind a multiplexer has no known clock. */
#define FNM_EXTMATCH	0

/* That header has the basename() of POSIX, which may change its argument. */
static inline char *last_component(const char *path)
{
	const char *slash = strrchr(path, '/');

	return (char *)(slash ? slash + 1 : path);
}

#define basename	last_component

/* Only glibc takes a speed as a plain number. These are all that the modules have. */
static inline int set_speed(struct termios *termios, unsigned int baud)
{
	static const speed_t speeds[][2] = {
		{ 300, B300 }, { 600, B600 }, { 1200, B1200 }, { 2400, B2400 }, { 4800, B4800 },
		{ 9600, B9600 }, { 19200, B19200 }, { 38400, B38400 }, { 57600, B57600 },
		{ 115200, B115200 },
	};

	for (size_t i = 0; i < sizeof(speeds) / sizeof(*speeds); i++) {
		if (speeds[i][0] == baud)
			return cfsetspeed(termios, speeds[i][1]);
	}
	errno = EINVAL;
	return -1;
}

#define cfsetspeed	set_speed
#endif

#if !defined(__GLIBC__) || (__GLIBC__ == 2 && __GLIBC_MINOR__ < 32)
/* It is only asked about the errors of a bus. */
static inline const char *strerrorname_np(int error)
{
	switch (error) {
	case ENXIO:
		return "ENXIO";
	case EREMOTEIO:
		return "EREMOTEIO";
	case ETIMEDOUT:
		return "ETIMEDOUT";
	default:
		return "EIO";
	}
}
#endif

#endif
