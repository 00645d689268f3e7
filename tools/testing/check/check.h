/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Host tests in C. Link check.c, whose main() runs every TEST() and prints a
 * TAP line for each. The suite that calls the program prints the plan. With
 * $ONLY, just the tests whose names contain it are run.
 */
#ifndef CHECK_H
#define CHECK_H

#include <stdbool.h>

struct test {
	const char *name;
	void (*run)(void);
	struct test *next;
};

void add_test(struct test *test);

/* TEST(identifier, "what is true if it passes") { ... } */
#define TEST(id, text)								\
	static void run_##id(void);						\
	static void __attribute__((constructor)) add_##id(void)			\
	{									\
		static struct test test = { .name = text, .run = run_##id };	\
										\
		add_test(&test);						\
	}									\
	static void run_##id(void)

/* Fail the running test, which goes on. */
void fail_at(const char *file, int line, const char *format, ...);

#define expect(condition) \
	((condition) ? (void)0 : fail_at(__FILE__, __LINE__, "not %s", #condition))

/* The same in a loop, naming the character, code or seed at fault. */
#define check(subject, condition) \
	((condition) ? (void)0 : fail_at(__FILE__, __LINE__, "fails for %#lx", (long)(subject)))

#endif
