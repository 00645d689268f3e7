// SPDX-License-Identifier: GPL-2.0
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "check.h"

#define MAX_COMPLAINTS	10

static struct test *tests, **last = &tests;
static unsigned int complaints;

void add_test(struct test *test)
{
	*last = test;
	last = &test->next;
}

void fail_at(const char *file, int line, const char *format, ...)
{
	va_list args;

	if (complaints++ >= MAX_COMPLAINTS)
		return;

	printf("# %s:%d: ", file, line);
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	putchar('\n');
}

int main(void)
{
	unsigned int number = 0;
	bool passed = true;

	/* A sanitizer's abort must not lose the lines before it. */
	setlinebuf(stdout);
	for (const struct test *test = tests; test; test = test->next) {
		if (!strstr(test->name, getenv("ONLY") ?: ""))
			continue;

		complaints = 0;
		test->run();
		printf("%s %u %s\n", complaints ? "not ok" : "ok", ++number, test->name);
		passed &= !complaints;
	}
	return !passed;
}
