// SPDX-License-Identifier: GPL-2.0

#include "../vfdctl.h"

int run_keys(const struct args *args)
{
	fail(STATUS_FAILED, "keys is not built yet");
}
