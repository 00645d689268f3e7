/* SPDX-License-Identifier: GPL-2.0 */
/* What the sections that run in a guest share. */
#ifndef BENCH_H
#define BENCH_H

#include "bench/common/common.h"
#include "testing/selftests/lib/rig.h"

#define COUNT(array)	(sizeof(array) / sizeof(*(array)))

#define NS_PER_US	1000
#define NS_PER_MS	1000000
#define NS_PER_S	1000000000

/* frames.c */

/* The glass must show @text, and the module must have counted no fault. */
void must_show(struct display *d, const char *text);
/* A copy of a module, or one that is in no socket, must show @text, which is ASCII. */
void module_must_show(const struct vmod *m, const char *who, const char *text);
/* As the shell's >, without waiting for the glass */
void replace(const char *device, const char *text);
/* On displays whose refresh_ms is 0, one that is too late to wait for the text to rest */
void start_refresh(struct display **displays, unsigned int count, int refresh_ms);
/* Add a cell that names the module. */
void display_head(struct display *d);

/* meters.c */

__u64 now_ns(void);
void sleep_until_ns(__u64 when_ns);
/* For how long the guest's only CPU has not been idle */
__u64 busy_ns(void);
/* All the guest's free memory, to the page */
long free_bytes(void);

/* The files of probe/vfd-probe.c, which the first call loads */
PRINTF(2, 3) void probe_write(const char *name, const char *format, ...);
__u64 probe_read(const char *name);

/* hd44780.c */

/* Load the kernel's own driver, as /dev/lcd. Returns its socket. */
struct display *hd44780_start(void);

/* lcdd.c */

/* What Debian's LCDd sends for @w, from its second frame on. Each frame is checked. */
unsigned int lcdproc_bytes(const struct workload *w);

#endif
