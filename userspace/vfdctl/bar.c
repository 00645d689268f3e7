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
	const char *label;
	unsigned int cells;
	double max;
	bool percent;
};

/* A number, or with % a share of @whole. */
static double parse_value(const char *what, const char *text, double whole)
{
	char *end;
	double value = strtod(text, &end);
	bool found = end > text;

	end += strspn(end, " \t");
	if (*end == '%' && whole) {
		value *= whole / 100;
		end++;
	}
	if (!found || end[strspn(end, " \t\r")] || !isfinite(value))
		fail(STATUS_USAGE, "%s cannot be '%s'; it takes a number such as 42 or 0.5%s", what,
		     text, whole ? ", or 42%" : "");
	return value;
}

static void draw(const struct bar *bar, const char *value)
{
	double share = clamp(parse_value("the value", value, bar->max) / bar->max, 0.0, 1.0);
	unsigned int cell, lit, dots = share * bar->cells * VFD_GLYPH_COLUMNS + 0.5;
	struct text text;
	FILE *out = must_have(open_memstream(&text.bytes, &text.len));

	if (bar->label)
		fprintf(out, "%s ", bar->label);
	for (cell = 0; cell < bar->cells; cell++, dots -= lit) {
		lit = min(dots, VFD_GLYPH_COLUMNS + 0U);
		fputs(blocks[lit], out);
	}
	if (bar->percent)
		fprintf(out, " %3u%%", (unsigned int)(share * 100 + 0.5));
	fclose(out);

	layout_print(&bar->layout, text, 0);
	free(text.bytes);
}

static unsigned int count_cells(const struct bar *bar)
{
	unsigned int taken = bar->percent ? PERCENT_CELLS : 0, columns = bar->layout.columns;

	if (bar->label) {
		struct text label = { (char *)bar->label, strlen(bar->label) };

		taken += layout_fit(&bar->layout, &label, columns) + 1;
		if (taken >= columns || strchr(bar->label, '\n'))
			fail(STATUS_USAGE, "the label leaves no room for a bar");
	}
	return columns - taken;
}

int run_bar(const struct args *args)
{
	struct bar bar = { .label = args->label, .percent = args->percent };
	struct text line;

	bar.max = args->max ? parse_value("--max", args->max, 0) : 100;
	if (bar.max <= 0)
		fail(STATUS_USAGE, "--max must be above 0");

	bar.layout = layout_for(open_display(args), args, ALIGN_LEFT);
	if (bar.layout.rom)
		fail(STATUS_FAILED, "a bar is made of UTF-8; run 'vfdctl set encoding=utf-8'");
	bar.layout.row = bar.layout.row ?: bar.layout.rows;
	bar.cells = count_cells(&bar);

	if (strcmp(args->words[0], "-")) {
		draw(&bar, args->words[0]);
	} else {
		catch_signals();
		while (read_line(&line)) {
			if (line.bytes[strspn(line.bytes, " \t\r")])
				draw(&bar, line.bytes);
		}
	}
	return close_display(bar.layout.vfd, args);
}
