// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl bar: a bar that grows a column of dots at a time.
 */

#include <math.h>

#include "vfdctl.h"

#define PERCENT_CELLS	(sizeof(" 100%") - 1)

/* A cell with so many columns lit. */
static const char * const blocks[] = { " ", "▏", "▍", "▌", "▊", "█" };

struct bar {
	struct layout layout;
	struct text label;
	unsigned int cells;
	double max;
	bool percent;
};

/* A number, or with % a share of @whole. Returns what is wrong with it, or %NULL. */
static const char *parse_value(const char *what, const char *text, double whole, double *value)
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

static void must_be_right(const char *problem)
{
	if (problem)
		fail(STATUS_USAGE, "%s", problem);
}

static void draw_share(const struct bar *bar, double share)
{
	unsigned int cell, lit, dots = share * bar->cells * VFD_GLYPH_COLUMNS + 0.5;
	struct text text = {};

	text_add(&text, bar->label.bytes, bar->label.len);
	for (cell = 0; cell < bar->cells; cell++, dots -= lit) {
		lit = min(dots, VFD_GLYPH_COLUMNS + 0U);
		text_printf(&text, "%s", blocks[lit]);
	}
	if (bar->percent)
		text_printf(&text, " %3u%%", (unsigned int)(share * 100 + 0.5));

	layout_put(&bar->layout, text, 0);
	free(text.bytes);
}

static const char *draw(void *data, const char *line)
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

	if (label && !strchr(label, '\n')) {
		bar->label = layout_rows(&bar->layout, text_of(label));
		text_printf(&bar->label, "%s ", label + trim_end(text_of(label)).len);
		taken += count_cells(&bar->layout, bar->label);
	}
	if (taken >= bar->layout.width || (label && !bar->label.len))
		fail(STATUS_USAGE, "the %s leaves no room for a bar",
		     label ? "label" : "percentage");
	bar->cells = bar->layout.width - taken;
}

int run_bar(const struct args *args)
{
	struct bar bar = { .percent = args->percent };

	must_be_right(parse_value("--max", args->max ?: "100", 0, &bar.max));
	if (bar.max <= 0)
		fail(STATUS_USAGE, "--max must be above 0");

	bar.layout = layout_for(open_display(args), args, ALIGN_LEFT);
	need_utf8(&bar.layout, "a bar");
	bar.layout.row = bar.layout.row ?: bar.layout.rows;
	share_out(&bar, args->label);

	if (strcmp(args->words[0], "-"))
		must_be_right(draw(&bar, args->words[0]));
	else
		follow_values(draw, &bar);

	free(bar.label.bytes);
	return close_display(bar.layout.vfd, args);
}
