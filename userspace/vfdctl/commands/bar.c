// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl bar: a bar that grows a column of dots at a time.
 */

#include "../text/screen.h"

#define PERCENT_CELLS	(sizeof(" 100%") - 1)

struct bar {
	struct layout layout;
	struct text label;
	u32 steps[GLYPH_COLUMNS + 1];
	unsigned int cells;
	double max;
	bool percent;
};

static void draw_share(const struct bar *bar, double share)
{
	unsigned int cell, lit, dots = share * bar->cells * GLYPH_COLUMNS + 0.5;
	struct text text = {};

	text_add(&text, bar->label.bytes, bar->label.len);
	for (cell = 0; cell < bar->cells; cell++, dots -= lit) {
		lit = min(dots, GLYPH_COLUMNS + 0U);
		text_add_char(&text, bar->steps[lit]);
	}
	if (bar->percent)
		text_printf(&text, " %3u%%", (unsigned int)(share * 100 + 0.5));

	layout_put(&bar->layout, text, 0);
	free(text.bytes);
}

static const char *draw(void *data, char *line)
{
	const struct bar *bar = data;
	double value;
	const char *problem = parse_value("the value", line, bar->max, &value);

	if (!problem)
		draw_share(bar, clamp(value / bar->max, 0.0, 1.0));
	return problem;
}

/* The label keeps any blanks at its end, with which a script lines up several bars. */
static void share_out(struct bar *bar, const char *label)
{
	unsigned int taken = bar->percent ? PERCENT_CELLS : 0;

	if (label) {
		struct text safe = plain(text_of(label), false);
		char *lf;

		while ((lf = memchr(safe.bytes, '\n', safe.len)))
			*lf = ' ';
		bar->label = layout_rows(&bar->layout, safe);
		text_printf(&bar->label, "%*s ", (int)(safe.len - trim_end(safe).len), "");
		taken += count_cells(&bar->layout, bar->label);
		free(safe.bytes);
	}
	if (taken >= bar->layout.width)
		fail(STATUS_USAGE, "the %s leaves no room for a bar",
		     label ? "label" : "percentage");
	bar->cells = bar->layout.width - taken;
}

int run_bar(const struct args *args)
{
	struct bar bar = { .max = parse_max(args), .percent = args->percent };

	bar.layout = layout_for(open_display(args), args, VFD_LEFT);
	need_utf8(&bar.layout, "a bar");
	bar.layout.row = args->row ? bar.layout.row : bar.layout.rows;
	share_out(&bar, args->label);
	choose_steps(&bar.layout, L" ▏▍▌▊█", L"▌▏▊▍", bar.steps);

	if (strcmp(args->words[0], "-")) {
		must_be_right(draw(&bar, args->words[0]));
	} else {
		place_tie(&bar.layout.place);
		follow_values(draw, &bar);
	}

	free(bar.label.bytes);
	return close_display(bar.layout.vfd, args);
}
