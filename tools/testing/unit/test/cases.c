// SPDX-License-Identifier: GPL-2.0
/*
 * cases.txt and screens.txt, which the kselftests and libvfd's tests also run.
 */
#include "../../check/steps.h"
#include "../made-up.h"
#include "common.h"

static void take_step(const struct step *step, bool whole)
{
	static struct vfd_writer held;

	if (step->kind == STORE)
		set(step->name, step->bytes);
	else if (step->kind == WAIT)
		run(step->len * 1000);
	else if (step->kind == HOLD)
		vfd_writer_open(&held, &rig.loop.display, true);
	else if (step->kind == HELD)
		write_to(&held, step->bytes);
	else if (step->kind == RELEASE)
		close_writer(&held);
	else if (whole && step->len)
		expect(!rig_send(&rig, step->kind == REPLACE, step->bytes, step->len));
	else
		trickle(step->kind == REPLACE, step->bytes, step->len);
}

/* The rows that a case wants, as holds() takes them. */
static const char *wanted_rows(const struct step *step)
{
	static char rows[512];
	size_t len = 0;

	while ((++step)->kind != START) {
		if (step->kind == WANT)
			len += sprintf(rows + len, "%s|", step->bytes);
	}
	while (len && rows[len - 1] == '|')
		len--;
	rows[len] = '\0';
	return rows;
}

static void run_case(const struct step *start, bool whole)
{
	for (const struct step *step = start + 1; step->kind != WANT; step++)
		take_step(step, whole);
	holds_at(start->name, 0, wanted_rows(start));

	for (unsigned int cell = 0; cell < rig.vmod.cells; cell++) {
		if (judge_cell(&rig, cell) != SHOWN_TRUE && rig.model->nr_slots)
			fail_at(start->name, 0, "%s: cell %u is a stand-in", rig.wiring->name,
				cell);
	}
}

/* Those of its size, under each of two opposite readings. Returns how many runs that made. */
static unsigned int run_cases(const struct wiring *wiring, bool whole)
{
	unsigned int columns = wiring->config.columns ?: wiring->model->columns;
	unsigned int rows = wiring->config.rows ?: wiring->model->rows;
	unsigned int count = 0;

	for (const struct step *step = steps; step->name; step = next_case(step)) {
		for (int i = 0; i < 2 && step->columns == columns && step->rows == rows; i++) {
			rig_probe(&rig, wiring, i ? VMOD_ALL_READINGS : 0, count++);
			run_case(step, whole);
		}
	}
	return count;
}

static void run_on_wirings(bool whole)
{
	unsigned int count = 0;

	for_each_wiring()
		count += run_cases(wiring, whole);
	expect(count >= 1500);
}

TEST(whole_cases, "the cases are right on every wiring")
{
	run_on_wirings(true);
}

TEST(cases_by_byte, "and so they are when written a byte at a time")
{
	run_on_wirings(false);
}

TEST(lcd_cases, "and on an LCD of every size, on every board")
{
	for (unsigned int i = 0; i < nr_lcds; i++)
		check(i, run_cases(lcd(i), true));
}
