// SPDX-License-Identifier: GPL-2.0
/*
 * The presses of the process's one source, with the signals that stop it among them.
 */

#include "../vfdctl.h"
#include "input.h"

static const struct source *source;

const struct source *input_open(const char *const *paths, int count)
{
	watch_init();
	source = count ? devices_source(paths, count) : terminal_source();
	return source;
}

struct press input_next(void)
{
	return watch_take_signal() ? (struct press){ PRESS_STOP } : source->next();
}

int input_timeout(uint64_t deadline)
{
	uint64_t own = source->deadline(), now = now_ms();

	if (own < deadline)
		deadline = own;
	if (deadline == NO_DEADLINE)
		return -1;
	return deadline > now ? deadline - now : 0;
}
