// SPDX-License-Identifier: GPL-2.0
/*
 * The memory that a display takes, as the mean of every wiring of its size, and vfd.ko's size.
 *
 * Boot: -m vfd-sim
 */
#include <elf.h>
#include <sys/mman.h>
#include <sys/utsname.h>

#include "lib/bench.h"

#define DISPLAY_GOAL_KIB	16
#define MODULE_GOAL_KIB		128

/* Longer than the kernel keeps a spare worker thread */
#define SETTLE_MS		(6 * 60 * 1000)

/* One drop of the caches leaves inodes behind that nothing uses. */
#define DROPS			8

/* In KiB. The kernel's objects, such as sysfs nodes and inodes, are part of @all. */
struct usage {
	double all, objects;
};

/* Only a difference between two means anything. */
static struct usage settled_usage(void)
{
	sleep_ms(SETTLE_MS);
	for (int i = 0; i < DROPS; i++) {
		shell("echo 2 >/proc/sys/vm/drop_caches");
		sleep_ms(1000);
	}

	return (struct usage) {
		.all = (free_bytes() + probe_read("slab_free_bytes")) / -1024.0,
		.objects = probe_read("object_bytes") / 1024.0,
	};
}

static bool has_size(struct display *d, unsigned int rows)
{
	return facts(d)->columns == COLUMNS && facts(d)->rows == rows;
}

static void load_drivers(void)
{
	shell("for bus in serial spi platform; do echo 0 >/sys/bus/$bus/drivers_autoprobe; done");
	shell("modprobe -a vfd-serdev vfd-spi vfd-gpio");
	for (struct display **d = display_list(); *d; d++) {
		if (display_bound(*d))
			fail("%s is bound too early", (*d)->label);
		look(*d);
	}

	/* The first time loads the probe. */
	settled_usage();
}

static void bind_and_write(struct display *d)
{
	display_bind(d);
	attr_set(d, "refresh_ms", "0");
	put(d, "Żółć");
	must_show(d, "Żółć");
}

static void use_field_and_popup(struct display *d)
{
	attr_set(d, "scroll_step_ms", "0");
	put(d, CSI "1;1;8wA text that has to scroll");
	put(d, CSI "3600000pPop-up");
	must_show(d, "Pop-up");
}

/* What @action takes on a display of 20 columns and @rows */
static struct usage usage_of(void (*action)(struct display *d), unsigned int rows)
{
	struct usage after, before = settled_usage();
	unsigned int count = 0;

	for (struct display **d = display_list(); *d; d++) {
		if (has_size(*d, rows)) {
			action(*d);
			count++;
		}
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
	struct usage usage;

	load_drivers();
	row("KiB|measured|goal");
	usage = usage_of(bind_and_write, 2);
	size_row("A 20x2 display's heap", usage.all - usage.objects, DISPLAY_GOAL_KIB);
	row("- with its sysfs nodes and inodes|%.1f", usage.all);
	usage = usage_of(use_field_and_popup, 2);
	row("- more while a field scrolls and a pop-up shows|%.1f", usage.all - usage.objects);
	usage = usage_of(bind_and_write, 4);
	row("A 20x4 display's heap|%.1f", usage.all - usage.objects);
	size_row("`vfd.ko`, text and data", module_kib(), MODULE_GOAL_KIB);
	write_table();
}
