// SPDX-License-Identifier: GPL-2.0
/*
 * What one of each module costs while its text stands still. Whatever woke the
 * guest for them would have to run some function of the drivers, and so there
 * is a probe on each.
 *
 * Boot: -d tools/rig/sim/dts/models.dts
 */
#include "lib/bench.h"

#define TEXT		"21°C 9 €"
#define IDLE_S		3600
#define REFRESH_S	100

static void set_refresh(int ms)
{
	for (struct display **d = display_list(); *d; d++)
		attr_set(*d, "refresh_ms", "%d", ms);
	sleep_ms(1000);
}

static double busy_us_a_second(void)
{
	__u64 start_ns = busy_ns();

	sleep_ms(REFRESH_S * 1000);
	return (double)(busy_ns() - start_ns) / NS_PER_US / REFRESH_S;
}

static unsigned int watch_drivers(void)
{
	FILE *symbols = fopen("/proc/kallsyms", "r");
	char line[256], address[20], module[64];
	unsigned int count = 0;

	if (!symbols)
		fail("/proc/kallsyms: %m");
	while (fgets(line, sizeof(line), symbols)) {
		if (sscanf(line, "%19s %*[tT] %*s [%63[^]]", address, module) != 2 ||
		    strncmp(module, "vfd", 3) || !strcmp(module, "vfd_sim") ||
		    !strcmp(module, "vfd_probe"))
			continue;
		probe_write("watch", "0x%s", address);
		count++;
	}
	fclose(symbols);
	return count;
}

static __u64 calls_within(unsigned int ms)
{
	probe_write("calls", "0");
	sleep_ms(ms);
	return probe_read("calls");
}

int main(void)
{
	int default_ms = attr_int(display_list()[0], "refresh_ms");
	unsigned int functions;
	double refresh_us;
	__u64 calls;

	/* No timer may be left by a field that has stopped, or by a screen that has gone. */
	for (struct display **d = display_list(); *d; d++) {
		put(*d, CSI "1;1;8wA text that has to scroll");
		put(*d, CSI "1;1;8w" TEXT);
		put(*d, CSI "2;500vPage" CSI "1;500yAlert" CSI "500pPop-up");
	}
	sleep_ms(1000);

	/* Before the probes, which take time themselves */
	refresh_us = busy_us_a_second();
	set_refresh(0);
	refresh_us -= busy_us_a_second();

	functions = watch_drivers();
	calls = calls_within(IDLE_S * 1000);
	for (struct display **d = display_list(); *d; d++)
		must_show(*d, TEXT);

	set_refresh(default_ms);
	if (!calls_within(default_ms))
		fail("the probes on %u functions do not see a refresh", functions);

	row("One of each module|measured");
	row("Wake-ups in an hour, with `refresh_ms` at 0|%llu%s", calls,
	    goal(!calls, "idle: %llu calls of the drivers' %u functions, at most 0", calls,
		 functions));
	row("CPU time a second, with the default refresh|%.0f µs", refresh_us);
	write_table();
}
