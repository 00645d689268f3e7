// SPDX-License-Identifier: GPL-2.0
/*
 * The numbers that bar and bars draw.
 */

#include <math.h>

#include "strings.h"

/* A number, or with % a share of @whole. Returns what is wrong with it, or %NULL. */
const char *parse_value(const char *what, const char *text, double whole, double *value)
{
	static char problem[512];
	char *end;
	bool found;

	*value = strtod(text, &end);
	found = end > text;
	end += strspn(end, " \t");
	if (*end == '%' && whole) {
		*value *= whole / 100;
		end++;
	}
	if (found && !end[strspn(end, " \t\r")] && isfinite(*value))
		return NULL;

	snprintf(problem, sizeof(problem),
		 "%s cannot be '%s'; it takes a number such as 42 or 0.5%s", what,
		 printable(text_of(text)), whole ? ", or 42%" : "");
	return problem;
}
