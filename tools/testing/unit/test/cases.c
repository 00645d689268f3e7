// SPDX-License-Identifier: GPL-2.0
/*
 * cases.txt and screens.txt, which the kselftests also run, as ../cases turns them into C.
 */
#include "common.h"

enum kind { START, REPLACE, APPEND, STORE, WAIT, WANT };

#define CASE(columns, rows, name) { START, name, NULL, (columns) * (rows) },
#define STEP(kind, bytes)	{ kind, NULL, bytes, sizeof(bytes) - 1 },
#define SETTING(name, value)	{ STORE, name, value },
#define SLEEP(seconds)		{ WAIT, NULL, NULL, seconds },
#define ROW(text)		{ WANT, NULL, text },

static const struct step {
	enum kind kind;
	const char *name;
	const char *bytes;
	size_t len;
} steps[] = {
#include "cases.h"
	{ START },
};

static void run_case(const struct step *step, bool whole)
{
	const char *name = step->name;
	char rows[256] = "";
	size_t len = 0;

	while ((++step)->kind != START) {
		if (step->kind == WANT)
			len += sprintf(rows + len, "%s|", step->bytes);
		else if (step->kind == STORE)
			set(step->name, step->bytes);
		else if (step->kind == WAIT)
			run(step->len * 1000);
		else if (whole && step->len)
			expect(!rig_send(&rig, step->kind == REPLACE, step->bytes, step->len));
		else
			trickle(step->kind == REPLACE, step->bytes, step->len);
	}

	while (len && rows[len - 1] == '|')
		rows[--len] = '\0';
	holds_at(name, 0, rows);

	for (unsigned int cell = 0; cell < rig.vmod.cells; cell++) {
		if (judge_cell(&rig, cell) != SHOWN_TRUE && rig.model->nr_slots)
			fail_at(name, 0, "%s: a stand-in in cell %u", rig.wiring->name, cell);
	}
}

static void run_cases(bool whole)
{
	unsigned int count = 0;

	for (const struct step *step = steps; step < steps + ARRAY_SIZE(steps) - 1; step++) {
		if (step->kind != START)
			continue;

		on_each_wiring() {
			if (rig.vmod.cells == step->len) {
				run_case(step, whole);
				count++;
			}
		}
	}
	expect(count >= 500);
}

TEST(whole_cases, "the cases are right on every wiring")
{
	run_cases(true);
}

TEST(cases_by_byte, "and so they are when written a byte at a time")
{
	run_cases(false);
}
