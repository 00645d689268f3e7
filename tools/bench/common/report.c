// SPDX-License-Identifier: GPL-2.0
/* A section's results: "table" in Markdown, and "goals" in TAP. */
#include "common.h"
#include "../../testing/selftests/lib/format.h"

#define MAX_ROWS	48
#define MAX_CELLS	10

static char *table[MAX_ROWS][MAX_CELLS];
static unsigned int rows, cells;

static FILE *output(const char *path)
{
	FILE *file = fopen(path, "a");

	if (!file)
		err(1, "%s", path);
	return file;
}

void cell(const char *format, ...)
{
	char text[128];

	if (rows == MAX_ROWS || cells == MAX_CELLS)
		errx(1, "the table is full");
	FORMAT(text);
	table[rows][cells++] = strdup(text);
}

void end_row(void)
{
	rows++;
	cells = 0;
}

void row(const char *format, ...)
{
	char text[512], *rest = text;

	FORMAT(text);
	while (rest)
		cell("%s", strsep(&rest, "|"));
	end_row();
}

const char *goal(bool met, const char *format, ...)
{
	FILE *file = output("goals");
	char text[256];

	FORMAT(text);
	fprintf(file, "%sok %s\n", met ? "" : "not ", text);
	fclose(file);
	return met ? "" : " MISSED";
}

/* In characters of UTF-8 */
static int width(const char *text)
{
	int count = 0;

	for (; text && *text; text++)
		count += (*text & 0xc0) != 0x80;
	return count;
}

static int column_width(unsigned int x)
{
	int widest = 0;

	for (unsigned int y = 0; y < rows; y++)
		if (width(table[y][x]) > widest)
			widest = width(table[y][x]);
	return widest;
}

static void write_rule(FILE *file)
{
	for (unsigned int x = 0; x < MAX_CELLS && table[0][x]; x++) {
		fputc('|', file);
		for (int i = 0; i <= column_width(x); i++)
			fputc('-', file);
		fputc(x ? ':' : '-', file);
	}
	fputs("|\n", file);
}

/* The first column is set to the left, and the figures to the right. */
void write_table(void)
{
	FILE *file = output("table");

	if (ftell(file))
		fputc('\n', file);
	for (unsigned int y = 0; y < rows; y++) {
		for (unsigned int x = 0; x < MAX_CELLS && table[0][x]; x++) {
			int pad = column_width(x) - width(table[y][x]);

			fprintf(file, "| %*s%s%*s ", x ? pad : 0, "", table[y][x] ?: "",
				x ? 0 : pad, "");
		}
		fputs("|\n", file);
		if (!y)
			write_rule(file);
	}
	fclose(file);

	memset(table, 0, sizeof(table));
	rows = 0;
}
