/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The rule for a steady picture, judged on a virtual module's dots: on the way
 * from one frame to the next, a cell changes only to what it is to show.
 *
 * It may be blank on the way if it changes in a row of new text, or if it is at
 * the edge of a scroll that carries the other cells to their places.
 */
#ifndef PICTURE_H
#define PICTURE_H

#include "../../../userspace/virtual/vmod.h"

struct picture {
	int columns, cells;
	__u64 dots[VMOD_MAX_CELLS];
};

void picture_take(struct picture *picture, const struct vmod *m);
/* What @m would show for @text, which has an ASCII character for each cell */
void picture_of_text(struct picture *picture, const struct vmod *m, const char *text);
bool picture_is_blank(const struct picture *picture);

/*
 * A bit for each row that changes, but for those whose text moves. In these several
 * cells change, and at least half of the letters that they get come the same short way.
 */
unsigned int picture_new_rows(const struct picture *old, const struct picture *wanted);

/* Whether the step from @before to @after was such a scroll, with @cell at its edge */
bool picture_scrolled(const struct picture *before, const struct picture *after,
		      const struct picture *wanted, int cell);

/* Whether that step keeps the rule */
bool picture_is_steady(const struct picture *before, const struct picture *after,
		       const struct picture *wanted, unsigned int new_rows);

#endif
