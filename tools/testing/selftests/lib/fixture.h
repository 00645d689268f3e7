/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Runs a test on many displays, each as a variant of a kselftest fixture:
 *
 *	DISPLAYS(serial, "da2m-9600 da13-*");
 *
 *	DISPLAY_TEST(serial, hello)
 *	{
 *		put(d, "hello\n");
 *		EXPECT_TRUE(holds(d, "hello"));
 *	}
 *
 * A test gets a new module with a freshly bound display, and fails if the
 * module has counted a fault by the time that it is unbound again. The others
 * are unbound meanwhile, so that skipping guest time costs the host nothing.
 *
 * tools/testing/suites/selftests boots a guest for each program. A line " * Boot: ..."
 * in the program's first comment gives more options for tools/rig/vm/run.
 */
#ifndef FIXTURE_H
#define FIXTURE_H

#include <kselftest_harness.h>

#include "rig.h"

#ifndef EVERY_DISPLAY
#define EVERY_DISPLAY		false
#endif

/* In guest time, which passes quickly while the guest is idle */
#define DISPLAY_TIMEOUT_S	3600

/* The priority of a constructor that must run before displays are listed and unbound */
#define BEFORE_DISPLAYS		1000

/*
 * With ONE_DISPLAY in the environment a fixture gets just one of its displays,
 * unless the program sets EVERY_DISPLAY. Which one varies with the fixture.
 */
static inline const char *displays_to_run(const char *fixture, const char *patterns)
{
	const char *labels[128];
	unsigned int count = 0;
	__u64 seed = 0;

	if (!getenv("ONE_DISPLAY") || EVERY_DISPLAY)
		return patterns;

	for (struct display **d = display_list(); *d; d++)
		if (display_matches(*d, patterns))
			labels[count++] = (*d)->label;
	for (const char *letter = program_invocation_short_name; *letter; letter++)
		seed = 31 * seed + *letter;
	while (*fixture)
		seed = 31 * seed + *fixture++;
	return count ? labels[pick(&seed, count)] : patterns;
}

static inline void add_displays(struct __fixture_metadata *fixture, const char *patterns)
{
	const char *only = getenv("ONLY_FIXTURE");

	/* For a tree that is made for one fixture */
	if (only && strcmp(only, fixture->name)) {
		fixture->tests = NULL;
		return;
	}

	patterns = displays_to_run(fixture->name, patterns);
	for (struct display **d = display_list(); *d; d++) {
		struct __fixture_variant_metadata *variant;

		display_unbind(*d);
		if (!display_matches(*d, patterns))
			continue;
		variant = calloc(1, sizeof(*variant));
		variant->name = (*d)->label;
		variant->data = d;
		__register_fixture_variant(fixture, variant);
	}
	if (!fixture->variant)
		fail("no display is called %s", patterns);
}

/* Where @applies is false, as on a kernel without LEDs, each test is reported as skipped. */
#define DISPLAYS_IF(type, patterns, applies)					\
	FIXTURE(type) {};							\
	FIXTURE_VARIANT(type) { struct display *d; };				\
	FIXTURE_SETUP(type)							\
	{									\
		if (!(applies))							\
			SKIP(return, "it needs %s", #applies);			\
		display_unbind(variant->d);					\
		sim(variant->d, "readings %d", VMOD_ALL_READINGS);		\
		sim(variant->d, "clear");					\
		display_bind(variant->d);					\
	}									\
	FIXTURE_TEARDOWN(type)							\
	{									\
		display_unbind(variant->d);					\
		EXPECT_TRUE(faultless(variant->d));				\
	}									\
	static void __attribute__((constructor)) type##_add_displays(void)	\
	{									\
		add_displays(&_##type##_fixture_object, patterns);		\
	}

#define DISPLAYS(type, patterns)	DISPLAYS_IF(type, patterns, true)

#define DISPLAY_TEST(fixture, name)						\
	static void fixture##_##name##_on(struct __test_metadata *_metadata,	\
					  struct display *d);			\
	TEST_F_TIMEOUT(fixture, name, DISPLAY_TIMEOUT_S)			\
	{									\
		fixture##_##name##_on(_metadata, variant->d);			\
	}									\
	static void fixture##_##name##_on(struct __test_metadata *_metadata,	\
					  struct display *d)

/* The errno of a call that should have returned -1, or 0 if it did not. */
#define ERRNO_OF(call)	((call) == -1 ? errno : 0)

#endif
