// SPDX-License-Identifier: GPL-2.0
/*
 * vfdctl simulate: its loop, and its clients' texts.
 */

#include <poll.h>
#include <signal.h>
#include <sys/epoll.h>
#include <unistd.h>

#include "simulator.h"

/* A frame reaches the module in several pieces, which should not be drawn one by one. */
#define GATHER_MS	10

/* Not on the stack, as the folder and the terminal are tidied however the program ends. */
static struct simulator simulator;

static void tidy_up(void)
{
	terminal_close(&simulator);
	folder_remove(&simulator);
}

/* Edge-triggered, since a FIFO with no writer is ready all the time. */
void watch(struct simulator *sim, int fd)
{
	struct epoll_event event = { .events = EPOLLIN | EPOLLET };

	if (fd < 0 || epoll_ctl(sim->epoll, EPOLL_CTL_ADD, fd, &event))
		fail(STATUS_FAILED, "cannot wait for clients: %m");
}

struct client *add_client(struct simulator *sim, struct clients *clients, int fd)
{
	struct client *client = must_have(calloc(1, sizeof(*client)));

	client->fd = fd;
	watch(sim, fd);
	TAILQ_INSERT_TAIL(clients, client, list);
	return client;
}

void remove_client(struct simulator *sim, struct clients *clients, struct client *client)
{
	if (client->text.open)
		write_text(sim, &client->text, NULL, 0, 0);
	TAILQ_REMOVE(clients, client, list);
	close(client->fd);
	free(client);
}

/* As vfd_write(), for one of several clients. Returns 0 or a negative errno. */
int write_text(struct simulator *sim, struct vfd_direct_text *state, const void *text, size_t size,
	       unsigned int flags)
{
	int err = vfd_direct_write(sim->vfd, state, text, size, flags);

	sim->shows_serial = false;
	return err == -EILSEQ ? vfd_fail(err, "the text is UTF-16; convert it to UTF-8") : err;
}

/* The FIFO comes before the socket, so that "echo a > FIFO; vfdctl show" shows the a. */
static bool serve_all(struct simulator *sim)
{
	struct epoll_event events[16];
	bool busy = epoll_wait(sim->epoll, events, ARRAY_SIZE(events), 0) > 0;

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
		u64 now_ms = vfd_now_ns() / 1000000;

		if (due_ms && due_ms <= now_ms) {
			int lasts_ms = glass_show(sim);

			due_ms = lasts_ms ? now_ms + lasts_ms : 0;
		}
		if (busy && (!due_ms || due_ms > now_ms + GATHER_MS))
			due_ms = now_ms + GATHER_MS;
		timeout_ms = busy ? 0 : due_ms ? (int)(due_ms - now_ms) : -1;
	}
}

int run_simulate(const struct args *args)
{
	struct simulator *sim = &simulator;

	sim->epoll = epoll_create1(EPOLL_CLOEXEC);
	glass_open(sim, args->words[0]);
	serial_open(sim, args->baud);

	catch_signals();
	signal(SIGPIPE, SIG_IGN);
	folder_make(sim);
	atexit(tidy_up);
	server_open(sim);
	fifo_open(sim);
	terminal_open(sim, args->blocks);

	run(sim);
	return STATUS_OK;
}
