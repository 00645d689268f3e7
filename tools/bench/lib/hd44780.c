// SPDX-License-Identifier: GPL-2.0
/* The kernel's driver, as a peer. It needs a node "upstream-display" on the socket "upstream". */
#include "bench.h"

struct display *hd44780_start(void)
{
	static struct display upstream = { .label = "upstream", .dev = "/dev/lcd" };

	shell("modprobe hd44780");
	if (!exists("/sys/bus/platform/drivers/hd44780/upstream-display"))
		fail("hd44780 did not bind");

	/* The first open clears charlcd's banner. */
	replace(upstream.dev, LCD "c" LCD "b");
	return &upstream;
}
