/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Removing a program's files after a kill -9 or a crash, which atexit() cannot do.
 */
#ifndef VFDCTL_CLEANER_H
#define VFDCTL_CLEANER_H

/*
 * Have another process call @clean if this one ends without exit(). That process
 * has the memory and the descriptors of this moment. A program may call this once.
 */
void start_cleaner(void (*clean)(void));

#endif
