/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the selftests share. A function that returns nothing ends the test as
 * failed if it cannot do its job. One that returns bool says why it is false.
 * One that returns an error gives 0 or a negative errno.
 */
#ifndef RIG_H
#define RIG_H

#include <stddef.h>

#include "rig/sim/guest.h"

#define PRINTF(text, args)	__attribute__((format(gnu_printf, text, args)))

/* Modules by size, each on one wiring. A tree may lack some: five.dts has no SIBLINGS. */
#define TWO_ROWS	"da2m-9600 da4-1200 da13-9600 t202-m68-4 ja-spi cu20025-8 escpos-9600"
#define ONE_ROW		"ss42-spi"
#define EACH_MODEL	TWO_ROWS " " ONE_ROW
#define SIBLINGS	"ja-spi s401-19200 cu16025-4 cu20025-8 cu20045-4 md8-spi sd16-spi " \
			"escpos-9600 lcd-i2c"
#define ANY_SIZE	EACH_MODEL " " SIBLINGS

#define CSI		"\033["
#define LCD		CSI "L"

/**
 * struct display - a virtual module and the device that drives it
 * @label: the socket's name, and the display's label
 * @device: the bus device in sysfs
 * @bus: "serial", "spi", "i2c" or "platform"
 * @driver: the name of the bus driver
 * @number: the N of /dev/vfdN, while it is bound
 * @dev: /dev/vfdN
 * @sys: /sys/class/vfd/vfdN
 * @shot: the socket as of the last look()
 * @glass: likewise
 */
struct display {
	char label[32];
	char device[128];
	const char *bus, *driver;
	int number;
	char dev[24];
	char sys[40];
	struct sim_snapshot shot;
	struct vmod_glass glass;
};

/* util.c */

PRINTF(1, 2) void fail(const char *format, ...);
PRINTF(1, 2) bool complain(const char *format, ...);	/* returns false */
PRINTF(2, 3) int file_write(const char *path, const char *format, ...);
/* In a buffer that the next call reuses, without the last newline; or NULL. */
PRINTF(1, 2) const char *file_read(const char *format, ...);
PRINTF(1, 2) bool exists(const char *format, ...);
PRINTF(1, 2) void shell(const char *format, ...);
void write_text(int fd, const char *text);
__u64 now_us(void);
void sleep_ms(unsigned int ms);
/* Until @ms after @start_us, a time from now_us(). */
void sleep_until(__u64 start_us, unsigned int ms);
/* Whether the kernel has charlcd, built in or as a module */
bool have_charlcd(void);
/* A seeded number below @limit. */
unsigned int pick(__u64 *seed, unsigned int limit);
/* The kernel's messages that hold @first and, after it, @second. */
unsigned int log_count(const char *first, const char *second);
/* /selftests/NAME.dtbo, from tools/testing/selftests/dts/NAME.dtso */
void overlay_apply(const char *name);
void overlay_remove(void);

/* display.c */

/* Every display in the device tree, bound or not; the array ends with NULL. */
struct display **display_list(void);
/* Those whose label fits one of @patterns, which are split by spaces */
bool display_matches(const struct display *d, const char *patterns);
struct display *display_find(const char *label);
void display_set_number(struct display *d, int number);	/* and its paths */
bool display_bound(struct display *d);
bool display_has(const struct display *d, const char *property);
int display_try_bind(struct display *d);
void display_bind(struct display *d);		/* and sync */
void display_unbind(struct display *d);		/* if it is bound */

int display_open(const struct display *d, int flags);	/* O_RDWR unless @flags say O_WRONLY */
void display_sync(const struct display *d);
/* As the shell's > and >>, then sync. */
void put(const struct display *d, const char *text);
void append(const struct display *d, const char *text);
void erase(const struct display *d);		/* as ": >" */
/* Write to /dev/lcd, then sync @d. */
void lcd_put(const struct display *d, const char *text);

int attr_try(const struct display *d, const char *name, const char *value);
PRINTF(3, 4) void attr_set(const struct display *d, const char *name,
			   const char *format, ...);	/* and sync */
const char *attr_get(const struct display *d, const char *name);
int attr_int(const struct display *d, const char *name);
bool attr_is(const struct display *d, const char *name, const char *value);
/* As attr_try(), for a file of the display's LED */
int led_try(const struct display *d, const char *name, const char *value);

/* glass.c. Only @label need be set, so these serve a socket with no display. */

/* A command for the socket; tools/rig/sim/debugfs.c lists them. */
PRINTF(2, 3) void sim(const struct display *d, const char *format, ...);
/* Bring @d->shot and @d->glass up to date. The checks below do that first. */
const struct vmod_glass *look(struct display *d);
const struct vmod_counters *counters(struct display *d);
bool faultless(struct display *d);
bool dark(struct display *d);
__u64 dots_of(__u32 ch);
/* Bytes that the driver has handed to the bus since the last "clear" */
unsigned int bytes_sent(struct display *d);

/* @rows is UTF-8, with LF between rows. Blanks at a row's end may be left out. */
bool shows(struct display *d, const char *rows);	/* on the dots */
bool shows_quietly(struct display *d, const char *rows);
bool reads(struct display *d, const char *rows);	/* from read() */
bool holds(struct display *d, const char *rows);	/* both */
/* Erase, put @text, and see that the display holds @rows. */
bool gives(struct display *d, const char *text, const char *rows);
/* As after probe: blank, steadily lit at full brightness, without cursor or marks */
bool is_fresh(struct display *d);
/* Look every millisecond, for at most @ms. */
bool shows_within(struct display *d, const char *rows, unsigned int ms);

/* facts.c */

/* What the datasheet says of a model */
struct facts {
	const char *model, *fonts;
	unsigned int columns, rows, slots;
	unsigned int levels[11];	/* the lit ones, rising, then 0 */
	bool marks, countries, backlit;
};

const struct facts *facts(struct display *d);
unsigned int brightest(struct display *d);

#endif
