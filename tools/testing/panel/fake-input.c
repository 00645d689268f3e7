// SPDX-License-Identifier: GPL-2.0
/*
 * fake-input NAME PHYS [EV_REP | CODE]...: a real input device, made with uinput.
 *
 * A CODE is a name such as KEY_ENTER, REL_X or ABS_X. An absolute axis goes from 0 to 24, as a
 * rotary-encoder's does. The program prints the device's node, and then sends an event for each
 * "CODE VALUE" on its standard input. The device is unplugged when the program ends.
 */
#include <err.h>
#include <libevdev/libevdev-uinput.h>
#include <linux/uinput.h>
#include <stdio.h>
#include <string.h>

static void look_up(const char *name, int *type, int *code)
{
	*type = libevdev_event_type_from_code_name(name);
	*code = libevdev_event_code_from_code_name(name);
	if (*type < 0 || *code < 0)
		errx(2, "there is no event %s", name);
}

int main(int argc, char **argv)
{
	static const struct input_absinfo range = { .maximum = 24 };
	struct libevdev *evdev = libevdev_new();
	struct libevdev_uinput *uinput;
	int type, code, value, fd, ret;
	char name[32];
	FILE *file;

	if (argc < 4)
		errx(2, "usage: fake-input NAME PHYS [EV_REP | CODE]...");

	libevdev_set_name(evdev, argv[1]);
	for (int i = 3; i < argc; i++) {
		if (!strcmp(argv[i], "EV_REP")) {
			libevdev_enable_event_type(evdev, EV_REP);
			continue;
		}
		look_up(argv[i], &type, &code);
		libevdev_enable_event_code(evdev, type, code, type == EV_ABS ? &range : NULL);
	}

	/* libevdev does not pass "phys" on. */
	file = fopen("/dev/uinput", "r+");
	fd = file ? fileno(file) : -1;
	if (ioctl(fd, UI_SET_PHYS, argv[2]))
		err(1, "/dev/uinput");
	ret = libevdev_uinput_create_from_device(evdev, fd, &uinput);
	if (ret)
		errx(1, "cannot make the device: %s", strerror(-ret));
	puts(libevdev_uinput_get_devnode(uinput));
	fflush(stdout);

	while (scanf("%31s %d", name, &value) == 2) {
		look_up(name, &type, &code);
		if (libevdev_uinput_write_event(uinput, type, code, value) ||
		    libevdev_uinput_write_event(uinput, EV_SYN, SYN_REPORT, 0))
			errx(1, "cannot send %s", name);
	}
	return 0;
}
