// SPDX-License-Identifier: GPL-2.0
/*
 * One write() of 10 MB against one of 100 MB, in time and in memory.
 *
 * Boot: -d tools/rig/sim/dts/five.dts
 */
#include <pthread.h>
#include <stdatomic.h>

#include "lib/bench.h"

#define MB		1000000
#define SMALL_MB	10
#define LARGE_MB	100
#define SLACK_PERCENT	20
#define LARGE_GOAL_S	13
#define SAMPLE_MS	20

#define LAST_FRAME	"That was\nthe last line"

struct cost {
	double seconds;
	long peak_kib;
};

static atomic_long least_free;

static void *sample_memory(void *unused)
{
	for (;;) {
		long bytes = free_bytes();

		if (bytes < least_free)
			least_free = bytes;
		sleep_ms(SAMPLE_MS);
	}
	return NULL;
}

/* The workloads as a log, with a long line of accents and colours after each. */
static void fill(char *text, size_t size)
{
	char *end = text;

	for (int i = 0; i < WORKLOADS; i++) {
		for (int j = 0; j < FRAMES; j++)
			end += sprintf(end, "%s\n", workload(i)->frames[j].text);
		for (int j = 0; j < 20; j++)
			end = stpcpy(end, CSI "1;31mŻółć" CSI "0m 21°C, 9,99 € ");
		*end++ = '\n';
	}
	for (size_t period = end - text, i = period; i < size; i += period)
		memcpy(text + i, text, size - i < period ? size - i : period);
}

static struct cost flood(struct display *d, const char *text, size_t size)
{
	int fd = display_open(d, O_WRONLY);
	long before = free_bytes();
	struct cost cost;
	__u64 start_ns;

	least_free = before;
	start_ns = now_ns();
	if (write(fd, text, size) != size)
		fail("%zu bytes were not taken whole: %m", size);
	cost.seconds = (double)(now_ns() - start_ns) / NS_PER_S;

	/* What the write has left behind counts too. */
	sleep_ms(2 * SAMPLE_MS);
	cost.peak_kib = (before - least_free) / 1024;

	write_text(fd, "\n\f" LAST_FRAME);
	close(fd);
	display_sync(d);
	must_show(d, LAST_FRAME);
	return cost;
}

int main(void)
{
	struct display *d = display_find("da2m-9600");
	const int times = LARGE_MB / SMALL_MB;
	char *text = malloc(LARGE_MB * MB);
	struct cost small, large;
	pthread_t sampler;
	double ratio;

	if (!text || pthread_create(&sampler, NULL, sample_memory, NULL))
		fail("out of memory");
	fill(text, LARGE_MB * MB);

	/* This program's own pages are touched here, and not during a measurement. */
	flood(d, text, MB);
	small = flood(d, text, SMALL_MB * MB);
	large = flood(d, text, LARGE_MB * MB);
	ratio = large.seconds / small.seconds;

	row("One `write()`|%d MB|%d MB|growth", SMALL_MB, LARGE_MB);
	row("Time, s|%.2f|%.2f%s|%.2f times%s", small.seconds, large.seconds,
	    goal(large.seconds <= LARGE_GOAL_S, "flood: %d MB take %.2f s, at most %d", LARGE_MB,
		 large.seconds, LARGE_GOAL_S),
	    ratio, goal(100 * ratio >= times * (100 - SLACK_PERCENT) &&
			100 * ratio <= times * (100 + SLACK_PERCENT),
			"flood: %d times the bytes take %.2f times as long", times, ratio));
	row("Memory taken at the peak, KiB|%ld|%ld|%ld%s", small.peak_kib, large.peak_kib,
	    large.peak_kib - small.peak_kib,
	    goal(large.peak_kib <= small.peak_kib, "flood: %d MB take %ld KiB, and %d MB %ld KiB",
		 SMALL_MB, small.peak_kib, LARGE_MB, large.peak_kib));
	write_table();
}
