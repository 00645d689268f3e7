// SPDX-License-Identifier: GPL-2.0
/*
 * The named input devices as one source of presses: grabbing them, and waiting for those that
 * are unplugged.
 */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <unistd.h>

#include "../vfdctl.h"
#include "evdev.h"

/* How often to look for an unplugged device where inotify cannot be had. */
#define SEARCH_MS	1000

static struct device *devices;
static int nr_devices;

/* While a device is unplugged, either inotify or a time says when to look for it again. */
static int inotify_fd = -1;
static uint64_t search_at = NO_DEADLINE;

static void start_reading(struct device *device)
{
	device->controls = (struct controls){};
	controls_reset(device);
	watch_add(libevdev_get_fd(device->evdev));
}

/* The kernel makes the node, and then udev sets its group and makes the links. */
static bool watch_folders(void)
{
	if (inotify_fd < 0) {
		inotify_fd = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
		if (inotify_fd < 0)
			return false;
		watch_add(inotify_fd);
	}

	/* These folders exist only while they hold something, and their parents tell of that. */
	if (inotify_add_watch(inotify_fd, "/dev", IN_CREATE) < 0)
		return false;
	inotify_add_watch(inotify_fd, "/dev/input", IN_CREATE | IN_ATTRIB | IN_MOVED_TO);
	inotify_add_watch(inotify_fd, "/dev/input/by-id", IN_CREATE | IN_MOVED_TO);
	inotify_add_watch(inotify_fd, "/dev/input/by-path", IN_CREATE | IN_MOVED_TO);
	return true;
}

static void search(void)
{
	bool watched = watch_folders(), missing = false;
	struct device *device;

	for (device = devices; device < devices + nr_devices; device++) {
		if (device->evdev)
			continue;
		if (device_find(device)) {
			libevdev_grab(device->evdev, LIBEVDEV_GRAB);
			start_reading(device);
		} else {
			missing = true;
		}
	}

	search_at = missing && !watched ? now_ms() + SEARCH_MS : NO_DEADLINE;
	if (!missing && inotify_fd >= 0) {
		close(inotify_fd);
		inotify_fd = -1;
	}
}

static bool is_time_to_search(void)
{
	char events[4096];

	return (inotify_fd >= 0 && read(inotify_fd, events, sizeof(events)) > 0) ||
	       now_ms() >= search_at;
}

static struct press devices_next(void)
{
	struct press press = { PRESS_NONE };
	struct device *device;

	if (is_time_to_search())
		search();

	for (device = devices; device < devices + nr_devices && !press.kind; device++) {
		if (!device->evdev)
			continue;
		if (!controls_read(device, &press)) {
			device_close(device);
			search_at = 0;
		} else if (press.kind) {
			/* This does nothing, unless another program had it at the last attempt. */
			libevdev_grab(device->evdev, LIBEVDEV_GRAB);
		}
	}
	return press;
}

static uint64_t devices_deadline(void)
{
	uint64_t deadline = search_at;
	struct device *device;

	for (device = devices; device < devices + nr_devices; device++) {
		if (device->evdev && device->controls.due < deadline)
			deadline = device->controls.due;
	}
	return deadline;
}

static void devices_lend(void)
{
	struct device *device;

	devices_export(devices, nr_devices);
	for (device = devices; device < devices + nr_devices; device++) {
		if (device->evdev)
			libevdev_grab(device->evdev, LIBEVDEV_UNGRAB);
	}
}

static void devices_take_back(void)
{
	struct device *device;
	struct press press;

	for (device = devices; device < devices + nr_devices; device++) {
		if (!device->evdev)
			continue;
		libevdev_grab(device->evdev, LIBEVDEV_GRAB);

		/* This also learns where an absolute knob was turned to while it was lent. */
		libevdev_next_event(device->evdev, LIBEVDEV_READ_FLAG_FORCE_SYNC,
				    &(struct input_event){});
		device->controls.catching_up = true;
		while (controls_read(device, &press) && press.kind)
			;
		controls_reset(device);
	}
}

static void take_named(struct device *device)
{
	const struct libevdev *evdev = device->evdev;
	int ret;

	if (!controls_have(evdev, PRESS_MOVE, -1) && !controls_have(evdev, PRESS_MOVE, 1) &&
	    !controls_have(evdev, PRESS_CHOOSE, 0) && !controls_have(evdev, PRESS_BACK, 0))
		fail(STATUS_USAGE, "%s has no knob, arrow key, Enter, Select, OK, Esc or Back; %s",
		     device->path, "give a button a keycode, or a remote a keymap");

	ret = libevdev_grab(device->evdev, LIBEVDEV_GRAB);
	if (ret)
		fail(STATUS_FAILED, "cannot grab %s: %s", device->path, ret != -EBUSY ?
		     strerror(-ret) : "it is named twice, or a program such as vfdctl keys has it");
	start_reading(device);
}

/* A device that is unplugged may have any key. */
static bool can_move(int steps)
{
	struct device *device;

	for (device = devices; device < devices + nr_devices; device++) {
		if (!device->evdev || controls_have(device->evdev, PRESS_MOVE, steps))
			return true;
	}
	return false;
}

const struct source *devices_source(const char *const *paths, int count)
{
	static struct source source = {
		devices_next, devices_deadline, devices_lend, devices_take_back,
	};
	int i;

	devices = must_have(calloc(count, sizeof(*devices)));
	nr_devices = count;
	for (i = 0; i < count; i++) {
		device_init(&devices[i], paths[i]);
		if (devices[i].evdev)
			take_named(&devices[i]);
		else
			search_at = 0;
	}

	source.one_way = !can_move(-1) || !can_move(1);
	return &source;
}
