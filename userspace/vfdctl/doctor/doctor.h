/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the parts of vfdctl doctor share.
 */
#ifndef VFDCTL_DOCTOR_H
#define VFDCTL_DOCTOR_H

#include <limits.h>

#include "private.h"
#include "../vfdctl.h"

#define TREE	"/sys/firmware/devicetree/base"
#define RELEASE	"/proc/sys/kernel/osrelease"

#define DISABLE_BT \
	"Put dtoverlay=disable-bt before the display's line in config.txt, and reboot."
#define USE_ATTACH \
	"For a USB adapter or a PC's port, run 'sudo vfdctl attach MODEL /dev/ttyUSB0'."

/* Before every path that is looked at: "", or --root. */
extern const char *root;
extern unsigned int problems;

/* report.c */
VFD_PRINTF(1, 2) void problem(const char *format, ...);
VFD_PRINTF(1, 2) void cure(const char *format, ...);
VFD_PRINTF(2, 3) bool resolve(char path[PATH_MAX], const char *format, ...);
bool find_line(const char *path, const char *pattern, char *found, size_t size);
void cure_console(const char *tty);
bool has_value(const char *node, const char *property, const char *start);
bool is_enabled(const char *node);
bool has_rival(const char *bus, const char *node, const char *pattern);

/* tree.c */
void check_tree(const glob_t *displays);

/* i2c.c */
bool check_i2c(const char *adapter, const char *node);
bool check_i2c_answer(const char *folder, const char *status);
void explain_no_i2c_dev(const char *device, int len);

/* pi.c */
void check_config(void);
bool explain_no_overlay(void);
bool check_mini_uart(const char *uart, const char *node);
bool check_word_size(void);
void check_pulls(const char *node);
void check_i2s(const char *node);

#endif
