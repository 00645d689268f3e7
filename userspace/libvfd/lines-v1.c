// SPDX-License-Identifier: GPL-2.0
/*
 * GPIO lines through libgpiod 1.6.
 */

#include <errno.h>
#include <gpiod.h>
#include <stdlib.h>

#include "lines.h"

struct vfd_lines {
	struct gpiod_chip *chip;
	struct gpiod_line_bulk bulk;
};

static void spread(unsigned int levels, int values[VFD_MAX_LINES])
{
	unsigned int i;

	for (i = 0; i < VFD_MAX_LINES; i++)
		values[i] = levels >> i & 1;
}

static int request(struct vfd_lines *lines, enum vfd_lines_start start)
{
	bool high = start == VFD_LINES_HIGH;
	int pull = high ? GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_UP :
			  GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_DOWN;
	int values[VFD_MAX_LINES];

	if (start == VFD_LINES_INPUT)
		return gpiod_line_request_bulk_input(&lines->bulk, "libvfd");

	spread(high ? ~0U : 0, values);
	return gpiod_line_request_bulk_output_flags(&lines->bulk, "libvfd", pull, values);
}

int vfd_lines_request(struct vfd_lines **result, const char *chip, const unsigned int *offsets,
		      unsigned int count, enum vfd_lines_start start)
{
	struct vfd_lines *lines = calloc(1, sizeof(*lines));
	int err;

	if (!lines)
		return -ENOMEM;

	lines->chip = gpiod_chip_open(chip);
	if (!lines->chip ||
	    gpiod_chip_get_lines(lines->chip, (unsigned int *)offsets, count, &lines->bulk) ||
	    request(lines, start)) {
		err = -errno;
		vfd_lines_release(lines);
		return err;
	}

	*result = lines;
	return 0;
}

void vfd_lines_release(struct vfd_lines *lines)
{
	if (lines->chip)
		gpiod_chip_close(lines->chip);
	free(lines);
}

int vfd_lines_set(struct vfd_lines *lines, unsigned int levels)
{
	int values[VFD_MAX_LINES];

	spread(levels, values);
	return gpiod_line_set_value_bulk(&lines->bulk, values) ? -errno : 0;
}

int vfd_lines_get(struct vfd_lines *lines)
{
	int values[VFD_MAX_LINES], levels = 0;
	unsigned int i;

	if (gpiod_line_get_value_bulk(&lines->bulk, values))
		return -errno;

	for (i = 0; i < gpiod_line_bulk_num_lines(&lines->bulk); i++)
		levels |= values[i] << i;
	return levels;
}

int vfd_lines_turn(struct vfd_lines *lines, bool input)
{
	static const int low[VFD_MAX_LINES];

	if (input)
		return gpiod_line_set_direction_input_bulk(&lines->bulk) ? -errno : 0;
	return gpiod_line_set_direction_output_bulk(&lines->bulk, low) ? -errno : 0;
}
