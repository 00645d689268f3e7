// SPDX-License-Identifier: GPL-2.0
/* The workloads; writing a frame, and seeing that it is shown. */
#include "bench.h"

/* A line is a frame, in ASCII, with a tab between its rows. */
static void load(struct workload *w, const char *name)
{
	const char *at = file_read("/workloads/%s.tsv", name);

	if (!at)
		fail("%s.tsv: %m", name);
	for (struct frame *frame = w->frames; frame < w->frames + FRAMES; frame++) {
		char *end = frame->text;

		for (int y = 0; y < ROWS; y++) {
			int len = strcspn(at, "\t\n");

			if (len > COLUMNS || (at[len] == '\t') != (y < ROWS - 1))
				fail("%s.tsv: line %td is not %d rows of %d columns or fewer", name,
				     frame - w->frames + 1, ROWS, COLUMNS);
			end += sprintf(end, "%s%-*.*s", y ? "\n" : "", COLUMNS, len, at);
			at += len + !!at[len];
		}
	}
	if (*at)
		fail("%s.tsv has more than %d lines", name, FRAMES);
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

static unsigned int changes(const struct workload *w, unsigned int start, unsigned int len)
{
	unsigned int count = 0;

	for (int i = 1; i < FRAMES; i++)
		for (unsigned int at = start; at < start + len; at++)
			count += w->frames[i].text[at] != w->frames[i - 1].text[at];
	return count;
}

void workload_crop(struct workload *to, const struct workload *from, unsigned int columns)
{
	unsigned int best = 0;

	for (unsigned int y = 0; y < ROWS; y++) {
		for (unsigned int x = 0; x + columns <= COLUMNS; x++) {
			unsigned int start = y * (COLUMNS + 1) + x;

			if (changes(from, start, columns) > changes(from, best, columns))
				best = start;
		}
	}
	to->name = from->name;
	for (int i = 0; i < FRAMES; i++)
		sprintf(to->frames[i].text, "%.*s", columns, from->frames[i].text + best);
}

void must_show(struct display *d, const char *text)
{
	if (!shows(d, text) || !faultless(d))
		fail("a frame was not shown");
}

void module_must_show(const struct vmod *m, const char *who, const char *text)
{
	char seen[SIM_TEXT_SIZE];
	struct vmod_glass glass;
	const char *at = text;

	vmod_glass(m, &glass);
	for (unsigned int i = 0; i < m->cells; i++) {
		at += *at == '\n';
		if (!vmod_shows(m, i, *at++))
			fail("%s has on its glass:\n%sand not:\n%s", who, sim_text(&glass, seen),
			     text);
	}
}

void replace(const char *device, const char *text)
{
	int fd = open(device, O_WRONLY | O_TRUNC);

	if (fd < 0)
		fail("%s: %m", device);
	write_text(fd, text);
	close(fd);
}
