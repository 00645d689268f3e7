// SPDX-License-Identifier: GPL-2.0
/*
 * The processors' work, the memory and the uptime. Each call returns false if /proc lacks it.
 */

#include <inttypes.h>

#include "../vfdctl.h"
#include "files.h"
#include "machine.h"

/* The first columns of /proc/stat. The time of guests, which follows, is also in USER and NICE. */
enum { USER, NICE, SYSTEM, IDLE, IOWAIT, IRQ, SOFTIRQ, STEAL, NR_TIMES };

bool cpu_read(struct cpu *cpu)
{
	const char *text = file_text("/proc", "stat");
	uint64_t times[NR_TIMES], total = 0, busy;
	char *next;
	int i;

	if (strncmp(text, "cpu ", strlen("cpu ")))
		return false;

	for (text += strlen("cpu "), i = 0; i < NR_TIMES; i++, text = next) {
		times[i] = strtoull(text, &next, 10);
		total += times[i];
	}
	busy = total - times[IDLE] - times[IOWAIT];

	/* The time of IOWAIT can go backwards, and so can the sum when a CPU goes offline. */
	if (total > cpu->total && busy >= cpu->busy)
		cpu->percent = min(100.0 * (busy - cpu->busy) / (total - cpu->total) + 0.5, 100.0);
	cpu->busy = busy;
	cpu->total = total;
	return true;
}

/* The load average of the last minute */
bool load_read(double *load)
{
	return sscanf(file_text("/proc", "loadavg"), "%lf", load) == 1;
}

static bool find_bytes(const char *meminfo, const char *key, uint64_t *bytes)
{
	const char *line = strstr(meminfo, key);

	if (!line || sscanf(line + strlen(key), "%" SCNu64, bytes) != 1)
		return false;
	*bytes *= 1024;
	return true;
}

/* Caches that the kernel can give up do not count as used. */
bool memory_read(uint64_t *used_bytes, uint64_t *total_bytes)
{
	const char *meminfo = file_text("/proc", "meminfo");
	uint64_t available;

	if (!find_bytes(meminfo, "MemTotal:", total_bytes) ||
	    !find_bytes(meminfo, "MemAvailable:", &available))
		return false;
	*used_bytes = *total_bytes - min(available, *total_bytes);
	return *total_bytes;
}

bool uptime_read(unsigned long *minutes)
{
	long seconds;

	if (!file_number("/proc", "uptime", &seconds) || seconds < 0)
		return false;
	*minutes = seconds / 60;
	return true;
}
