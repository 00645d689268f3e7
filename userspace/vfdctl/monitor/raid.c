// SPDX-License-Identifier: GPL-2.0
/*
 * Degraded arrays: the kernel's own, and the pools of ZFS.
 */

#include "../vfdctl.h"
#include "files.h"
#include "machine.h"

/*
 * /proc/mdstat has a line that names an array, and below it one that says how many disks
 * the array should have and how many work:
 *
 *	md0 : active raid1 sdb1[1](F) sda1[0]
 *	      1046528 blocks super 1.2 [2/1] [U_]
 */
static void check_md(struct causes *causes)
{
	FILE *file = file_open("/proc", "mdstat");
	char *line = NULL, name[33] = "";
	unsigned int wanted, working;
	const char *counts;
	size_t size;

	if (!file)
		return;

	while (getline(&line, &size, file) > 0) {
		if (!strncmp(line, "md", 2) && sscanf(line, "%32s", name) == 1)
			continue;

		counts = strchr(line, '[');
		if (counts && sscanf(counts, "[%u/%u]", &wanted, &working) == 2 && working < wanted)
			causes_note(causes, TROUBLE_RAID, name, wanted - working, wanted - working);
	}
	free(line);
	fclose(file);
}

static void visit_pool(const char *folder, void *causes)
{
	const char *state = file_text(folder, "state");

	if (*state && strcmp(state, "ONLINE") && strcmp(state, "TRANSITIONING"))
		causes_note(causes, TROUBLE_RAID, basename(folder), 0, !!strcmp(state, "DEGRADED"));
}

void raid_check(struct causes *causes)
{
	check_md(causes);
	files_each("/proc/spl/kstat/zfs", "*", visit_pool, causes);
	causes_end_check(causes, TROUBLE_RAID, 0);
}
