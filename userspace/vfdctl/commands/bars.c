// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl bar and bars.
 */

#include <err.h>
#include <math.h>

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
 * @draw: Draws a line of values. Returns what is wrong with the line, or %NULL.
 */
struct chart {
	struct vfd *vfd;
	const struct args *args;
	struct vfd_place place;
	double max;
	const char *(*draw)(struct chart *chart, char *line);
};

/* Read a number, or with % a share of @whole. Returns what is wrong with it, or %NULL. */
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

static const char *draw_bar(struct chart *chart, char *line)
{
	double value;
	const char *problem = parse_value("the value", line, chart->max, &value);

	if (!problem)
		must_show(chart->vfd, vfd_bar(chart->vfd, &chart->place, chart->args->label, value,
					      chart->max));
	return problem;
}

static const char *draw_bars(struct chart *chart, char *line)
{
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

/* Draw each line of standard input, and go on after a bad one. Progress meters end one with CR. */
static void follow(struct chart *chart)
{
	unsigned int number = 0;
	bool good = false, bad = false;
	struct text line;

	catch_signals();
	wants_numbers = true;
	while (read_line(&line, true)) {
		const char *problem = strlen(line.bytes) < line.len ? "it holds a NUL" :
				      line.len == LONGEST_LINE ? "it is far too long" : NULL;

		number++;
		line = trim_end(line);
		if (!line.len)
			continue;

		line.bytes[line.len] = '\0';
		problem = problem ?: chart->draw(chart, line.bytes);
		if (problem)
			warnx("line %u: %s", number, problem);
		good |= !problem;
		bad |= !!problem;
	}
	if (bad && !good && !is_stopped())
		fail(STATUS_USAGE, "no line of the input could be drawn");
}

static void must_be_right(const char *problem)
{
	if (problem)
		fail(STATUS_USAGE, "%s", problem);
}

static int run_with(const struct args *args, const char *(*draw)(struct chart *chart, char *line))
{
	struct chart chart = { .args = args, .draw = draw };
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
		follow(&chart);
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
