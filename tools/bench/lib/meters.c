// SPDX-License-Identifier: GPL-2.0
/* Time, memory and the probes, as the guest's kernel reports them. */
#include <time.h>

#include "bench.h"
#include "testing/selftests/lib/format.h"

#define PROBE_DIR	"/sys/kernel/debug/vfd-probe"

__u64 now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return (__u64)now.tv_sec * NS_PER_S + now.tv_nsec;
}

void sleep_until_ns(__u64 when_ns)
{
	const struct timespec when = { when_ns / NS_PER_S, when_ns % NS_PER_S };

	while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &when, NULL))
		;
}

/* The sum of the numbers on the lines of @path that fit @pattern */
static __u64 sum_of(const char *path, const char *pattern)
{
	unsigned long long value, sum = 0;
	FILE *file = fopen(path, "r");
	bool found = false;
	char line[256];

	if (!file)
		fail("%s: %m", path);
	while (fgets(line, sizeof(line), file)) {
		if (sscanf(line, pattern, &value) == 1) {
			sum += value;
			found = true;
		}
	}
	fclose(file);
	if (!found)
		fail("%s has no \"%s\"", path, pattern);
	return sum;
}

/* /proc/stat has the same count, but only in hundredths of a second. */
__u64 busy_ns(void)
{
	__u64 idle_ns = sum_of("/proc/timer_list", " .idle_sleeptime : %llu");

	return now_ns() - idle_ns;
}

/* MemFree leaves out the pages on the CPU's own lists, and is updated lazily. */
long free_bytes(void)
{
	long pages = sum_of("/proc/zoneinfo", " count: %llu");
	FILE *file = fopen("/proc/buddyinfo", "r");
	long blocks;

	if (!file)
		fail("/proc/buddyinfo: %m");
	while (fscanf(file, " Node %*d, zone %*s") != EOF)
		for (int order = 0; fscanf(file, "%ld", &blocks) == 1; order++)
			pages += blocks << order;
	fclose(file);
	return pages * getpagesize();
}

static const char *probe_path(const char *name)
{
	static char path[64];

	if (!exists(PROBE_DIR))
		shell("insmod /vfd-probe.ko");
	snprintf(path, sizeof(path), PROBE_DIR "/%s", name);
	return path;
}

void probe_write(const char *name, const char *format, ...)
{
	char text[128];
	int ret;

	FORMAT(text);
	ret = file_write(probe_path(name), "%s", text);
	if (ret)
		fail("the probe's %s refuses \"%s\": %s", name, text, strerror(-ret));
}

__u64 probe_read(const char *name)
{
	return sum_of(probe_path(name), "%llu");
}
