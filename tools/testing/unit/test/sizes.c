// SPDX-License-Identifier: GPL-2.0
/*
 * Whatever depends on the size, on made-up modules. property.c has them too.
 */
#include "../made-up.h"
#include "common.h"

#define on_each_size()	for (unsigned int n__ = 0; probe_size(&n__);)

/* Under each of two opposite readings. */
static bool probe_size(unsigned int *index)
{
	if (*index == 2 * nr_made_up)
		return false;

	rig_probe(&rig, made_up(*index / 2), *index & 1 ? VMOD_ALL_READINGS : 0, *index);
	++*index;
	return true;
}

static char letter(unsigned int number)
{
	return 'A' + number % 57;
}

/* The cells show the letters from @first on. */
static void shows_letters(unsigned int first, unsigned int cells)
{
	no_complaint(judge(&rig));
	for (unsigned int cell = 0; cell < cells; cell++)
		check(cell, rig.loop.view.chars[cell] == letter(first + cell));
}

static void append_letters(unsigned int first, unsigned int count)
{
	char text[VFD_MAX_ROW_CHARS + 1] = "";

	for (unsigned int i = 0; i < count; i++)
		text[i] = letter(first + i);
	append(text);
}

TEST(sized_text, "text fills a glass of any size, and scrolls up through it")
{
	on_each_size() {
		unsigned int cells = rig.vmod.cells, columns = rig.model->columns;

		set("line_overflow", "wrap");
		append_letters(0, cells);
		shows_letters(0, cells);
		for (unsigned int row = 0; row < 3; row++) {
			append_letters(cells + row * columns, columns);
			shows_letters((row + 1) * columns, cells);
		}

		put("\033[99;99H€");
		expect(vmod_shows(&rig.vmod, cells - 1, L'€'));
		expect(strlen(rig_read(&rig)) == cells + rig.model->rows + 2);
	}
}

TEST(sized_marquee, "a marquee goes round on it")
{
	on_each_size() {
		unsigned int columns = rig.model->columns;

		set("line_overflow", "marquee");
		append_letters(0, columns + 5);
		for (unsigned int step = 0; step <= 5; step++) {
			shows_letters(step, columns);
			run(rig.next_ms - rig_ms(&rig));
		}
	}
}

TEST(sized_marks, "marks reach its last column")
{
	char list[VFD_ATTR_SIZE];

	on_each_size() {
		unsigned int last = rig.model->columns - 1;

		if (!vfd_attr_exists(rig.model, VFD_ATTR_MARKS))
			continue;

		sprintf(list, "0,%u-%u", last - 1, last);
		set("marks", list);
		same(list, rig_get(&rig, "marks"));
		expect(rig.vmod.state.marks == (3ULL << (last - 1) | 1));
		sprintf(list, "%u", last + 1);
		expect(rig_set(&rig, "marks", list) == -EINVAL);
	}
}

TEST(sized_healing, "it heals after a power cut, and lights every dot")
{
	on_each_size() {
		append_letters(0, rig.vmod.cells - 1);
		append("ż");
		set("cursor", "on");
		power_cycle();
		run(20000);
		no_complaint(judge_glass(&rig));

		vmod_clear_faults(&rig.vmod);
		set("test", "all-on");
		no_complaint(judge(&rig));
	}
}
