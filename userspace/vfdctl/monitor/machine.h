/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the monitor knows of the machine, and the checks that find it out.
 */
#ifndef MONITOR_MACHINE_H
#define MONITOR_MACHINE_H

#include <netinet/in.h>
#include <stdint.h>
#include <sys/types.h>

#include "causes.h"

/* The monitor wakes this often, and counts all longer times in these ticks. */
#define TICK_MS		2000
#define TICKS(seconds)	((seconds) * 1000 / TICK_MS)

#define MOST_ITEMS	32

/* proc.c */

/**
 * struct cpu - how busy the processors are
 * @busy: The time that they have worked since the boot, in the units of /proc/stat.
 * @total: The same, with their idle time.
 * @percent: The share of work between the last two readings.
 */
struct cpu {
	uint64_t busy, total;
	unsigned int percent;
};

bool cpu_read(struct cpu *cpu);
bool load_read(double *load);
bool memory_read(uint64_t *used_bytes, uint64_t *total_bytes);
bool uptime_read(unsigned long *minutes);

/* address.c */

/**
 * struct address - the address by which others reach the machine
 * @text: The address, or "" if there is none.
 * @changes: A socket on which the kernel announces changes of the network, or -1.
 * @is_current: No change has been announced since @text was chosen.
 */
struct address {
	char text[INET6_ADDRSTRLEN];
	int changes;
	bool is_current;
};

void address_start(struct address *address);
void address_update(struct address *address);

/* sensors.c */

#define MOST_THERMOMETERS	8

struct sensor {
	char folder[64];
	const char *file;
};

/**
 * struct sensors - the processor's temperature, and a Raspberry Pi's supply
 * @thermometers: The sensors of the best kind that the machine has; one for each processor.
 * @nr_thermometers: Their number.
 * @rank: Their kind's place in the order of preference.
 * @supply: The alarm for low voltage. Its file is NULL if there is none.
 * @limit: The temperature, in °C, from which the processor counts as overheating.
 * @celsius: The highest temperature at the last check.
 * @has_celsius: A thermometer could be read then.
 */
struct sensors {
	struct sensor thermometers[MOST_THERMOMETERS];
	unsigned int nr_thermometers, rank;
	struct sensor supply;
	int limit, celsius;
	bool has_celsius;
};

void sensors_find(struct sensors *sensors);
void sensors_check(struct sensors *sensors, struct causes *causes);

/* usage.c */

/**
 * struct usage - how full a file system is
 * @error: The errno of statvfs(), or 0. The rest is valid only with 0.
 * @id: Tells file systems apart, unless it is 0.
 * @used: The bytes that are in use.
 * @size: The bytes in all.
 * @percent: As df gives it, which leaves out the room that is kept for root.
 * @inode_percent: The same for the inodes.
 */
struct usage {
	int error;
	unsigned long id;
	uint64_t used, size;
	unsigned int percent, inode_percent;
};

/**
 * struct query - a child process that finds out a &struct usage, and may hang in doing so
 * @pid: The child, or 0 if there is none.
 * @fd: The pipe on which it answers.
 */
struct query {
	pid_t pid;
	int fd;
};

void usage_read(const char *path, struct usage *usage);
void query_start(struct query *query, const char *path);
bool query_finish(struct query *query, struct usage *usage, int wait_ms);

/* mounts.c */

void mounts_each_local(void (*visit)(const char *path, void *data), void *data);

/* disks.c */

/**
 * struct disk - a file system that an item names
 * @path: A path on it.
 * @usage: The last answer. Before the first, its error is ETIMEDOUT.
 * @query: The question that is under way.
 * @is_local: @path is the mount point of a local disk, which needs no @query.
 * @is_late: @query has had no answer for a whole period between two checks.
 */
struct disk {
	const char *path;
	struct usage usage;
	struct query query;
	bool is_local, is_late;
};

struct disks {
	struct disk named[MOST_ITEMS];
	unsigned int count;
};

const struct disk *disks_add(struct disks *disks, const char *path);
void disks_check(struct disks *disks, struct causes *causes, int wait_ms);

/* raid.c */

void raid_check(struct causes *causes);

/* units.c */

void units_check(struct causes *causes, int wait_ms);
void units_stop(void);

/* machine.c */

struct machine {
	struct cpu cpu;
	struct address address;
	struct sensors sensors;
	struct disks disks;
	struct causes causes;
};

void machine_start(struct machine *machine);
void machine_check(struct machine *machine, unsigned long tick, int wait_ms);
void machine_stop(struct machine *machine);

#endif
