/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a menu offers: a list of items, or a range of numbers.
 */
#ifndef VFDCTL_PANEL_CHOICES_H
#define VFDCTL_PANEL_CHOICES_H

#include "../vfdctl.h"

/**
 * struct choices - a menu's choices, and which of them is selected
 * @items: The list, or %NULL for a range.
 * @count: How many items or numbers there are; at least 1.
 * @selected: The index of the selected one.
 * @first: A range's lowest number, in thousandths.
 * @step: The distance between its numbers, in thousandths.
 * @decimals: How many digits its numbers have after the point.
 */
struct choices {
	char **items;
	long long count, selected;
	long long first, step;
	int decimals;
};

/* Take the choices from the command line, a file or standard input. */
void choices_init(struct choices *choices, const struct args *args);
/* Move the selection. It stops at the ends, unless it is to @wrap round. */
void choices_move(struct choices *choices, int steps, bool wrap);
/* The item or number at @index, as it is printed. The next call may overwrite it. */
const char *choices_text(const struct choices *choices, long long index);

#endif
