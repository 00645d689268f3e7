// SPDX-License-Identifier: GPL-2.0
/*
 * Watching the disks: those that the items name, and every local one.
 */

#include "../vfdctl.h"
#include "machine.h"

#define FULL_PERCENT		90
#define HYSTERESIS_PERCENT	3

/* Reaching this raises the alert again, even if it was dismissed. */
#define URGENT_PERCENT		99

struct check {
	struct disks *disks;
	struct causes *causes;
};

const struct disk *disks_add(struct disks *disks, const char *path)
{
	disks->named[disks->count] = (struct disk){ .path = path, .usage.error = ETIMEDOUT };
	return &disks->named[disks->count++];
}

static void judge_share(struct causes *causes, enum trouble trouble, const char *path,
			unsigned int percent)
{
	unsigned int limit = FULL_PERCENT;

	if (causes_have(causes, trouble, path))
		limit -= HYSTERESIS_PERCENT;
	if (percent >= limit)
		causes_note(causes, trouble, path, percent, percent >= URGENT_PERCENT);
}

/* A file system is judged only under its first name among the named disks before @end. */
static void judge(const struct check *check, const struct disk *end, const char *path,
		  const struct usage *usage)
{
	const struct disk *disk;

	if (usage->error)
		return;
	for (disk = check->disks->named; disk < end; disk++) {
		if (usage->id && disk->usage.id == usage->id && disk->usage.size == usage->size)
			return;
	}

	judge_share(check->causes, TROUBLE_DISK, path, usage->percent);
	judge_share(check->causes, TROUBLE_INODES, path, usage->inode_percent);
}

static void visit_local(const char *path, void *data)
{
	const struct check *check = data;
	struct disk *disk, *end = check->disks->named + check->disks->count;
	struct usage usage;

	usage_read(path, &usage);
	for (disk = check->disks->named; disk < end; disk++) {
		if (!strcmp(disk->path, path)) {
			disk->usage = usage;
			disk->is_local = true;
		}
	}
	judge(check, end, path, &usage);
}

/* A disk that still owes an answer is not asked again, and nobody waits for it. */
static void ask(struct disk *disk)
{
	query_finish(&disk->query, &disk->usage, 0);
	disk->is_late = !disk->is_local && disk->query.pid;
	if (!disk->is_local && !disk->query.pid)
		query_start(&disk->query, disk->path);
}

void disks_check(struct disks *disks, struct causes *causes, int wait_ms)
{
	struct disk *disk, *end = disks->named + disks->count;
	struct check check = { disks, causes };
	uint64_t deadline_ms;

	for (disk = disks->named; disk < end; disk++)
		disk->is_local = false;
	mounts_each_local(visit_local, &check);

	for (disk = disks->named; disk < end; disk++)
		ask(disk);

	deadline_ms = now_ms() + wait_ms;
	for (disk = disks->named; disk < end; disk++) {
		int left_ms = max((int64_t)(deadline_ms - now_ms()), 0);

		query_finish(&disk->query, &disk->usage, disk->is_late ? 0 : left_ms);
		judge(&check, disk, disk->path, &disk->usage);
	}

	causes_end_check(causes, TROUBLE_DISK, 0);
	causes_end_check(causes, TROUBLE_INODES, 0);
}
