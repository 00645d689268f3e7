// SPDX-License-Identifier: GPL-2.0
/*
 * A menu's items or numbers, from its options.
 */

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../text/strings.h"
#include "choices.h"

#define DIGITS		"0123456789"
#define MAX_DIGITS	9
#define MAX_DECIMALS	3
#define UNIT		1000	/* 10 to the power of MAX_DECIMALS */

/*
 * Read a number such as -2.5 as thousandths, and raise @decimals to the digits that it has after
 * the point. Returns the text after the number, or %NULL if there is no number.
 */
static const char *scan_number(const char *text, long long *value, int *decimals)
{
	bool negative = *text == '-';
	long long weight = UNIT;
	size_t digits;
	int places = 0;

	text += negative || *text == '+';
	digits = strspn(text, DIGITS);
	if (!digits || digits > MAX_DIGITS)
		return NULL;

	*value = strtoll(text, NULL, 10) * UNIT;
	text += digits;
	if (*text == '.') {
		for (text++; isdigit((unsigned char)*text) && places < MAX_DECIMALS; places++) {
			weight /= 10;
			*value += (*text++ - '0') * weight;
		}
	}
	if (negative)
		*value = -*value;
	if (places > *decimals)
		*decimals = places;
	return text;
}

/* A --selected that is between two steps starts at the nearer one. */
static void select_number(struct choices *choices, const char *text, long long last)
{
	long long value;
	const char *end = scan_number(text, &value, &(int){ 0 });

	if (!end || *end || value < choices->first || value > last)
		fail(STATUS_USAGE, "--selected cannot be '%s'; it takes a number within --range",
		     text);

	choices->selected = (value - choices->first + choices->step / 2) / choices->step;
	if (choices->selected == choices->count)
		choices->selected--;
}

static void init_range(struct choices *choices, const char *range, const char *selected)
{
	const char *at = scan_number(range, &choices->first, &choices->decimals);
	long long last = 0;

	choices->step = UNIT;
	at = at && *at == ':' ? scan_number(at + 1, &last, &choices->decimals) : NULL;
	if (at && *at == ':')
		at = scan_number(at + 1, &choices->step, &choices->decimals);
	if (!at || *at)
		fail(STATUS_USAGE, "--range cannot be '%s'; it takes MIN:MAX or MIN:MAX:STEP, %s",
		     range, "each of up to 9 digits and 3 decimals");
	if (last < choices->first || choices->step <= 0)
		fail(STATUS_USAGE, "--range cannot be '%s'; %s", range,
		     "MAX must not be below MIN, and STEP must be above 0");

	choices->count = (last - choices->first) / choices->step + 1;
	if (*selected)
		select_number(choices, selected, last);
}

/* Each line is an item. Blank lines, and blanks at a line's end, are dropped. */
static void read_items(struct choices *choices, const char *path)
{
	static char *text;
	struct text file = read_file(path);
	char *rest, *line, *end;

	text = must_have(strndup(file.bytes, file.len));
	free(file.bytes);

	/* An item and its line end take two bytes at least. */
	choices->items = must_have(calloc(file.len / 2 + 1, sizeof(char *)));
	for (rest = text; (line = strsep(&rest, "\r\n"));) {
		for (end = strchr(line, '\0'); end > line && isblank((unsigned char)end[-1]); end--)
			end[-1] = '\0';
		if (*line)
			choices->items[choices->count++] = line;
	}
	if (!choices->count)
		fail(STATUS_USAGE, "%s has no items", strcmp(path, "-") ? path : "the input");
}

/* An item that is spelt so comes before the item at that position. */
static void select_item(struct choices *choices, const char *text)
{
	long long i;

	for (i = 0; i < choices->count; i++) {
		if (!strcmp(choices->items[i], text)) {
			choices->selected = i;
			return;
		}
	}

	i = text[strspn(text, DIGITS)] ? 0 : strtoll(text, NULL, 10);
	if (i < 1 || i > choices->count)
		fail(STATUS_USAGE,
		     "--selected cannot be '%s'; it takes an item, or a position from 1 to %lld",
		     text, choices->count);
	choices->selected = i - 1;
}

void choices_init(struct choices *choices, const struct args *args)
{
	const char *selected = args->selected ?: "";

	if (!!args->count + !!args->file + !!args->range > 1)
		fail(STATUS_USAGE, "give only one of items, --file and --range");

	if (args->range) {
		init_range(choices, args->range, selected);
		return;
	}

	if (args->count) {
		choices->items = args->words;
		choices->count = args->count;
	} else if (args->file || !isatty(STDIN_FILENO)) {
		read_items(choices, args->file ?: "-");
	} else {
		fail(STATUS_USAGE, "menu takes items, --file or --range; see 'vfdctl menu --help'");
	}
	if (*selected)
		select_item(choices, selected);
}

void choices_move(struct choices *choices, int steps, bool wrap)
{
	long long index = choices->selected + steps;

	if (wrap)
		index = (index % choices->count + choices->count) % choices->count;
	else if (index >= choices->count)
		index = choices->count - 1;
	choices->selected = index < 0 ? 0 : index;
}

const char *choices_text(const struct choices *choices, long long index)
{
	static char number[32];

	if (choices->items)
		return choices->items[index];

	snprintf(number, sizeof(number), "%.*f", choices->decimals,
		 (double)(choices->first + index * choices->step) / UNIT);
	return number;
}
