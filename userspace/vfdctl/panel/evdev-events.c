// SPDX-License-Identifier: GPL-2.0
/*
 * What an input device's events mean.
 */

#include <errno.h>
#include <stdlib.h>

#include "../vfdctl.h"
#include "evdev.h"

/* A remote's key counts as down for up to 250 ms after it was let go, so both delays are longer. */
#define LONG_PRESS_MS		800
#define REPEAT_DELAY_MS		500
#define REPEAT_PERIOD_MS	125

enum { KEY_RELEASED, KEY_PRESSED, KEY_REPEATED };

static const struct key {
	unsigned int code;
	struct press press;
} keys[] = {
	{ KEY_UP, { PRESS_MOVE, -1 } },
	{ KEY_LEFT, { PRESS_MOVE, -1 } },
	{ KEY_DOWN, { PRESS_MOVE, 1 } },
	{ KEY_RIGHT, { PRESS_MOVE, 1 } },
	{ KEY_ENTER, { PRESS_CHOOSE } },
	{ KEY_KPENTER, { PRESS_CHOOSE } },
	{ KEY_SELECT, { PRESS_CHOOSE } },
	{ KEY_OK, { PRESS_CHOOSE } },
	{ KEY_ESC, { PRESS_BACK } },
	{ KEY_BACK, { PRESS_BACK } },
	{ KEY_EXIT, { PRESS_BACK } },
	{}
};

static const struct press nothing = { PRESS_NONE };

static struct press meaning(unsigned int code)
{
	const struct key *key = keys;

	while (key->code && key->code != code)
		key++;
	return key->press;
}

/*
 * A knob can be set to any axis. But a device with both X and Y is a mouse, a touchpad or a
 * joystick, as some remotes are too, and of its axes only a dial is a knob.
 */
static bool is_knob(const struct libevdev *evdev, unsigned int type, unsigned int code)
{
	if (!libevdev_has_event_code(evdev, type, code))
		return false;
	if (type == EV_ABS)
		return !libevdev_has_event_code(evdev, EV_ABS, ABS_X) ||
		       !libevdev_has_event_code(evdev, EV_ABS, ABS_Y);

	/* These two say again, in finer steps, what REL_WHEEL and REL_HWHEEL say. */
	if (code == REL_WHEEL_HI_RES || code == REL_HWHEEL_HI_RES)
		return false;
	return code == REL_DIAL || !libevdev_has_event_code(evdev, EV_REL, REL_X) ||
	       !libevdev_has_event_code(evdev, EV_REL, REL_Y);
}

bool controls_have(const struct libevdev *evdev, enum press_kind kind, int steps)
{
	const struct key *key;
	unsigned int axis;

	for (key = keys; key->code; key++) {
		if (key->press.kind == kind && key->press.steps == steps &&
		    libevdev_has_event_code(evdev, EV_KEY, key->code))
			return true;
	}
	for (axis = 0; kind == PRESS_MOVE && axis < ABS_CNT; axis++) {
		if (is_knob(evdev, EV_ABS, axis) || is_knob(evdev, EV_REL, axis))
			return true;
	}
	return false;
}

/* A key that is down already does nothing until it is pressed anew. */
void controls_reset(struct device *device)
{
	unsigned int axis;

	device->controls.held = 0;
	device->controls.due = NO_DEADLINE;
	for (axis = 0; axis < ABS_CNT; axis++)
		device->controls.position[axis] = libevdev_get_event_value(device->evdev, EV_ABS,
									   axis);
}

/* Enter acts when it is let go, because only then is it known to be a short press. */
static struct press take_key(struct device *device, unsigned int code, int value)
{
	struct controls *controls = &device->controls;
	bool repeats_itself = libevdev_has_event_type(device->evdev, EV_REP);
	struct press press = meaning(code);

	if (value == KEY_PRESSED && press.kind) {
		controls->held = code;
		controls->due = NO_DEADLINE;
		if (press.kind == PRESS_MOVE && !repeats_itself)
			controls->due = now_ms() + REPEAT_DELAY_MS;
		if (press.kind != PRESS_CHOOSE)
			return press;
		controls->due = now_ms() + LONG_PRESS_MS;
	} else if (value == KEY_REPEATED && code == controls->held) {
		if (press.kind == PRESS_MOVE && repeats_itself)
			return press;
	} else if (value == KEY_RELEASED && code == controls->held) {
		controls->held = 0;
		controls->due = NO_DEADLINE;
		controls->enter_released |= press.kind == PRESS_CHOOSE;
	}
	return nothing;
}

/*
 * At an unplug or a suspend the kernel releases the keys that are down, and ends that packet
 * with a value of 1. The user has chosen nothing then.
 */
static struct press end_packet(struct controls *controls, int value)
{
	bool chosen = controls->enter_released && !value;

	controls->enter_released = false;
	return chosen ? (struct press){ PRESS_CHOOSE } : nothing;
}

static struct press take_held_key(struct controls *controls)
{
	struct press press = meaning(controls->held);

	if (press.kind == PRESS_MOVE) {
		controls->due = now_ms() + REPEAT_PERIOD_MS;
		return press;
	}
	controls->held = 0;
	controls->due = NO_DEADLINE;
	return (struct press){ PRESS_BACK };
}

/*
 * A jump across more than half of the range means that the knob has rolled over. Linux's
 * rotary-encoder then goes from 23 to 0 although it declares a maximum of 24, so the maximum
 * counts as a position only once it has been seen.
 */
static int absolute_steps(struct device *device, unsigned int axis, int value)
{
	const struct input_absinfo *info = libevdev_get_abs_info(device->evdev, axis);
	struct controls *controls = &device->controls;
	long long steps = (long long)value - controls->position[axis];
	long long turn = (long long)info->maximum - info->minimum;

	if (value == info->maximum || controls->position[axis] == info->maximum)
		controls->reaches_maximum = true;
	controls->position[axis] = value;

	turn += controls->reaches_maximum;
	if (2 * llabs(steps) > turn)
		steps += steps < 0 ? turn : -turn;
	return steps;
}

static struct press take_event(struct device *device, const struct input_event *event)
{
	int steps = event->value;

	if (event->type == EV_SYN && event->code == SYN_REPORT)
		return end_packet(&device->controls, event->value);
	if (event->type == EV_KEY)
		return take_key(device, event->code, event->value);
	if ((event->type != EV_REL && event->type != EV_ABS) ||
	    !is_knob(device->evdev, event->type, event->code))
		return nothing;

	if (event->type == EV_ABS)
		steps = absolute_steps(device, event->code, event->value);
	return steps ? (struct press){ PRESS_MOVE, steps } : nothing;
}

bool controls_read(struct device *device, struct press *press)
{
	struct controls *controls = &device->controls;
	struct input_event event;
	int ret;

	for (*press = nothing; !press->kind;) {
		ret = libevdev_next_event(device->evdev, controls->catching_up ?
					  LIBEVDEV_READ_FLAG_SYNC : LIBEVDEV_READ_FLAG_NORMAL,
					  &event);
		if (ret == -EAGAIN && !controls->catching_up) {
			if (now_ms() >= controls->due)
				*press = take_held_key(controls);
			break;
		}
		if (ret < 0 && ret != -EAGAIN)
			return false;

		controls->catching_up = ret == LIBEVDEV_READ_STATUS_SYNC;
		if (ret >= 0)
			*press = take_event(device, &event);
	}
	return true;
}
