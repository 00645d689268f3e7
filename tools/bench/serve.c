// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C LCD under vfdctl serve, against an equal one under the kernel's driver: the bytes on
 * the bus, and how often each wakes up while its text stands still.
 *
 * Boot: -k sockets -d tools/bench/serve.dts -p bash -f build/userspace-test/arm64/vfdctl:bin/vfdctl
 */
#include <glob.h>

#include "lib/bench.h"

#define GOAL_PERCENT	1

#define SOCKET		"/run/vfd/display.socket"
#define FRAME_MS	100
#define IDLE_S		100

/**
 * struct way - one of the two displays
 * @title: For the tables.
 * @display: Its virtual module.
 * @name: For vfdctl.
 * @file: For the shell's >.
 * @tasks: How the names of the threads that drive it begin.
 */
struct way {
	const char *title;
	struct display *display;
	const char *name, *file, *tasks;
};

static void apply(const struct way *way, const char *setting)
{
	shell("vfdctl -d %s set %s", way->name, setting);
}

static void by_vfdctl(const struct way *way, const char *text)
{
	if (setenv("FRAME", text, 1))
		fail("setenv: %m");
	shell("exec vfdctl -d %s print -- \"$FRAME\"", way->name);
}

static void by_clearing(const struct way *way, const char *text)
{
	close(open(way->file, O_WRONLY | O_TRUNC));
	replace(way->file, text);
	sleep_ms(FRAME_MS);
}

static void bytes_rows(const struct way *ways, const char *how,
		       void (*show)(const struct way *way, const char *text))
{
	unsigned int bytes[2][WORKLOADS];

	for (int served = 0; served < 2; served++) {
		struct display *d = ways[served].display;

		cell("%s, %s", how, ways[served].title);
		for (int i = 0; i < WORKLOADS; i++) {
			const char *mark = "";

			for (int j = 0; j < FRAMES; j++) {
				show(&ways[served], workload(i)->frames[j].text);
				must_show(d, workload(i)->frames[j].text);
				if (!j)
					sim(d, "clear");
			}
			bytes[served][i] = counters(d)->i2c_bytes;
			if (served)
				mark = goal(abs((int)(bytes[1][i] - bytes[0][i])) * 100U <=
					    bytes[0][i] * GOAL_PERCENT,
					    "serve, %s, %s: %u bus bytes, within %d%% of %u", how,
					    workload(i)->name, bytes[1][i], GOAL_PERCENT,
					    bytes[0][i]);
			cell("%u%s", bytes[served][i], mark);
		}
		end_row();
	}
}

/* How often the threads whose names begin with @tasks have gone to sleep. */
static unsigned long sleeps(const char *tasks)
{
	unsigned long sum = 0;
	glob_t files;

	if (glob("/proc/[0-9]*/task/*/status", 0, NULL, &files))
		fail("/proc has no tasks");
	for (size_t i = 0; i < files.gl_pathc; i++) {
		const char *status = file_read("%s", files.gl_pathv[i]) ?: "Name:\t";
		const char *count = strstr(status, "\nvoluntary_ctxt_switches:");

		if (count && !strncmp(status + strlen("Name:\t"), tasks, strlen(tasks)))
			sum += atol(strchr(count, '\t'));
	}
	globfree(&files);
	return sum;
}

static unsigned long wake_ups(const struct way *way, const char *setting)
{
	unsigned long count;

	apply(way, setting);
	sleep_ms(20 * 1000);
	count = sleeps(way->tasks);
	sleep_ms(IDLE_S * 1000);
	count = sleeps(way->tasks) - count;
	apply(way, "refresh_ms=0");
	return count;
}

static void wake_ups_row(const struct way *ways, const char *setting, bool expect_some)
{
	unsigned long kernel = wake_ups(&ways[0], setting), served = wake_ups(&ways[1], setting);

	if (expect_some && !(kernel && served))
		fail("the threads that refresh the displays were not found");
	row("`%s`|%lu|%lu%s", setting, kernel, served,
	    goal(served <= kernel, "serve, %s: %lu wake-ups, at most %lu", setting, served,
		 kernel));
}

int main(void)
{
	struct display *kernel = display_find("kernel"), served = { .label = "served" };
	const struct way ways[] = {
		{ "kernel", kernel, kernel->dev, kernel->dev, "kworker/u" },
		{ "served", &served, SOCKET, "/run/vfd/text", "vfdctl" },
	};
	char refresh[32];

	sprintf(refresh, "refresh_ms=%d", attr_int(kernel, "refresh_ms"));
	shell("modprobe i2c-dev");
	shell("cd /sys/devices/platform/served; vfdctl serve %s &",
	      "hd44780:/dev/$(echo i2c-*),size=20x2");
	for (int tries = 0; tries < 100 && !exists(SOCKET); tries++)
		sleep_ms(100);
	apply(&ways[0], "refresh_ms=0");
	apply(&ways[1], "refresh_ms=0");

	workload_heads("Bus bytes to a 20x2");
	end_row();
	bytes_rows(ways, "`vfdctl print`", by_vfdctl);
	bytes_rows(ways, "a clear, then `>`", by_clearing);
	write_table();

	row("Wake-ups in %d idle seconds|kernel|served", IDLE_S);
	wake_ups_row(ways, refresh, true);
	wake_ups_row(ways, "refresh_ms=0", false);
	write_table();
}
