// SPDX-License-Identifier: GPL-2.0
/*
 * Dark time: for how long a cell is blank between two frames that both light it.
 * A frame counts with its worst cell, and the glass is looked at after every byte.
 */
#include "lib/host.h"
#include "lib/picture.h"

#define MARQUEE_STEPS	70
#define MOST_LOOKS	1024

/* In ms. A cell that a scroll has left is counted apart. */
struct dark {
	double cleared, scrolled;
};

static struct {
	struct picture picture;
	u64 ns;
} looks[MOST_LOOKS];
static unsigned int nr_looks;

static void look(struct rig *rig)
{
	if (nr_looks == MOST_LOOKS)
		errx(1, "a frame takes %s over %d bytes", rig->wiring->name, MOST_LOOKS);
	picture_take(&looks[nr_looks].picture, &rig->vmod);
	looks[nr_looks++].ns = rig->vmod.now_ns;
}

static void start_frame(void)
{
	nr_looks = 0;
	look(&rig);
	rig.watch = look;
}

static struct dark dark_in_cell(int cell)
{
	const struct picture *last = &looks[nr_looks - 1].picture;
	struct dark dark = {};
	bool scrolled = false;

	if (!looks[0].picture.dots[cell] || !last->dots[cell])
		return dark;

	for (unsigned int i = 1; i + 1 < nr_looks; i++) {
		const struct picture *before = &looks[i - 1].picture, *now = &looks[i].picture;
		double ms = (double)(looks[i + 1].ns - looks[i].ns) / NS_PER_MS;

		if (now->dots[cell])
			continue;
		if (before->dots[cell])
			scrolled = picture_scrolled(before, now, last, cell);
		*(scrolled ? &dark.scrolled : &dark.cleared) += ms;
	}
	return dark;
}

static void end_frame(struct dark *sum)
{
	struct dark worst = {};

	rig.watch = NULL;
	look(&rig);
	for (int cell = 0; cell < rig.vmod.cells; cell++) {
		struct dark dark = dark_in_cell(cell);

		worst.cleared = max(worst.cleared, dark.cleared);
		worst.scrolled = max(worst.scrolled, dark.scrolled);
	}
	sum->cleared += worst.cleared;
	sum->scrolled += worst.scrolled;
}

static struct dark mean(struct dark sum, unsigned int frames)
{
	return (struct dark){ sum.cleared / frames, sum.scrolled / frames };
}

static struct dark dark_in_workload(const struct wiring *wiring, unsigned int index)
{
	const struct vfd_model *model = wiring->model;
	const struct workload *w = workload_for(index, model->columns, model->rows);
	struct dark sum = {};

	start(wiring, 0);
	put(w->frames[0].text);
	for (int i = 1; i < FRAMES; i++) {
		start_frame();
		put(w->frames[i].text);
		end_frame(&sum);
	}
	return mean(sum, FRAMES - 1);
}

static void run_marquee(const struct wiring *wiring, u32 readings, const char *top,
			const char *below, struct dark *sum)
{
	char text[1024];

	snprintf(text, sizeof(text), "%s\n%s", top, wiring->model->rows > 1 ? below : "");
	start(wiring, readings);
	set("line_overflow", "marquee");
	put(text);
	for (int i = 0; i < MARQUEE_STEPS; i++) {
		await_step();
		start_frame();
		send_step();
		end_frame(sum);
	}
}

/* Each text runs alone, over a short row, and over another marquee. */
static struct dark dark_in_marquees(const struct wiring *wiring)
{
	struct dark sum = {};

	for (enum language language = 0; language < LANGUAGES; language++) {
		const char * const *texts = marquee_texts[language];

		for (int i = 0; i < TEXTS; i++) {
			run_marquee(wiring, 0, texts[i], "", &sum);
			run_marquee(wiring, VMOD_ALL_READINGS, texts[i], "12:00", &sum);
			run_marquee(wiring, i & 1 ? 0 : VMOD_ALL_READINGS, texts[i],
				    texts[(i + 1) % TEXTS], &sum);
		}
	}
	return mean(sum, LANGUAGES * TEXTS * 3 * MARQUEE_STEPS);
}

/* Where all that changes is text that moves, the goal is 0. */
static void dark_cell(const char *model, const char *name, double ms)
{
	bool has_goal = !strcmp(name, "ticker") || !strcmp(name, "marquees");

	cell("%.2g%s", ms, !has_goal ? "" :
	     goal(!ms, "%s, %s: dark for %.2g ms a frame, at most 0", model, name, ms));
}

static void module_rows(const struct wiring *wiring)
{
	const char *model = wiring->model->name;
	struct dark darks[WORKLOADS + 1];
	bool scrolls = false;

	cell("%s", model);
	for (int i = 0; i <= WORKLOADS; i++) {
		darks[i] = i < WORKLOADS ? dark_in_workload(wiring, i) : dark_in_marquees(wiring);
		scrolls |= darks[i].scrolled > 0;
		dark_cell(model, i < WORKLOADS ? workload(i)->name : "marquees", darks[i].cleared);
	}
	end_row();
	if (!scrolls)
		return;

	cell("- at the edge of a scroll");
	for (int i = 0; i <= WORKLOADS; i++)
		cell("%.*f", darks[i].scrolled > 0, darks[i].scrolled);
	end_row();
}

int main(void)
{
	workload_heads("Dark time, ms a frame");
	row("marquees");

	for_each_module()
		module_rows(wiring);
	write_table();
}
