// SPDX-License-Identifier: GPL-2.0
/*
 * The simulator's clients, and their texts.
 */

#include <sys/epoll.h>
#include <unistd.h>

#include "simulator.h"

/* For a descriptor that has just been made, and so was the lowest free one. */
bool is_one_too_many(const struct simulator *sim, int fd)
{
	return fd > sim->max_fd;
}

/* Edge-triggered, since a FIFO with no writer is ready all the time. @client may be NULL. */
void watch(struct simulator *sim, int fd, struct client *client)
{
	struct epoll_event event = { .events = EPOLLIN | EPOLLET, .data.ptr = client };

	if (fd < 0 || epoll_ctl(sim->epoll, EPOLL_CTL_ADD, fd, &event))
		fail(STATUS_FAILED, "cannot wait for clients: %m");
}

struct client *add_client(struct simulator *sim, struct clients *clients, int fd)
{
	struct client *client = must_have(calloc(1, sizeof(*client)));

	client->fd = fd;
	client->held.lasting = true;
	watch(sim, fd, client);
	TAILQ_INSERT_TAIL(clients, client, list);
	return client;
}

void remove_client(struct simulator *sim, struct clients *clients, struct client *client)
{
	if (client->text.open)
		write_text(sim, &client->text, NULL, 0, 0);
	if (client->held.open)
		write_text(sim, &client->held, NULL, 0, 0);
	TAILQ_REMOVE(clients, client, list);
	close(client->fd);
	free(client);
}

/* As vfd_write(), for one of several clients. Returns 0 or a negative errno. */
int write_text(struct simulator *sim, struct vfd_stream *state, const void *text, size_t size,
	       unsigned int flags)
{
	int err = vfd_stream_write(sim->vfd, state, text, size, flags);

	sim->shows_serial = false;
	return err;
}
