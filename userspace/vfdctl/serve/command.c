// SPDX-License-Identifier: GPL-2.0

#include "../vfdctl.h"

int run_serve(const struct args *args)
{
	fail(STATUS_FAILED, "serve is not built yet");
}
