/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the parts of vfdctl doctor share.
 */
#ifndef VFDCTL_DOCTOR_H
#define VFDCTL_DOCTOR_H

#include <fnmatch.h>
#include <ftw.h>
#include <limits.h>

#include "private.h"
#include "../vfdctl.h"

#define TREE	"/sys/firmware/devicetree/base"
#define RELEASE	"/proc/sys/kernel/osrelease"
#define I2C_DRIVER	"i2c/drivers/vfd-i2c"

#define DISABLE_BT \
	"Put dtoverlay=disable-bt before the display's line in config.txt, and reboot."
#define OTHER_WAYS \
	"For a USB adapter or a PC's port, run 'sudo vfdctl attach MODEL /dev/ttyUSB0',\n" \
	"         or on I2C write 'hd44780 0x27' to /sys/bus/i2c/devices/i2c-N/new_device.\n" \
	"         'vfdctl serve MODEL:DEVICE' needs no kernel module."

/* The prefix of every path that doctor reads: "", or the folder of --root. */
extern const char *root;
extern unsigned int problems;

#define problem(...)	(problems++, say("problem", __VA_ARGS__))
#define cure(...)	say("", __VA_ARGS__)

/* The path of a node within the device tree */
#define IN_TREE(node)	((strstr(node, TREE) ?: TREE) + strlen(TREE))

/* report.c */
VFD_PRINTF(2, 3) void say(const char *kind, const char *format, ...);
VFD_PRINTF(1, 2) glob_t find_files(const char *format, ...);
VFD_PRINTF(2, 3) bool resolve(char path[PATH_MAX], const char *format, ...);
bool find_line(const char *path, const char *pattern, char *found, size_t size);
void cure_console(const char *tty);
bool has_value(const char *node, const char *property, const char *start);
bool is_enabled(const char *node);
bool has_rival(const char *bus, const char *node, const char *pattern);

/* tree.c */
void check_tree(const glob_t *displays, bool found_other);
void check_driver(const char *folder, bool bus_is_faulty);

/* i2c.c */
bool check_i2c_answer(const char *folder, const char *status);
bool check_new_devices(void);
void explain_no_i2c_dev(const char *device);

/* pi.c */
void check_config(void);
bool explain_no_overlay(void);
bool check_mini_uart(const char *uart, const char *node);
bool check_word_size(void);

/* pins.c */
void check_pins(const char *node, const char *bus);
int check_input(const char *node, const struct stat *st, int type, struct FTW *place);

#endif
