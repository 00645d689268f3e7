// SPDX-License-Identifier: GPL-2.0

#include "../vfdctl.h"

int run_menu(const struct args *args)
{
	fail(STATUS_FAILED, "menu is not built yet");
}
