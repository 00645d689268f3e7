/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The things that are wrong with the machine.
 */
#ifndef MONITOR_CAUSES_H
#define MONITOR_CAUSES_H

#include <stdbool.h>

enum trouble {
	TROUBLE_DISK,
	TROUBLE_INODES,
	TROUBLE_HEAT,
	TROUBLE_POWER,
	TROUBLE_RAID,
	TROUBLE_UNIT,
};

/**
 * struct cause - one reason for the alert
 * @next: The next older cause.
 * @trouble: What is wrong.
 * @value: The percentage of a disk, the temperature, or the number of disks that an array lacks.
 * @severity: The worst that it has been. A rise counts as something new.
 * @missed: The number of checks in a row that have not found it.
 * @is_new: The alert has not been raised for it yet.
 * @dismissed: Somebody has blanked the alert while this cause was on it.
 * @name: The thing that has the trouble. This is outside text.
 */
struct cause {
	struct cause *next;
	enum trouble trouble;
	int value;
	unsigned int severity, missed;
	bool is_new, dismissed;
	char name[];
};

struct causes {
	struct cause *newest;
};

bool causes_have(const struct causes *causes, enum trouble trouble, const char *name);
void causes_note(struct causes *causes, enum trouble trouble, const char *name, int value,
		 unsigned int severity);
void causes_end_check(struct causes *causes, enum trouble trouble, unsigned int patience);
void causes_free(struct causes *causes);

#endif
