/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The real display behind the bridge, which may come and go.
 */
#ifndef BRIDGE_OUTPUT_H
#define BRIDGE_OUTPUT_H

#include <limits.h>

#include "picture.h"

enum setting { SETTING_BRIGHTNESS, SETTING_GLASS, SETTING_BLINK, SETTING_MARKS, NR_SETTINGS };

/* Room for the longest value, which is a list of every column. */
#define VALUE_SIZE	(3 * VFD_MAX_COLUMNS)

/**
 * struct output - a display, or the wait for it
 * @name: The name to open; empty until some display has been found, if the user gave none.
 * @page: The page that --page names, or 0.
 * @vfd: The handle; %NULL while the display is away.
 * @extent: The display's size.
 * @levels: Its brightness for each of a client's steps.
 * @has_backlight: It is an LCD whose backlight can be switched.
 * @has_marks: It has triangles under its columns.
 * @caret: The style of the handle's cursor.
 * @overrides: The value that the handle has given each setting; empty where the user's holds.
 * @complaint: The last failure that was logged.
 */
struct output {
	char name[PATH_MAX];
	unsigned int page;
	struct vfd *vfd;
	struct extent extent;
	unsigned int levels[STEPS];
	bool has_backlight, has_marks;
	enum vfd_caret caret;
	char overrides[NR_SETTINGS][VALUE_SIZE];
	char complaint[256];
};

bool output_open(struct output *output, bool first);
void output_wait(struct output *output, int fd, int timeout_ms);
void output_show(struct output *output, struct canvas *canvas);

#endif
