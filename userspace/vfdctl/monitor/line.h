/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The items that the user chooses, and the lines that they give.
 */
#ifndef MONITOR_LINE_H
#define MONITOR_LINE_H

#include "machine.h"

#define MOST_FORMS	3
#define TEXT_SIZE	256

/* An IPv6 address has eight numbers, and blank lines may keep it on one page. */
#define MOST_ADDRESS_LINES	16

/* The same thing said in several ways, the longest first */
struct forms {
	char texts[MOST_FORMS][TEXT_SIZE];
	unsigned int count;
};

enum line_kind {
	LINE_PLAIN,	/* a value that is too long scrolls */
	LINE_GAUGE,	/* it has a bar, where there is room */
	LINE_HEAT,	/* the same, but it may join the processor's line above it */
	LINE_ADDRESS,	/* a value that is too long is broken into rows, between its numbers */
};

/**
 * struct line - one fact, before it is fitted to a display
 * @kind: How it may be laid out.
 * @labels: What the fact is. A label gives way to the value.
 * @values: The fact.
 * @percent: The length of a gauge's bar.
 * @keeps_label: The value means nothing without the label, which scrolls rather than go.
 */
struct line {
	enum line_kind kind;
	struct forms labels, values;
	unsigned int percent;
	bool keeps_label;
};

/**
 * struct lines - all that the pages are to show
 * @each: The lines, in the order of the items. Only "cpu" and "net" give more than one.
 * @count: Their number.
 */
struct lines {
	struct line each[MOST_ITEMS + 1 + MOST_ADDRESS_LINES];
	unsigned int count;
};

/* forms.c */

__attribute__((format(printf, 2, 3))) void forms_add(struct forms *forms, const char *format, ...);
void forms_add_sizes(struct forms *forms, uint64_t used, uint64_t size);
void mask_controls(char *text);

/* items.c */

struct item {
	const struct item_type *type;
	const struct disk *disk;
};

struct items {
	struct item each[MOST_ITEMS];
	unsigned int count;
};

void items_parse(struct items *items, struct machine *machine, char *const *words, int count);
void items_describe(const struct items *items, struct machine *machine, struct lines *lines);

#endif
