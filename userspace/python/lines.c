// SPDX-License-Identifier: GPL-2.0
/*
 * GPIO lines through the kernel's character device. A wheel has this in place of
 * libgpiod, so that it needs no other library, and runs with either version of that.
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "lines.h"

/**
 * struct vfd_lines - a request for some lines of one chip
 * @fd: The request.
 * @mask: A bit for each of its lines.
 */
struct vfd_lines {
	int fd;
	__u64 mask;
};

static struct gpio_v2_line_config make_config(enum vfd_lines_start start, __u64 mask)
{
	bool high = start == VFD_LINES_HIGH;

	if (start == VFD_LINES_INPUT)
		return (struct gpio_v2_line_config){ .flags = GPIO_V2_LINE_FLAG_INPUT };

	return (struct gpio_v2_line_config){
		.flags = GPIO_V2_LINE_FLAG_OUTPUT |
			 (high ? GPIO_V2_LINE_FLAG_BIAS_PULL_UP : GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN),
		.num_attrs = 1,
		.attrs[0] = {
			.attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES,
			.attr.values = high ? mask : 0,
			.mask = mask,
		},
	};
}

/* Returns the request's descriptor. */
static int request_from(const char *chip, struct gpio_v2_line_request *request)
{
	int result, fd = open(chip, O_RDWR | O_CLOEXEC);

	if (fd < 0)
		return -errno;

	result = ioctl(fd, GPIO_V2_GET_LINE_IOCTL, request) ? -errno : request->fd;
	close(fd);
	return result;
}

int vfd_lines_request(struct vfd_lines **result, const char *chip, const unsigned int *offsets,
		      unsigned int count, enum vfd_lines_start start)
{
	struct gpio_v2_line_request request = { .consumer = "libvfd", .num_lines = count };
	struct vfd_lines *lines = malloc(sizeof(*lines));
	int fd;

	if (!lines)
		return -ENOMEM;

	lines->mask = (1U << count) - 1;
	request.config = make_config(start, lines->mask);
	memcpy(request.offsets, offsets, count * sizeof(*offsets));
	fd = request_from(chip, &request);
	if (fd < 0) {
		free(lines);
		return fd;
	}

	lines->fd = fd;
	*result = lines;
	return 0;
}

void vfd_lines_release(struct vfd_lines *lines)
{
	close(lines->fd);
	free(lines);
}

int vfd_lines_set(struct vfd_lines *lines, unsigned int levels)
{
	struct gpio_v2_line_values values = { .bits = levels, .mask = lines->mask };

	return ioctl(lines->fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &values) ? -errno : 0;
}

int vfd_lines_get(struct vfd_lines *lines)
{
	struct gpio_v2_line_values values = { .mask = lines->mask };

	if (ioctl(lines->fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values))
		return -errno;
	return values.bits & lines->mask;
}

int vfd_lines_turn(struct vfd_lines *lines, bool input)
{
	enum vfd_lines_start start = input ? VFD_LINES_INPUT : VFD_LINES_LOW;
	struct gpio_v2_line_config config = make_config(start, lines->mask);

	return ioctl(lines->fd, GPIO_V2_LINE_SET_CONFIG_IOCTL, &config) ? -errno : 0;
}
