/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the parts of vfdctl doctor share.
 */
#ifndef VFDCTL_DOCTOR_H
#define VFDCTL_DOCTOR_H

#include <limits.h>

#include "vfdctl.h"

/* Before every path that is looked at: "", or --root. */
extern const char *root;

/* doctor.c */
VFD_PRINTF(1, 2) void problem(const char *format, ...);
VFD_PRINTF(1, 2) void cure(const char *format, ...);
VFD_PRINTF(2, 3) bool resolve(char path[PATH_MAX], const char *format, ...);
bool find_line(const char *path, const char *pattern, char *found, size_t size);
void cure_console(const char *tty);

/* doctor-tree.c. Returns how many displays the device tree has. */
unsigned int check_tree(const glob_t *displays);
void explain_no_node(void);

#endif
