// SPDX-License-Identifier: GPL-2.0

#include "../vfdctl.h"

int run_monitor(const struct args *args)
{
	fail(STATUS_FAILED, "monitor is not built yet");
}
