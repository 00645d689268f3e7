// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl simulate: its folder and its loop.
 */

#include <err.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/epoll.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "simulator.h"

/* A frame reaches the module in several pieces, which should not be drawn one by one. */
#define GATHER_MS	10

/* Not on the stack, as the folder is removed however the program ends. */
static struct simulator simulator;

/* The descriptor stays open for its lock, so a folder that was left behind is free. */
static bool claim(const char *folder)
{
	struct stat st;
	int fd;

	if (mkdir(folder, 0700) && errno != EEXIST)
		fail(STATUS_FAILED, "cannot make %s: %m; set TMPDIR to another folder", folder);

	fd = open(folder, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
	if (fd < 0 || fstat(fd, &st) || st.st_uid != geteuid() || st.st_mode & 077)
		warnx("%s is not a folder of yours alone, so write nothing there", folder);
	else if (!flock(fd, LOCK_EX | LOCK_NB) && !fstat(fd, &st) && st.st_nlink)
		return true;

	if (fd >= 0)
		close(fd);
	return false;
}

/* Take vfd-sim0 in $TMPDIR or /tmp, or the next one that is free. */
static void make_folder(struct server *server)
{
	const char *parent = getenv("TMPDIR");
	unsigned int number = 0;

	if (!parent || !*parent)
		parent = P_tmpdir;
	do {
		if (snprintf(server->folder, FOLDER_SIZE, "%s/" VFD_SIMULATOR_FOLDER "%u", parent,
			     number++) >= FOLDER_SIZE)
			fail(STATUS_USAGE, "TMPDIR is too long for a socket's name");
	} while (!claim(server->folder));

	folder_empty(server);
}

/* A FIFO that outlived the simulator would block its writers for ever. */
static void remove_folder(void)
{
	folder_empty(&simulator.server);
	rmdir(simulator.server.folder);
}

/* A client that has synced expects the picture to be drawn. */
static void show_now(void)
{
	glass_show(&simulator);
}

static void run(struct simulator *sim)
{
	int timeout_ms = 0;
	u64 due_ms = 1;

	while (wait_for(sim->server.epoll, POLLIN, timeout_ms)) {
		bool busy = server_serve(&sim->server);
		u64 now;

		busy |= terminal_serve(sim);
		busy |= serial_serve(sim);
		now = now_ms();

		if (due_ms && due_ms <= now) {
			int lasts_ms = glass_show(sim);

			due_ms = lasts_ms ? now + lasts_ms : 0;
		}
		if (busy && (!due_ms || due_ms > now + GATHER_MS))
			due_ms = now + GATHER_MS;
		timeout_ms = busy ? 0 : due_ms ? (int)(due_ms - now) : -1;
	}
}

int run_simulate(const struct args *args)
{
	struct simulator *sim = &simulator;

	sim->server = (struct server){
		.backend = "simulator", .label = "simulator", .group = -1,
		.epoll = epoll_create1(EPOLL_CLOEXEC), .on_sync = show_now,
	};
	glass_open(sim, args->words[0]);
	serial_open(sim, args->baud);

	catch_signals();
	make_folder(&sim->server);
	start_cleaner(remove_folder);
	outlets_open();
	atexit(remove_folder);
	server_open(&sim->server);
	terminal_open(sim, args->blocks);

	run(sim);
	return STATUS_OK;
}
