/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Reading /proc and /sys, or the copy of them that --root names.
 */
#ifndef MONITOR_FILES_H
#define MONITOR_FILES_H

#include <stdbool.h>
#include <stdio.h>

void files_set_root(const char *folder);
bool files_are_a_copy(void);

bool file_exists(const char *folder, const char *name);
FILE *file_open(const char *folder, const char *name);
const char *file_text(const char *folder, const char *name);
bool file_number(const char *folder, const char *name, long *number);
void files_each(const char *folder, const char *pattern,
		void (*visit)(const char *path, void *data), void *data);

#endif
