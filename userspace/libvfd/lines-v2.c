// SPDX-License-Identifier: GPL-2.0
/*
 * GPIO lines through libgpiod 2.
 */

#include <errno.h>
#include <gpiod.h>
#include <stdlib.h>

#include "lines.h"

/* The bus is turned twice for each byte, so both ways are kept ready. */
struct vfd_lines {
	struct gpiod_line_request *request;
	struct gpiod_line_config *input;
	struct gpiod_line_config *output;
	unsigned int count;
};

static int make_config(struct gpiod_line_config **config, const unsigned int *offsets,
		       unsigned int count, enum vfd_lines_start start)
{
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	bool high = start == VFD_LINES_HIGH;
	int err = -ENOMEM;

	*config = gpiod_line_config_new();
	if (*config && settings) {
		if (start == VFD_LINES_INPUT) {
			gpiod_line_settings_set_direction(settings, GPIOD_LINE_DIRECTION_INPUT);
		} else {
			gpiod_line_settings_set_direction(settings, GPIOD_LINE_DIRECTION_OUTPUT);
			gpiod_line_settings_set_output_value(settings, high);
			gpiod_line_settings_set_bias(settings, high ? GPIOD_LINE_BIAS_PULL_UP :
								      GPIOD_LINE_BIAS_PULL_DOWN);
		}
		err = gpiod_line_config_add_line_settings(*config, offsets, count, settings) ?
		      -errno : 0;
	}
	gpiod_line_settings_free(settings);

	return err;
}

static int request(struct vfd_lines *lines, const char *path, struct gpiod_line_config *config)
{
	struct gpiod_request_config *consumer = gpiod_request_config_new();
	struct gpiod_chip *chip = consumer ? gpiod_chip_open(path) : NULL;
	int err;

	if (chip) {
		gpiod_request_config_set_consumer(consumer, "libvfd");
		lines->request = gpiod_chip_request_lines(chip, consumer, config);
	}
	err = lines->request ? 0 : -errno;
	gpiod_chip_close(chip);
	gpiod_request_config_free(consumer);

	return err;
}

int vfd_lines_request(struct vfd_lines **result, const char *chip, const unsigned int *offsets,
		      unsigned int count, enum vfd_lines_start start)
{
	struct vfd_lines *lines = calloc(1, sizeof(*lines));
	int err;

	if (!lines)
		return -ENOMEM;

	lines->count = count;
	err = make_config(&lines->input, offsets, count, VFD_LINES_INPUT) ?:
	      make_config(&lines->output, offsets, count, start) ?:
	      request(lines, chip, start == VFD_LINES_INPUT ? lines->input : lines->output);
	if (err)
		vfd_lines_release(lines);
	else
		*result = lines;

	return err;
}

void vfd_lines_release(struct vfd_lines *lines)
{
	gpiod_line_request_release(lines->request);
	gpiod_line_config_free(lines->input);
	gpiod_line_config_free(lines->output);
	free(lines);
}

int vfd_lines_set(struct vfd_lines *lines, unsigned int levels)
{
	enum gpiod_line_value values[VFD_MAX_LINES];
	unsigned int i;

	for (i = 0; i < VFD_MAX_LINES; i++)
		values[i] = levels >> i & 1;
	return gpiod_line_request_set_values(lines->request, values) ? -errno : 0;
}

int vfd_lines_get(struct vfd_lines *lines)
{
	enum gpiod_line_value values[VFD_MAX_LINES];
	unsigned int i;
	int levels = 0;

	if (gpiod_line_request_get_values(lines->request, values))
		return -errno;

	for (i = 0; i < lines->count; i++)
		levels |= values[i] << i;
	return levels;
}

int vfd_lines_turn(struct vfd_lines *lines, bool input)
{
	struct gpiod_line_config *config = input ? lines->input : lines->output;

	return gpiod_line_request_reconfigure_lines(lines->request, config) ? -errno : 0;
}
