// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl simulate: its loop.
 */

#include <poll.h>
#include <signal.h>
#include <sys/epoll.h>
#include <sys/resource.h>
#include <unistd.h>

#include "../cleaner.h"
#include "simulator.h"

/* A frame reaches the module in several pieces, which should not be drawn one by one. */
#define GATHER_MS	10

/* Descriptors that clients must leave free, for replacing a FIFO and for saying no. */
#define SPARE_FDS	8

/* Not on the stack, as the folder and the terminal are tidied however the program ends. */
static struct simulator simulator;

/* A FIFO that outlived the simulator would block its writers for ever. */
static void remove_folder(void)
{
	folder_remove(&simulator);
}

static void tidy_up(void)
{
	terminal_close(&simulator);
	remove_folder();
}

/* Take as many descriptors as the system allows. */
static void raise_limit(struct simulator *sim)
{
	struct rlimit limit;

	getrlimit(RLIMIT_NOFILE, &limit);
	setrlimit(RLIMIT_NOFILE, &(struct rlimit){ limit.rlim_max, limit.rlim_max });
	sim->max_fd = getdtablesize() - 1 - SPARE_FDS;
}

static bool mark_ready_clients(struct simulator *sim)
{
	struct epoll_event events[64];
	bool busy = false;
	int i, count;

	do {
		count = epoll_wait(sim->epoll, events, ARRAY_SIZE(events), 0);
		for (i = 0; i < count; i++) {
			struct client *client = events[i].data.ptr;

			if (client)
				client->ready = true;
			busy = true;
		}
	} while (count == ARRAY_SIZE(events));

	return busy;
}

/*
 * The order keeps commands that follow each other in turn. What was written to a
 * FIFO before the next writer opened one is read before that writer is let in,
 * and before a request on the socket.
 */
static bool serve_all(struct simulator *sim)
{
	bool busy;

	fifo_count_writers(sim);
	busy = mark_ready_clients(sim);
	busy |= terminal_serve(sim);
	busy |= serial_serve(sim);
	busy |= fifo_serve(sim);
	busy |= server_serve(sim);
	busy |= glass_was_sent_to(sim);
	return busy;
}

static void run(struct simulator *sim)
{
	int timeout_ms = 0;
	u64 due_ms = 1;

	while (wait_for(sim->epoll, POLLIN, timeout_ms)) {
		bool busy = serve_all(sim);
		u64 now = now_ms();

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

	sim->epoll = epoll_create1(EPOLL_CLOEXEC);
	glass_open(sim, args->words[0]);
	serial_open(sim, args->baud);

	raise_limit(sim);
	catch_signals();
	signal(SIGPIPE, SIG_IGN);
	folder_make(sim);
	start_cleaner(remove_folder);
	outlets_open();
	atexit(tidy_up);
	server_open(sim);
	fifo_open(sim);
	terminal_open(sim, args->blocks);

	run(sim);
	return STATUS_OK;
}
