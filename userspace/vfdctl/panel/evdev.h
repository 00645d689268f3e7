/* SPDX-License-Identifier: GPL-2.0 */
/*
 * An input device that the user has named: a button, a keypad, a knob or a remote's receiver.
 */
#ifndef VFDCTL_PANEL_EVDEV_H
#define VFDCTL_PANEL_EVDEV_H

#include <libevdev/libevdev.h>

#include "input.h"

/**
 * struct controls - the state of a device's keys and knob
 * @held: The code of the key that is down and has yet to act, or 0.
 * @due: When @held repeats, or counts as a long press. It may be %NO_DEADLINE.
 * @position: The last value of each absolute axis.
 * @enter_released: The packet that is being read has ended a short press of Enter.
 * @reaches_maximum: An absolute axis has had the highest value of its range.
 * @catching_up: The kernel has dropped events, and libevdev is making up for them.
 */
struct controls {
	unsigned int held;
	uint64_t due;
	int position[ABS_CNT];
	bool enter_released, reaches_maximum, catching_up;
};

/**
 * struct device - a named input device, which may be unplugged
 * @path: A link in /dev/input/by-id or by-path, or else the node at which it was last found.
 * @identity: A line of text that tells it from other devices. It is %NULL until first found.
 * @evdev: %NULL while it is unplugged.
 * @controls: Valid while it is plugged in.
 */
struct device {
	char *path, *identity;
	struct libevdev *evdev;
	struct controls controls;
};

/* evdev-find.c */

/* Set @device up, and open it if it is there. A wrong @path ends the program. */
void device_init(struct device *device, const char *path);
/* Open an unplugged device if it is back. Returns whether it is. */
bool device_find(struct device *device);
void device_close(struct device *device);
/* Set $VFD_KEYS and $VFD_KEYS_IDENTITIES, from which device_init() takes the same devices. */
void devices_export(const struct device *devices, int count);

/* evdev-events.c */

/* Whether @evdev can give a press of that kind. @steps is 1 or -1 for a move, and else 0. */
bool controls_have(const struct libevdev *evdev, enum press_kind kind, int steps);
void controls_reset(struct device *device);
/* Take the device's next press, which may be %PRESS_NONE. Returns false if it is unplugged. */
bool controls_read(struct device *device, struct press *press);

#endif
