// SPDX-License-Identifier: GPL-2.0
/*
 * The instructions that the engine takes for a frame, from the write to its last
 * word. What the port and the virtual module do with the words is left out.
 *
 * Under: valgrind -q --tool=callgrind --collect-atstart=no --callgrind-out-file=counts
 */
#include <valgrind/callgrind.h>

#include "lib/host.h"

/* The mean of the 20L203DA13 at commit fdf3701, on x86-64 with GCC 12 */
#define RELEASED	1198384

#define MOST_GROWTH	3

static int (*port_send)(struct vfd_port *port, const u16 *words, unsigned int count);

static int send_uncounted(struct vfd_port *port, const u16 *words, unsigned int count)
{
	int result;

	CALLGRIND_TOGGLE_COLLECT;
	result = port_send(port, words, count);
	CALLGRIND_TOGGLE_COLLECT;
	return result;
}

/* The instructions counted since the last call. Callgrind numbers its dumps from 1. */
static unsigned long take_count(void)
{
	static unsigned int dumps;
	unsigned long count = 0;
	char path[32], line[256];
	FILE *file;

	CALLGRIND_DUMP_STATS;
	sprintf(path, "counts.%u", ++dumps);
	file = fopen(path, "r");
	if (!file)
		err(1, "callgrind's %s", path);
	while (!count && fgets(line, sizeof(line), file))
		sscanf(line, "summary: %lu", &count);
	fclose(file);
	if (!count)
		errx(1, "callgrind's %s has no count", path);
	return count;
}

static unsigned long instructions(const struct wiring *wiring, const struct workload *w)
{
	start(wiring, 0);
	put(w->frames[0].text);
	port_send = rig.port.send;
	rig.port.send = send_uncounted;

	for (int i = 1; i < FRAMES; i++) {
		CALLGRIND_TOGGLE_COLLECT;
		rig_write(&rig, w->frames[i].text);
		CALLGRIND_TOGGLE_COLLECT;
		if (judge(&rig))
			errx(1, "%s", judge(&rig));
	}
	return take_count() / (FRAMES - 1);
}

/* On glass of 20 columns and @rows, whether or not the module is made in that size */
static unsigned long random_instructions(const struct wiring *real, unsigned int rows)
{
	struct vfd_model model = *real->model;
	struct wiring wiring = *real;
	static struct workload w;
	unsigned int seed = 1;

	model.rows = rows;
	wiring.model = &model;
	wiring.config.rows = rows;

	for (int i = 0; i < FRAMES; i++) {
		char *end = w.frames[i].text;

		for (unsigned int y = 0; y < rows; y++) {
			for (int x = 0; x < COLUMNS; x++)
				*end++ = rand_r(&seed) % 6 ? 'a' + rand_r(&seed) % 26 : ' ';
			*end++ = y + 1 < rows ? '\n' : '\0';
		}
	}
	return instructions(&wiring, &w);
}

static void module_row(const struct wiring *wiring)
{
	const struct vfd_model *model = wiring->model;
	unsigned long count, mean = 0;

	cell("%s", model->name);
	for (int i = 0; i < WORKLOADS; i++) {
		count = instructions(wiring, workload_for(i, model->columns, model->rows));
		cell("%.0f", count / 1000.0);
		mean += count / WORKLOADS;
	}

	if (wiring->config.model == VMOD_20L203DA13)
		row("%.0f%s|%d", mean / 1000.0,
		    goal(mean <= RELEASED / 4, "%s: %lu instructions a frame, at most %d",
			 model->name, mean, RELEASED / 4), RELEASED / 4000);
	else
		row("%.0f", mean / 1000.0);
}

/* These command sets have the most moves and scrolls to choose from. */
static void growth_rows(const struct wiring *wiring)
{
	unsigned long two = random_instructions(wiring, 2), four = random_instructions(wiring, 4);
	const char *model = wiring->model->name;

	row("%s, random letters|||||||%.0f", model, two / 1000.0);
	row("- were it 20x4|||||||%.0f%s|%.0f", four / 1000.0,
	    goal(four <= MOST_GROWTH * two, "%s: %lu instructions at 20x4, at most %d times %lu",
		 model, four, MOST_GROWTH, two), MOST_GROWTH * two / 1000.0);
}

int main(void)
{
	workload_heads("Thousands of instructions");
	row("mean|goal");

	for_each_module()
		module_row(wiring);
	growth_rows(&wirings[VMOD_20S207DA4]);
	growth_rows(&wirings[VMOD_20L203DA13]);
	write_table();
}
