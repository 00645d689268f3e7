// SPDX-License-Identifier: GPL-2.0
/*
 * How often each thing is checked. What only a page shows is read when that page is made.
 */

#include <unistd.h>

#include "../vfdctl.h"
#include "machine.h"

#define SLOW_CHECK_TICKS	TICKS(6)
#define FIND_SENSORS_TICKS	TICKS(20)
#define FIRST_SAMPLE_US		200000

void machine_start(struct machine *machine)
{
	address_start(&machine->address);

	/* The share of work is the difference between two readings. */
	if (cpu_read(&machine->cpu))
		usleep(FIRST_SAMPLE_US);
}

/* The answers of a network mount and of systemd are each awaited for @wait_ms at most. */
void machine_check(struct machine *machine, unsigned long tick, int wait_ms)
{
	if (tick % SLOW_CHECK_TICKS == 0) {
		units_check(&machine->causes, wait_ms);
		disks_check(&machine->disks, &machine->causes, wait_ms);
		raid_check(&machine->causes);
	}

	/* A sensor's driver may be loaded after we have started. */
	if (tick % FIND_SENSORS_TICKS == 0)
		sensors_find(&machine->sensors);
	sensors_check(&machine->sensors, &machine->causes);
}

void machine_stop(struct machine *machine)
{
	units_stop();
	causes_free(&machine->causes);
}
