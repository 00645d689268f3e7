// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl bar and bars.
 */

#include "../text/strings.h"

/* cava ends each value with a semicolon, and goes up to this unless told otherwise. */
#define CAVA_MAX	1000
#define MOST_VALUES	1024

/**
 * struct chart - what is drawn again for each line of values
 * @vfd: The display.
 * @args: The options.
 * @place: Where it goes.
 * @max: The value of a full bar.
 */
struct chart {
	struct vfd *vfd;
	const struct args *args;
	struct vfd_place place;
	double max;
};

static const char *draw_bar(void *data, char *line)
{
	const struct chart *chart = data;
	double value;
	const char *problem = parse_value("the value", line, chart->max, &value);

	if (!problem)
		must_show(chart->vfd, vfd_bar(chart->vfd, &chart->place, chart->args->label, value,
					      chart->max));
	return problem;
}

static const char *draw_bars(void *data, char *line)
{
	struct chart *chart = data;
	bool from_cava = !chart->args->max && *line && line[strlen(line) - 1] == ';';
	double values[MOST_VALUES], highest = 0;
	const char *problem, *word;
	size_t count = 0;

	while ((word = strsep(&line, "; \t\r\n"))) {
		if (!*word)
			continue;
		if (count == MOST_VALUES)
			return "there are over 1024 values";
		problem = parse_value("a value", word, chart->max, &values[count]);
		if (problem)
			return problem;
		highest = max(highest, values[count++]);
	}
	if (!count)
		return "there is no value";

	if (from_cava && highest > chart->max)
		chart->max = CAVA_MAX;
	must(vfd_bars(chart->vfd, &chart->place, values, count, chart->max));
	return NULL;
}

static void must_be_right(const char *problem)
{
	if (problem)
		fail(STATUS_USAGE, "%s", problem);
}

static int run_with(const struct args *args, const char *(*draw)(void *data, char *line))
{
	struct chart chart = { .args = args };
	struct text words = read_text(args, 0);

	must_be_right(parse_value("--max", args->max ?: "100", 0, &chart.max));
	if (chart.max <= 0)
		fail(STATUS_USAGE, "--max must be above 0");

	chart.vfd = open_display(args);
	chart.place = place_from(chart.vfd, args);
	if (strcmp(words.bytes, "-")) {
		must_be_right(draw(&chart, words.bytes));
	} else {
		tie_place(&chart.place, args);
		follow_values(draw, &chart);
	}

	free(words.bytes);
	return close_display(chart.vfd, args);
}

int run_bar(const struct args *args)
{
	return run_with(args, draw_bar);
}

int run_bars(const struct args *args)
{
	return run_with(args, draw_bars);
}
