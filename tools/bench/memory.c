// SPDX-License-Identifier: GPL-2.0
/*
 * The memory that a display takes, as the mean of every wiring, and vfd.ko's size.
 *
 * Boot: -m vfd-sim
 */
#include <elf.h>
#include <sys/mman.h>
#include <sys/utsname.h>

#include "lib/bench.h"

#define DISPLAY_GOAL_KIB	16
#define MODULE_GOAL_KIB		96

/* Longer than the kernel keeps a spare worker thread */
#define SETTLE_MS		(6 * 60 * 1000)

/* In KiB. The kernel's objects, such as sysfs nodes and inodes, are part of @all. */
struct usage {
	double all, objects;
};

/* Only a difference between two means anything. */
static struct usage settled_usage(void)
{
	sleep_ms(SETTLE_MS);
	shell("echo 2 >/proc/sys/vm/drop_caches");
	sleep_ms(1000);

	return (struct usage) {
		.all = (free_bytes() + probe_read("slab_free_bytes")) / -1024.0,
		.objects = probe_read("object_bytes") / 1024.0,
	};
}

static struct usage display_usage(void)
{
	struct display **list = display_list();
	unsigned int count = 0;
	struct usage before, after;

	shell("for bus in serial spi platform; do echo 0 >/sys/bus/$bus/drivers_autoprobe; done");
	shell("modprobe -a vfd-serdev vfd-spi vfd-gpio");
	for (struct display **d = list; *d; d++) {
		if (display_bound(*d))
			fail("%s is bound too early", (*d)->label);
		look(*d);
	}

	/* The first time loads the probe. */
	settled_usage();
	before = settled_usage();
	for (struct display **d = list; *d; d++, count++) {
		display_bind(*d);
		attr_set(*d, "refresh_ms", "0");
		put(*d, "Żółć");
		must_show(*d, "Żółć");
	}
	after = settled_usage();

	return (struct usage) {
		.all = (after.all - before.all) / count,
		.objects = (after.objects - before.objects) / count,
	};
}

/* Every section that is loaded: the sum that size(1) prints. */
static double module_kib(void)
{
	const Elf64_Shdr *sections;
	const Elf64_Ehdr *header;
	struct utsname system;
	size_t bytes = 0;
	char path[128];
	int fd;

	uname(&system);
	snprintf(path, sizeof(path), "/lib/modules/%s/vfd.ko", system.release);
	fd = open(path, O_RDONLY);
	header = mmap(NULL, lseek(fd, 0, SEEK_END), PROT_READ, MAP_PRIVATE, fd, 0);
	if (header == MAP_FAILED)
		fail("cannot read %s", path);

	sections = (const void *)header + header->e_shoff;
	for (int i = 0; i < header->e_shnum; i++)
		if (sections[i].sh_flags & SHF_ALLOC)
			bytes += sections[i].sh_size;
	return bytes / 1024.0;
}

static void size_row(const char *what, double kib, int goal_kib)
{
	row("%s|%.1f%s|under %d", what, kib,
	    goal(kib < goal_kib, "%s: %.1f KiB, under %d", what, kib, goal_kib), goal_kib);
}

int main(void)
{
	struct usage display = display_usage();

	row("KiB|measured|goal");
	size_row("A display's heap", display.all - display.objects, DISPLAY_GOAL_KIB);
	row("- with its sysfs nodes and inodes|%.1f", display.all);
	size_row("`vfd.ko`, text and data", module_kib(), MODULE_GOAL_KIB);
	write_table();
}
