/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the benchmark's sections share, on the host and in the guest. Each runs in
 * the folder for its results. Whatever cannot do its job ends the section.
 */
#ifndef BENCH_COMMON_H
#define BENCH_COMMON_H

#include <err.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* workloads.c */

/* The size that the workloads are written for */
#define COLUMNS		20
#define ROWS		2
#define FRAMES		100

#define MOST_ROWS	4

/* UTF-8, each row padded to the width, with LF between rows */
struct frame {
	char text[MOST_ROWS * (3 * COLUMNS + 1)];
};

struct workload {
	const char *name;
	struct frame frames[FRAMES];
};

#define WORKLOADS	6

/* clock, till, ticker, log, meter and pages, in that order */
const struct workload *workload(unsigned int index);
/* The same for another size of glass, in a buffer that the next call reuses */
const struct workload *workload_for(unsigned int index, unsigned int columns, unsigned int rows);
/* Begin a table with @title and a column for each workload. */
void workload_heads(const char *title);

/* report.c */

/* Add a cell to the table's last row. The first row is its head. */
__attribute__((format(gnu_printf, 1, 2))) void cell(const char *format, ...);
void end_row(void);
/* A whole row, with | between its cells */
__attribute__((format(gnu_printf, 1, 2))) void row(const char *format, ...);
/* Record a goal. Returns what to print after the figure, which is nothing if it is met. */
__attribute__((format(gnu_printf, 2, 3))) const char *goal(bool met, const char *format, ...);
/* The next cell starts another. */
void write_table(void);

#endif
