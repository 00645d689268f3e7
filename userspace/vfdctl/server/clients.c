// SPDX-License-Identifier: GPL-2.0
/*
 * A server's clients, and their texts.
 */

#include <sys/epoll.h>
#include <unistd.h>

#include "server.h"

/* Edge-triggered, since a FIFO with no writer is ready all the time. @client may be NULL. */
void watch(struct server *server, int fd, struct client *client)
{
	struct epoll_event event = { .events = EPOLLIN | EPOLLET, .data.ptr = client };

	if (fd < 0 || epoll_ctl(server->epoll, EPOLL_CTL_ADD, fd, &event))
		fail(STATUS_FAILED, "cannot wait for clients: %m");
}

struct client *add_client(struct server *server, struct clients *clients, int fd)
{
	struct client *client = must_have(calloc(1, sizeof(*client)));

	client->fd = fd;
	client->own.lasting = true;
	watch(server, fd, client);
	TAILQ_INSERT_TAIL(clients, client, list);
	return client;
}

void remove_client(struct server *server, struct clients *clients, struct client *client)
{
	if (client->text.open)
		vfd_stream_write(server->vfd, &client->text, NULL, 0, 0);
	if (client->own.open)
		vfd_stream_write(server->vfd, &client->own, NULL, 0, 0);
	TAILQ_REMOVE(clients, client, list);
	close(client->fd);
	free(client);
}
