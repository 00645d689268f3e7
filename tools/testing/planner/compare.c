// SPDX-License-Identifier: GPL-2.0
/*
 * compare [FRAMES [-v]]: the planner against an exhaustive search, on glass of
 * three or four columns. It prints a table row for each module: frames, the
 * planner's bytes, the fewest possible and the gap. -v lists the frames that
 * differ. It fails if the planner breaks the rule that the search has to keep.
 */
#include <err.h>

#include "../unit/rig.h"
#include "picture.h"
#include "search.h"

static unsigned int seed, columns;

static unsigned int pick(unsigned int limit)
{
	return rand_r(&seed) % limit;
}

static char any_char(void)
{
	return pick(5) ? 'a' + pick(6) : ' ';
}

static void new_row(char *row)
{
	unsigned int len = pick(columns + 1), indent = pick(3) ? 0 : pick(columns - len + 1);

	memset(row, ' ', columns);
	while (len--)
		row[indent + len] = any_char();
}

/* What programs do to a screen: each kind of edit is as likely as the others. */
static void edit(char *screen, unsigned int rows)
{
	char *row = screen + pick(rows) * columns, *last = screen + (rows - 1) * columns;
	unsigned int count = 1 + pick(3);

	switch (pick(8)) {
	case 0:		/* a clock */
		while (count--)
			screen[pick(rows * columns)] = any_char();
		break;
	case 1:		/* a value */
		new_row(row);
		break;
	case 2:		/* a page */
		for (row = screen; row <= last; row += columns)
			new_row(row);
		break;
	case 3:		/* a log */
		memmove(screen, screen + columns, last - screen);
		new_row(last);
		break;
	case 4:		/* a menu, upwards */
		memmove(screen + columns, screen, last - screen);
		new_row(screen);
		break;
	case 5:		/* a ticker */
		memmove(row, row + 1, columns - 1);
		row[columns - 1] = any_char();
		break;
	case 6:		/* one that runs backwards */
		memmove(row + 1, row, columns - 1);
		row[0] = any_char();
		break;
	default:	/* a bar */
		memset(row, ' ', columns);
		memset(row, '#', pick(columns + 1));
	}
}

/* A frame on its way. @unsteady counts the bytes since @seen, the last steady picture. */
static struct {
	struct picture seen, wanted;
	unsigned int new_rows, unsteady, most_unsteady;
} way;

static void watch(struct rig *rig)
{
	struct picture now;

	picture_take(&now, &rig->vmod);
	if (picture_is_steady(&way.seen, &now, &way.wanted, way.new_rows)) {
		way.seen = now;
		way.unsteady = 0;
	} else if (++way.unsteady > way.most_unsteady) {
		errx(1, "%s breaks the rule in picture.h", rig->wiring->name);
	}
}

/* Returns the bytes that it took. */
static unsigned int send_frame(struct rig *rig, const char *screen)
{
	unsigned int rows = rig->wiring->model->rows;

	picture_take(&way.seen, &rig->vmod);
	picture_of_text(&way.wanted, &rig->vmod, screen);
	way.new_rows = picture_new_rows(&way.seen, &way.wanted);
	/* Scrolling every row out is judged as one clear. */
	way.most_unsteady = way.new_rows == GENMASK(rows - 1, 0) ? rows - 1 : 0;

	vmod_clear_counters(&rig->vmod);
	rig->watch = watch;
	rig_write(rig, screen);

	for (unsigned int cell = 0; screen[cell]; cell++) {
		if (rig->vmod.faults.count || !vmod_shows(&rig->vmod, cell, screen[cell])) {
			fprintf(stderr, "%s does not show \"%s\" %s\n", rig->wiring->name, screen,
				rig->vmod.faults.first.text);
			exit(1);
		}
	}
	return rig->vmod.count.bytes;
}

/* The CU20045's rows keep their addresses when its glass is cut down. */
static void jump_as_cu20045(struct vfd_wire *wire, const struct vfd_model *model, unsigned int cell)
{
	cell = cell / columns * vfd_cu20045.columns + cell % columns;
	vfd_cu20045.protocol->jump(wire, &vfd_cu20045, cell);
}

static void compare(const struct wiring *whole, unsigned int frames, bool verbose)
{
	static struct rig rigs[READINGS];
	static struct vmod before[READINGS];
	unsigned int planned = 0, fewest = 0, bytes, least;
	char screen[VFD_MAX_CELLS + 1] = "", old[sizeof(screen)], path[256];
	struct vfd_model model = *whole->model;
	struct vfd_protocol protocol = *model.protocol;
	struct wiring wiring = *whole;

	/* The search grows steeply with the cells. A single row is used only in part. */
	columns = model.rows > 2 ? 3 : 4;
	if (model.rows > 2)
		frames /= 5;
	if (model.rows > 1)
		model.columns = columns;
	model.protocol = &protocol;
	if (whole->model == &vfd_cu20045)
		protocol.jump = jump_as_cu20045;
	wiring.model = &model;
	wiring.config.columns = model.columns;
	memset(screen, ' ', vfd_model_cells(&model));
	for (int i = 0; i < READINGS; i++)
		rig_probe(&rigs[i], &wiring, i ? VMOD_ALL_READINGS : 0, 0);

	/* The first frame is not counted: a reset leaves the position unknown. */
	for (unsigned int frame = 0; frame <= frames; frame++) {
		memcpy(old, screen, sizeof(old));
		while (!strcmp(old, screen))
			edit(screen, model.rows);

		for (int i = 0; i < READINGS; i++) {
			before[i] = rigs[i].vmod;
			bytes = send_frame(&rigs[i], screen);
		}
		if (!frame)
			continue;

		least = fewest_bytes((const struct vmod *[]){ &before[0], &before[1] }, screen,
				     bytes, path);
		if (verbose && least < bytes)
			printf("\"%s\" at %u, mode %u, to \"%s\": %u bytes, not %u: %s\n", old,
			       before[0].state.position, before[0].state.mode, screen, bytes, least,
			       path);
		planned += bytes;
		fewest += least;
	}

	printf("| %s | %u | %u | %u | %.1f%% |\n", model.name, frames, planned, fewest,
	       100.0 * (planned - fewest) / fewest);
}

int main(int argc, char **argv)
{
	setlinebuf(stdout);
	for (int i = 0; i < VMOD_MODELS; i++) {
		seed = 1;
		compare(&wirings[i], argc > 1 ? atoi(argv[1]) : 500, argc > 2);
	}
	return 0;
}
