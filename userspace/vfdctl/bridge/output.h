/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The real display behind the bridge, which may come and go.
 */
#ifndef BRIDGE_OUTPUT_H
#define BRIDGE_OUTPUT_H

#include "../place.h"
#include "picture.h"

enum { LOOK_BRIGHTNESS, LOOK_BLINK, LOOK_CURSOR, LOOK_MARKS, LOOK_SETTINGS };

/**
 * struct output - a display, or the wait for it
 * @name: As --display has it.
 * @place: Its page.
 * @vfd: %NULL while it is away.
 * @extent: Its size.
 * @levels: The brightness for each of a client's steps.
 * @own: The settings that it had when it came; "-" for one that it lacks.
 * @given: Those that it has been given since.
 * @column: The cursor that it was last given.
 * @row: See @column.
 * @complaint: The last reason for its absence that was logged.
 */
struct output {
	const char *name;
	struct place place;
	struct vfd *vfd;
	struct extent extent;
	unsigned int levels[STEPS];
	char own[LOOK_SETTINGS][VFD_VALUE_SIZE];
	char given[LOOK_SETTINGS][VFD_VALUE_SIZE];
	unsigned int column, row;
	char complaint[256];
};

bool output_open(struct output *output);
void output_check(struct output *output);
void output_show(struct output *output, struct canvas *canvas);
void output_restore(struct output *output);

#endif
