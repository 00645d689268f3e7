// SPDX-License-Identifier: GPL-2.0
/*
 * Starting a server, and one round of its work.
 */

#include <signal.h>
#include <sys/epoll.h>
#include <sys/resource.h>
#include <unistd.h>

#include "server.h"

/* Descriptors that clients must leave free, for replacing a FIFO and for refusing a client. */
#define SPARE_FDS	8

void server_open(struct server *server)
{
	struct rlimit limit;

	getrlimit(RLIMIT_NOFILE, &limit);
	setrlimit(RLIMIT_NOFILE, &(struct rlimit){ limit.rlim_max, limit.rlim_max });
	server->max_fd = getdtablesize() - 1 - SPARE_FDS;
	signal(SIGPIPE, SIG_IGN);

	/* The socket comes last, so that a script which waits for it finds the FIFOs too. */
	fifo_open(server);
	socket_open(server);
}

static bool mark_ready_clients(struct server *server)
{
	struct epoll_event events[64];
	bool busy = false;
	int i, count;

	do {
		count = epoll_wait(server->epoll, events, ARRAY_SIZE(events), 0);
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
 * This order keeps a script's commands in sequence. What was written to a FIFO is read before
 * the next writer is admitted, and before a request that came later on the socket.
 */
bool server_serve(struct server *server)
{
	bool busy;

	fifo_count_writers(server);
	busy = mark_ready_clients(server);
	busy |= fifo_serve(server);
	busy |= socket_serve(server);
	return busy;
}
