/* SPDX-License-Identifier: GPL-2.0 */
/* The module under test, and short ways to talk to it and look at it. */
#ifndef VMOD_TEST_BENCH_H
#define VMOD_TEST_BENCH_H

#include <stdio.h>
#include <string.h>

#include "../check/check.h"
#include "../../../userspace/virtual/vmod.h"

#define US	1000ULL
#define MS	1000000ULL

#define COUNT(array)	(sizeof(array) / sizeof(*(array)))

extern struct vmod m;

/*
 * start(MODEL, .field = value...) makes a new module. Unless a wiring is given,
 * it has the first that the model allows.
 */
#define start(name, ...) start_with((struct vmod_config){ .model = VMOD_##name, __VA_ARGS__ })

void start_with(struct vmod_config config);

/*
 * Send a script, untimed: bytes in hex, and 'text'. On an M68 or i80 port, text and
 * bytes after a + are data, and others are instructions; with four lines each
 * is one strobe. On a 3-wire port a script is a packet, and ; starts another.
 */
#define send(script) send_script(script)

void send_script(const char *script);

/*
 * The glass must show @text, in which | ends a row and missing cells are blank.
 * There must have been no fault.
 */
#define shows(text) shows_at(__FILE__, __LINE__, text)

void shows_at(const char *file, int line, const char *text);

/* Send a script, then check the glass and the write position. */
#define after(script, text, cell) \
	(send(script), shows(text), expect(glass()->cursor_cell == (cell)))

/* There must have been just one fault, of this kind. It is then forgotten. */
#define faulted(kind) faulted_at(__FILE__, __LINE__, VMOD_FAULT_##kind, "")

/* Likewise a timing fault whose text has these words. */
#define too_short(words) faulted_at(__FILE__, __LINE__, VMOD_FAULT_TIMING, words)

void faulted_at(const char *file, int line, enum vmod_fault_kind kind, const char *words);

/* A script that gives one fault and leaves the state as it was. */
#define ignored(script, kind) ignored_at(__FILE__, __LINE__, script, VMOD_FAULT_##kind)

void ignored_at(const char *file, int line, const char *script, enum vmod_fault_kind kind);

/* A new look at the glass, good until the next. */
const struct vmod_glass *glass(void);

/* Has @cell these 35 dots, written as # and . with spaces between the rows? */
bool has_dots(unsigned int cell, const char *picture);

/* Timed input, @ns after the last. */
void drive(__u64 ns, __u32 pins, __u32 levels);
__u32 sense(__u64 ns, __u32 pins);

#endif
