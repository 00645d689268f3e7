// SPDX-License-Identifier: GPL-2.0
/* Reads the workloads, and fits them to each size of glass. */
#include "common.h"

/* Where a cell is in a frame's text */
#define AT(x, y)	((y) * (COLUMNS + 1) + (x))

/* A line is a frame, in ASCII, with a tab between its rows. */
static void load(struct workload *w, const char *name)
{
	char path[64], line[128];
	FILE *file;

	snprintf(path, sizeof(path), "../workloads/%s.tsv", name);
	file = fopen(path, "r");
	if (!file)
		err(1, "%s", path);

	for (int i = 0; i < FRAMES; i++) {
		char *end = w->frames[i].text, *at = fgets(line, sizeof(line), file);

		if (!at)
			errx(1, "%s has fewer than %d lines", path, FRAMES);
		for (int y = 0; y < ROWS; y++) {
			int len = strcspn(at, "\t\r\n");

			if (len > COLUMNS || (at[len] == '\t') != (y < ROWS - 1))
				errx(1, "%s: line %d is not %d rows of %d columns or fewer", path,
				     i + 1, ROWS, COLUMNS);
			end += sprintf(end, "%s%-*.*s", y ? "\n" : "", COLUMNS, len, at);
			at += len + 1;
		}
	}
	if (fgets(line, sizeof(line), file))
		errx(1, "%s has more than %d lines", path, FRAMES);
	fclose(file);
	w->name = name;
}

const struct workload *workload(unsigned int index)
{
	static const char * const names[WORKLOADS] = {
		"clock", "till", "ticker", "log", "meter", "pages",
	};
	static struct workload loaded[WORKLOADS];

	if (!loaded[index].name)
		load(&loaded[index], names[index]);
	return &loaded[index];
}

static unsigned int changes(const struct workload *w, unsigned int corner, unsigned int columns,
			    unsigned int rows)
{
	unsigned int count = 0;

	for (int i = 1; i < FRAMES; i++) {
		for (unsigned int cell = 0; cell < columns * rows; cell++) {
			unsigned int at = corner + AT(cell % columns, cell / columns);

			count += w->frames[i].text[at] != w->frames[i - 1].text[at];
		}
	}
	return count;
}

/* The top left corner of the part that changes most often */
static unsigned int busiest_part(const struct workload *w, unsigned int columns, unsigned int rows)
{
	unsigned int best = 0;

	for (unsigned int y = 0; y + rows <= ROWS; y++) {
		for (unsigned int x = 0; x + columns <= COLUMNS; x++) {
			if (changes(w, AT(x, y), columns, rows) > changes(w, best, columns, rows))
				best = AT(x, y);
		}
	}
	return best;
}

/* Smaller glass gets the busiest part. Rows 3 and 4 show the workload 50 frames on. */
const struct workload *workload_for(unsigned int index, unsigned int columns, unsigned int rows)
{
	const struct workload *whole = workload(index);
	unsigned int corner = busiest_part(whole, columns, rows < ROWS ? rows : ROWS);
	static struct workload fitted;

	fitted.name = whole->name;
	for (int i = 0; i < FRAMES; i++) {
		char *end = fitted.frames[i].text;

		for (unsigned int y = 0; y < rows; y++) {
			const char *text = whole->frames[(i + y / ROWS * FRAMES / 2) % FRAMES].text;

			end += sprintf(end, "%s%.*s", y ? "\n" : "", columns,
				       text + corner + AT(0, y % ROWS));
		}
	}
	return &fitted;
}

void workload_heads(const char *title)
{
	cell("%s", title);
	for (int i = 0; i < WORKLOADS; i++)
		cell("%s", workload(i)->name);
}
