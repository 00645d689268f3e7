// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl bars: upright bars, one a column.
 */

#include "../text/screen.h"

/* cava ends each value with a semicolon, and goes up to this unless told otherwise. */
#define CAVA_MAX	1000

/**
 * struct bars - a chart
 * @layout: Where it goes.
 * @steps: For a cell with so many rows of dots lit, the nearest shape to be had.
 * @max: The value of a full bar.
 * @max_given: By the user.
 * @values: The last that were read.
 * @count: How many.
 */
struct bars {
	struct layout layout;
	u32 steps[GLYPH_ROWS + 1];
	double max;
	bool max_given;
	double values[1024];
	unsigned int count;
};

/* With more values than columns, a column shows the highest of its share. */
static double value_at(const struct bars *bars, unsigned int column, unsigned int columns)
{
	unsigned int i, end = (column + 1) * bars->count / columns;
	double value = 0;

	for (i = column * bars->count / columns; i < end; i++)
		value = max(value, bars->values[i]);
	return min(value, bars->max);
}

static void draw_values(const struct bars *bars)
{
	unsigned int column, columns = min(bars->count, bars->layout.width);
	int rows = rows_left(&bars->layout), below, dots;
	struct text text = {};

	for (below = rows - 1; below >= 0; below--) {
		for (column = 0; column < columns; column++) {
			dots = value_at(bars, column, columns) / bars->max * rows * GLYPH_ROWS +
			       0.5;
			dots -= below * GLYPH_ROWS;
			text_add_char(&text, bars->steps[clamp(dots, 0, GLYPH_ROWS)]);
		}
		if (below)
			text_add_char(&text, '\n');
	}
	layout_put(&bars->layout, text, 0);
	free(text.bytes);
}

static const char *take_values(struct bars *bars, char *line)
{
	const char *problem = NULL;
	char *word;

	bars->count = 0;
	while (!problem && (word = strsep(&line, "; \t\r\n"))) {
		if (*word && bars->count == ARRAY_SIZE(bars->values))
			problem = "there are over 1024 values";
		else if (*word)
			problem = parse_value("a value", word, bars->max,
					      &bars->values[bars->count++]);
	}
	return problem ?: bars->count ? NULL : "there is no value";
}

static const char *draw(void *data, char *line)
{
	struct bars *bars = data;
	bool from_cava = !bars->max_given && *line && line[strlen(line) - 1] == ';';
	const char *problem = take_values(bars, line);
	unsigned int i;

	if (problem)
		return problem;

	for (i = 0; from_cava && i < bars->count; i++) {
		if (bars->values[i] > bars->max)
			bars->max = CAVA_MAX;
	}
	draw_values(bars);
	return NULL;
}

int run_bars(const struct args *args)
{
	struct bars bars = { .max = parse_max(args), .max_given = args->max };
	struct text words = read_text(args, 0);

	bars.layout = layout_for(open_display(args), args, VFD_LEFT);
	need_utf8(&bars.layout, "a bar");
	choose_steps(&bars.layout, L" ▁▂▃▄▆▇█", L"▄▂▇▁▃▆", bars.steps);

	if (strcmp(words.bytes, "-")) {
		must_be_right(draw(&bars, words.bytes));
	} else {
		place_tie(&bars.layout.place);
		follow_values(draw, &bars);
	}

	free(words.bytes);
	return close_display(bars.layout.vfd, args);
}
