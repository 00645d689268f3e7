// SPDX-License-Identifier: GPL-2.0
/*
 * What takes the place of the evdev files in a build without libevdev.
 */

#include "../vfdctl.h"
#include "input.h"

const struct source *devices_source(const char *const *paths, int count)
{
	fail(STATUS_FAILED, "cannot read %s: this vfdctl was built without libevdev; %s", *paths,
	     "install libevdev-dev and pkgconf, and build it again");
}
