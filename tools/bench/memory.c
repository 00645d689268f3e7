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

#define DISPLAY_GOAL_KIB	256

/* Longer than the kernel keeps a spare worker thread */
#define SETTLE_MS		(6 * 60 * 1000)

/* One drop of the caches leaves inodes behind that nothing uses. */
#define DROPS			8

/* Only a difference between two means anything. */
static double used_kib(void)
{
	sleep_ms(SETTLE_MS);
	for (int i = 0; i < DROPS; i++) {
		shell("echo 2 >/proc/sys/vm/drop_caches");
		sleep_ms(1000);
	}

	return (free_bytes() + probe_read("slab_free_bytes")) / -1024.0;
}

static bool has_size(struct display *d, unsigned int rows)
{
	return facts(d)->columns == COLUMNS && facts(d)->rows == rows;
}

static void load_drivers(void)
{
	shell("echo 0 | tee /sys/bus/*/drivers_autoprobe");
	shell("modprobe -a vfd-serdev vfd-spi vfd-i2c vfd-gpio");
	for (struct display **d = display_list(); *d; d++) {
		if (display_bound(*d))
			fail("%s is bound too early", (*d)->label);
		look(*d);
	}

	/* The first time loads the probe. */
	used_kib();
}

static void bind_and_write(struct display *d)
{
	display_bind(d);
	attr_set(d, "refresh_ms", "0");
	put(d, "Żółć");
	must_show(d, "Żółć");
}

/* In KiB, what a display of 20 columns and @rows takes */
static double display_kib(unsigned int rows)
{
	double before = used_kib();
	unsigned int count = 0;

	for (struct display **d = display_list(); *d; d++) {
		if (has_size(*d, rows)) {
			bind_and_write(*d);
			count++;
		}
	}
	return (used_kib() - before) / count;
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

int main(void)
{
	load_drivers();
	row("Memory|KiB");
	for (unsigned int rows = 2; rows <= 4; rows += 2) {
		double kib = display_kib(rows);

		row("A %ux%u display|%.0f%s", COLUMNS, rows, kib,
		    goal(kib <= DISPLAY_GOAL_KIB, "%u rows take %.0f KiB, at most %d", rows, kib,
			 DISPLAY_GOAL_KIB));
	}
	row("`vfd.ko`, text and data|%.0f", module_kib());
	write_table();
}
