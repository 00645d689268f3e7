// SPDX-License-Identifier: GPL-2.0
/*
 * Opening an input device, and finding the same one again after it was unplugged.
 *
 * The kernel gives a free /dev/input/eventN to whatever is plugged in next, which may be a
 * keyboard. So a device is read only if its identity is the one that it had when first opened.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../vfdctl.h"
#include "evdev.h"

/* It holds a line "PATH IDENTITY" for each device in $VFD_KEYS, after an empty line. */
#define IDENTITIES	"VFD_KEYS_IDENTITIES"

/* udev makes these links for one device or one socket, and removes them at an unplug. */
static bool is_lasting_link(const char *path)
{
	return !strncmp(path, "/dev/input/by-", strlen("/dev/input/by-"));
}

/* Returns 0 or a negative errno. */
static int open_evdev(const char *path, struct libevdev **evdev)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	int ret = fd < 0 ? -errno : libevdev_new_from_fd(fd, evdev);

	if (ret && fd >= 0)
		close(fd);
	return ret;
}

void device_close(struct device *device)
{
	int fd = libevdev_get_fd(device->evdev);

	libevdev_free(device->evdev);
	device->evdev = NULL;
	close(fd);
}

/*
 * Two devices of one make differ only in their socket, which is the start of "phys". The socket
 * is left out where a serial number or a link tells them apart, so that such a device can be
 * moved. The end of "phys" tells the parts of one USB device apart.
 */
static char *identify(const struct device *device)
{
	const struct libevdev *evdev = device->evdev;
	const char *serial = libevdev_get_uniq(evdev) ?: "", *phys = libevdev_get_phys(evdev) ?: "";
	char *identity, *line_end;

	if (*serial || is_lasting_link(device->path))
		phys = strrchr(phys, '/') ?: "";
	if (asprintf(&identity, "%x:%x:%x|%s|%s|%s", libevdev_get_id_bustype(evdev),
		     libevdev_get_id_vendor(evdev), libevdev_get_id_product(evdev),
		     libevdev_get_name(evdev), serial, phys) < 0)
		must_have(NULL);

	while ((line_end = strchr(identity, '\n')))
		*line_end = ' ';
	return identity;
}

/* Open @path if it is the device. Returns 0, -ENODEV for another device, or the open's error. */
static int try_path(struct device *device, const char *path)
{
	int ret = open_evdev(path, &device->evdev);
	char *identity;

	if (ret)
		return ret;

	identity = identify(device);
	if (device->identity && strcmp(identity, device->identity)) {
		free(identity);
		device_close(device);
		return -ENODEV;
	}
	free(device->identity);
	device->identity = identity;
	return 0;
}

bool device_find(struct device *device)
{
	glob_t nodes;
	size_t i;

	if (!try_path(device, device->path))
		return true;
	if (is_lasting_link(device->path) || glob("/dev/input/event*", 0, NULL, &nodes))
		return false;

	for (i = 0; i < nodes.gl_pathc && !device->evdev; i++) {
		if (!try_path(device, nodes.gl_pathv[i])) {
			free(device->path);
			device->path = must_have(strdup(nodes.gl_pathv[i]));
		}
	}
	globfree(&nodes);
	return device->evdev;
}

/* The identity that "vfdctl keys" has passed on for @path, or %NULL. */
static char *inherited_identity(const char *path)
{
	const char *line = getenv(IDENTITIES) ?: "";
	size_t len = strlen(path);

	while ((line = strchr(line, '\n'))) {
		line++;
		if (!strncmp(line, path, len) && line[len] == ' ')
			return must_have(strndup(line + len + 1, strcspn(line + len + 1, "\n")));
	}
	return NULL;
}

void device_init(struct device *device, const char *path)
{
	int ret;

	device->path = is_lasting_link(path) ? NULL : realpath(path, NULL);
	device->path = must_have(device->path ?: strdup(path));
	device->identity = inherited_identity(path);
	if (device->identity) {
		device_find(device);
		return;
	}

	ret = try_path(device, path);
	if (ret == -ENOENT && is_lasting_link(path))
		warnx("%s is not there; waiting for it to be plugged in", path);
	else if (ret == -EACCES)
		fail(STATUS_DENIED, "cannot read %s: %s; join the group input", path,
		     strerror(-ret));
	else if (ret == -ENOTTY || ret == -EINVAL || ret == -ENOENT)
		fail(STATUS_USAGE, "%s is not an input device; %s", path,
		     ret != -ENOENT && !access(path, X_OK) ? "put -- before a command" :
		     "'ls /dev/input/by-path' lists them");
	else if (ret)
		fail(STATUS_FAILED, "cannot read %s: %s", path, strerror(-ret));
}

void devices_export(const struct device *devices, int count)
{
	char *paths, *identities;
	size_t paths_len, identities_len;
	FILE *to_paths = must_have(open_memstream(&paths, &paths_len));
	FILE *to_identities = must_have(open_memstream(&identities, &identities_len));
	int i;

	for (i = 0; i < count; i++) {
		fprintf(to_paths, "%s%s", i ? " " : "", devices[i].path);
		if (devices[i].identity)
			fprintf(to_identities, "\n%s %s", devices[i].path, devices[i].identity);
	}
	if (fclose(to_paths) || fclose(to_identities) || setenv("VFD_KEYS", paths, 1) ||
	    setenv(IDENTITIES, identities, 1))
		must_have(NULL);
	free(paths);
	free(identities);
}
