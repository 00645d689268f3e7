// SPDX-License-Identifier: GPL-2.0
/*
 * What the buses share.
 */

#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "bus.h"

/* A port has one user, since a second would make the first's record of the screen wrong. */
int vfd_bus_lock(int fd, const char *path)
{
	if (flock(fd, LOCK_EX | LOCK_NB) && errno == EWOULDBLOCK)
		return vfd_fail(-EBUSY, "another program has %s; 'fuser -v %s' tells which", path,
				path);
	return 0;
}

/*
 * Close a bus that is the first member of its allocation. The port is unlocked first,
 * because a forked child's copy of the descriptor would keep the lock.
 */
void vfd_bus_close(struct vfd_bus *bus)
{
	if (bus->fd > 0) {
		flock(bus->fd, LOCK_UN);
		close(bus->fd);
	}
	free(bus);
}

/* The kernel removes the node of a device that has been unplugged. */
bool vfd_bus_is_gone(const struct vfd_bus *bus)
{
	struct stat st;

	return bus->fd > 0 && !fstat(bus->fd, &st) && !st.st_nlink;
}

u64 vfd_now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000ULL + now.tv_nsec;
}

void vfd_bus_sleep(struct vfd_port *port, unsigned int us)
{
	struct timespec left = { us / 1000000, us % 1000000 * 1000 };

	TEMP_FAILURE_RETRY(nanosleep(&left, &left));
}
