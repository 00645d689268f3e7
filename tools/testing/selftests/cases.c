// SPDX-License-Identifier: GPL-2.0
/* Every case of cases.txt and screens.txt, run by a real shell, on every wiring. */
#include "lib/fixture.h"

#define MAX_CASES	150
#define TEXT_SIZE	400

static struct text_case {
	unsigned int columns, rows;
	char name[80], script[TEXT_SIZE], wanted[TEXT_SIZE];
} cases[MAX_CASES + 1];

static void add_line(char text[TEXT_SIZE], const char *line)
{
	if (strlen(text) + strlen(line) >= TEXT_SIZE)
		fail("a case is too long at: %s", line);
	strcat(text, line);
}

static void __attribute__((constructor)) read_cases(void)
{
	FILE *file = popen("cd /selftests && cat cases.txt screens.txt", "r");
	struct text_case *next = cases, *c = NULL;
	char line[256];

	if (!file)
		fail("cat: %m");
	while (fgets(line, sizeof(line), file)) {
		if (next < cases + MAX_CASES &&
		    sscanf(line, "= %ux%u %79[^\n]", &next->columns, &next->rows, next->name) == 3)
			c = next++;
		else if (c && *line == '$')
			add_line(c->script, line + 1);
		else if (c && *line == '|')
			add_line(c->wanted, line + 1);
		else if (*line != '#' && *line != '\n')
			fail("a case has a line that makes no sense: %s", line);
	}
	if (pclose(file))
		fail("a file of cases is missing");
}

/* Each case has a new module, under the datasheets' @readings. */
static bool cases_hold(struct display *d, unsigned int readings)
{
	const struct facts *model = facts(d);
	unsigned int tried = 0;
	bool good = true;

	for (const struct text_case *c = cases; c->columns; c++) {
		if (c->columns != model->columns || c->rows != model->rows)
			continue;
		display_unbind(d);
		good &= faultless(d);
		sim(d, "readings %u", readings);
		display_bind(d);

		shell("set -e; V=%s S=%s; w() { printf \"$@\" > $V; }\n%s", d->dev, d->sys,
		      c->script);
		display_sync(d);
		if (!holds(d, c->wanted))
			good = complain("That was the case \"%s\".", c->name);
		tried++;
	}
	return tried ? good : complain("no case is for this size");
}

DISPLAYS(wirings, "*");

DISPLAY_TEST(wirings, cases)
{
	EXPECT_TRUE(cases_hold(d, VMOD_ALL_READINGS));
}

DISPLAYS(models, TWO_ROWS " t202-m68-4-read s401-19200 cu20045-4 md8-spi");

DISPLAY_TEST(models, cases_under_the_other_readings)
{
	EXPECT_TRUE(cases_hold(d, 0));
}

TEST_HARNESS_MAIN
