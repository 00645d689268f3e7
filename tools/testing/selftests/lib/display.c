// SPDX-License-Identifier: GPL-2.0
/* The driver's side of a display: binding, the device and sysfs. */
#include <errno.h>
#include <fnmatch.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "format.h"
#include "rig.h"

#define MAX_DISPLAYS	128

static const char * const buses[][2] = {
	{ "serial", "vfd-serdev" }, { "spi", "vfd-spi" }, { "platform", "vfd-gpio" },
	{ "i2c", "vfd-i2c" },
};

static void find_displays(struct display **list)
{
	for (unsigned int bus = 0; bus < sizeof(buses) / sizeof(*buses); bus++) {
		char pattern[64];
		glob_t found;

		snprintf(pattern, sizeof(pattern), "/sys/bus/%s/devices/*", buses[bus][0]);
		if (glob(pattern, 0, NULL, &found))
			continue;
		for (char **path = found.gl_pathv; *path; path++) {
			const char *label = file_read("%s/of_node/label", *path);
			struct display *d;

			if (!label)
				continue;
			d = calloc(1, sizeof(*d));
			snprintf(d->label, sizeof(d->label), "%s", label);
			snprintf(d->device, sizeof(d->device), "%s", *path);
			d->bus = buses[bus][0];
			d->driver = buses[bus][1];
			display_bound(d);
			*list++ = d;
		}
		globfree(&found);
	}
}

struct display **display_list(void)
{
	static struct display *list[MAX_DISPLAYS];

	if (!list[0])
		find_displays(list);
	return list;
}

bool display_matches(const struct display *d, const char *patterns)
{
	char pattern[64];
	int len;

	for (; sscanf(patterns, "%63s%n", pattern, &len) == 1; patterns += len)
		if (!fnmatch(pattern, d->label, 0))
			return true;
	return false;
}

struct display *display_find(const char *label)
{
	struct display *list[MAX_DISPLAYS] = {}, *found = NULL;

	find_displays(list);
	for (struct display **d = list; *d; d++) {
		if (!strcmp((*d)->label, label))
			found = *d;
		else
			free(*d);
	}
	if (!found)
		fail("no display is called %s", label);
	return found;
}

void display_set_number(struct display *d, int number)
{
	d->number = number;
	snprintf(d->dev, sizeof(d->dev), "/dev/vfd%d", number);
	snprintf(d->sys, sizeof(d->sys), "/sys/class/vfd/vfd%d", number);
}

bool display_bound(struct display *d)
{
	char pattern[160];
	glob_t found;

	snprintf(pattern, sizeof(pattern), "%s/vfd/vfd*", d->device);
	if (glob(pattern, 0, NULL, &found))
		return false;
	display_set_number(d, atoi(strrchr(found.gl_pathv[0], '/') + strlen("/vfd")));
	globfree(&found);
	return true;
}

bool display_has(const struct display *d, const char *property)
{
	return exists("%s/of_node/%s", d->device, property);
}

static int tell_driver(const struct display *d, const char *verb)
{
	char path[96];

	snprintf(path, sizeof(path), "/sys/bus/%s/drivers/%s/%s", d->bus, d->driver, verb);
	return file_write(path, "%s", strrchr(d->device, '/') + 1);
}

int display_try_bind(struct display *d)
{
	return tell_driver(d, "bind") ?: display_bound(d) ? 0 : -ENODEV;
}

void display_bind(struct display *d)
{
	int ret = display_try_bind(d);

	if (ret)
		fail("cannot bind %s: %s", d->label, strerror(-ret));
	display_sync(d);
}

void display_unbind(struct display *d)
{
	if (exists("%s/driver", d->device) && tell_driver(d, "unbind"))
		fail("cannot unbind %s: %m", d->label);
}

int display_open(const struct display *d, int flags)
{
	int fd = open(d->dev, flags & O_WRONLY ? flags : flags | O_RDWR);

	if (fd < 0)
		fail("%s: %m", d->dev);
	return fd;
}

void display_sync(const struct display *d)
{
	int fd = display_open(d, 0);

	if (fsync(fd))
		fail("fsync on %s: %m", d->label);
	close(fd);
}

static void redirect(const struct display *d, int flags, const char *text)
{
	int fd = display_open(d, O_WRONLY | flags);

	write_text(fd, text);
	close(fd);
	display_sync(d);
}

void put(const struct display *d, const char *text)
{
	redirect(d, O_TRUNC, text);
}

void append(const struct display *d, const char *text)
{
	redirect(d, O_APPEND, text);
}

void erase(const struct display *d)
{
	close(display_open(d, O_WRONLY | O_TRUNC));
	display_sync(d);
}

void lcd_put(const struct display *d, const char *text)
{
	if (file_write("/dev/lcd", "%s", text))
		fail("/dev/lcd: %m");
	display_sync(d);
}

int attr_try(const struct display *d, const char *name, const char *value)
{
	char path[96];

	snprintf(path, sizeof(path), "%s/%s", d->sys, name);
	return file_write(path, "%s\n", value);
}

void attr_set(const struct display *d, const char *name, const char *format, ...)
{
	char value[256];
	int ret;

	FORMAT(value);
	ret = attr_try(d, name, value);
	if (ret)
		fail("%s of %s refuses \"%s\": %s", name, d->label, value, strerror(-ret));
	display_sync(d);
}

const char *attr_get(const struct display *d, const char *name)
{
	const char *value = file_read("%s/%s", d->sys, name);

	if (!value)
		fail("%s/%s: %m", d->sys, name);
	return value;
}

int attr_int(const struct display *d, const char *name)
{
	return atoi(attr_get(d, name));
}

bool attr_is(const struct display *d, const char *name, const char *value)
{
	const char *seen = attr_get(d, name);

	return !strcmp(seen, value) || complain("%s is \"%s\", not \"%s\"", name, seen, value);
}

int led_try(const struct display *d, const char *name, const char *value)
{
	char path[96];

	snprintf(path, sizeof(path), "/sys/class/leds/vfd%d::backlight/%s", d->number, name);
	return file_write(path, "%s", value);
}
