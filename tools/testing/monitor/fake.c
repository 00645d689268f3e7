// SPDX-License-Identifier: GPL-2.0
/*
 * What --root cannot replace. Linked with these, vfdctl becomes "fake-vfdctl", whose monitor
 * runs 200 times as fast and takes the rest of its machine from the folder $MACHINE:
 *
 *	addresses	a line each, as in "eth0 192.0.2.7 24", then "down", "ptp" or "loopback"
 *	disks/NAME	for the path NAME, with _ for each /: its KiB and its inodes, each in all
 *			and then free. A FIFO here is a mount that hangs.
 *	ticks		grows by a byte at each tick
 *
 * It is always 14:05 on Friday, 15 January 2027.
 */

#include <arpa/inet.h>
#include <errno.h>
#include <ifaddrs.h>
#include <limits.h>
#include <net/if.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/statvfs.h>
#include <time.h>
#include <vfd.h>

#include "vfdctl/vfdctl.h"

/* This is less than the time for which a display waits for more text. */
#define TICK_MS	10

typeof(vfd_wait) __wrap_vfd_wait, __real_vfd_wait;
typeof(wait_for) __wrap_wait_for, __real_wait_for;
typeof(localtime) __wrap_localtime;
typeof(statvfs64) __wrap_statvfs64;
typeof(getifaddrs) __wrap_getifaddrs;
typeof(freeifaddrs) __wrap_freeifaddrs;

static FILE *open_part(const char *folder, const char *name, const char *mode)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s/%s", getenv("MACHINE"), folder, name);
	return fopen(path, mode);
}

static void count_tick(void)
{
	FILE *file = open_part(".", "ticks", "a");

	if (file) {
		fputc('.', file);
		fclose(file);
	}
}

int __wrap_vfd_wait(struct vfd *vfd, int fd, int timeout_ms)
{
	count_tick();
	return __real_vfd_wait(vfd, fd, TICK_MS);
}

bool __wrap_wait_for(int fd, short events, int timeout_ms)
{
	count_tick();
	return __real_wait_for(fd, events, TICK_MS);
}

struct tm *__wrap_localtime(const time_t *now)
{
	return gmtime(&(time_t){ 1800021900 });
}

int __wrap_statvfs64(const char *path, struct statvfs64 *fs)
{
	unsigned long long blocks, free_blocks, inodes = 0, free_inodes = 0;
	char *name = strdupa(path), *slash;
	FILE *file;
	int count;

	while ((slash = strchr(name, '/')))
		*slash = '_';
	file = open_part("disks", name, "r");
	if (!file)
		return -1;
	count = fscanf(file, "%llu %llu %llu %llu", &blocks, &free_blocks, &inodes, &free_inodes);
	fclose(file);
	if (count < 2) {
		errno = EIO;
		return -1;
	}

	*fs = (struct statvfs64){
		.f_frsize = 1024, .f_blocks = blocks, .f_bfree = free_blocks,
		.f_bavail = free_blocks, .f_files = inodes, .f_ffree = free_inodes,
	};
	return 0;
}

struct entry {
	struct ifaddrs ifa;
	char name[IF_NAMESIZE];
	struct sockaddr_in ipv4, mask;
	struct sockaddr_in6 ipv6;
};

static struct ifaddrs *parse_entry(const char *line)
{
	struct entry *entry = calloc(1, sizeof(*entry));
	char address[INET6_ADDRSTRLEN];
	unsigned int prefix;

	if (!entry || sscanf(line, "%15s %45s %u", entry->name, address, &prefix) != 3)
		abort();

	entry->ifa.ifa_name = entry->name;
	entry->ifa.ifa_flags = IFF_UP | (strstr(line, " down") ? 0 : IFF_RUNNING) |
			       (strstr(line, " ptp") ? IFF_POINTOPOINT : 0) |
			       (strstr(line, " loopback") ? IFF_LOOPBACK : 0);
	if (inet_pton(AF_INET, address, &entry->ipv4.sin_addr)) {
		entry->ipv4.sin_family = AF_INET;
		entry->mask.sin_addr.s_addr = htonl(~0ULL << (32 - prefix));
		entry->ifa.ifa_addr = (struct sockaddr *)&entry->ipv4;
		entry->ifa.ifa_netmask = (struct sockaddr *)&entry->mask;
	} else if (inet_pton(AF_INET6, address, &entry->ipv6.sin6_addr)) {
		entry->ipv6.sin6_family = AF_INET6;
		entry->ifa.ifa_addr = (struct sockaddr *)&entry->ipv6;
	}
	return &entry->ifa;
}

int __wrap_getifaddrs(struct ifaddrs **list)
{
	FILE *file = open_part(".", "addresses", "r");
	char line[128];

	*list = NULL;
	if (!file)
		return 0;

	for (; fgets(line, sizeof(line), file); list = &(*list)->ifa_next)
		*list = parse_entry(line);
	fclose(file);
	return 0;
}

void __wrap_freeifaddrs(struct ifaddrs *list)
{
	struct ifaddrs *next;

	for (; list; list = next) {
		next = list->ifa_next;
		free(list);
	}
}
